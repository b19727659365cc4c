package lydown.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.notation.Signposts;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.musicxml.Inserts.Moment;

/** Writes the signs that are the same for all staves, each once, from whichever parts have them. */
final class ScoreSigns implements Sign.Visitor {
  private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

  private record Timed(Moment moment, Direction direction) {}

  private final int movementNumber;
  private final Barlines barlines;
  private final Signposts signposts;
  private final List<Timed> directions = new ArrayList<>();
  private final Map<Fraction, Sign.Break> breaks = new HashMap<>();
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Set<List<Object>> marked = new HashSet<>();
  private Fraction now = Fraction.ZERO;

  ScoreSigns(Movement movement, int movementNumber, Barlines barlines) {
    this.movementNumber = movementNumber;
    this.barlines = barlines;
    signposts = new Signposts(movement);
    Set<List<Object>> seen = new HashSet<>();
    for (Directive directive : movement.directives()) {
      if (seen.add(List.of(directive.start(), directive.sign()))) {
        now = directive.start();
        directive.sign().accept(this);
      }
    }
    markUnwrittenTargets();
    signposts.freshStarts().stream()
        .filter(start -> movementNumber > 1 || !start.isZero())
        .forEach(barlines::keepRepeatsFrom);
  }

  /** They stand above the top staff. */
  void addTo(Inserts inserts) {
    directions.forEach(timed -> inserts.add(timed.moment, timed.direction));
  }

  Optional<Sign.Break> breakAt(Fraction time) {
    return Optional.ofNullable(breaks.get(time));
  }

  @Override
  public void visit(Sign.Tempo tempo) {
    Sign.Speed speed = tempo.speed();
    Direction direction = add(Moment.opening(now));
    if (tempo.printed() && !tempo.text().isEmpty()) {
      direction.content().add("words", tempo.text()).set("font-weight", "bold");
    }
    if (speed == null) {
      return;
    }
    if (tempo.printed()) {
      Element metronome = direction.content().add("metronome");
      metronome.add("beat-unit", NoteElements.typeOf(speed.beat()));
      for (int dot = 0; dot < speed.beat().dots(); dot++) {
        metronome.add("beat-unit-dot");
      }
      metronome.add("per-minute", speed.perMinute());
    }
    direction.sounding(
        "tempo", Element.decimal(4 * speed.beat().length().toDouble() * speed.perMinute()));
  }

  @Override
  public void visit(Sign.Navigation navigation) {
    Direction direction = add(navigation.isTarget() ? Moment.opening(now) : Moment.closing(now));
    if (!navigation.isTarget()) {
      direction.content().add("words", navigation.words());
    }
    switch (navigation) {
      case SEGNO, SEGNO_BELOW -> markTarget(direction, "segno", now).content().add("segno");
      case CODA -> markTarget(direction, "coda", now).content().add("coda");
      case DAL_SEGNO,
          DAL_SEGNO_AD_LIB,
          DAL_SEGNO_AL_FINE,
          DAL_SEGNO_AL_CODA,
          DA_CAPO,
          DA_CAPO_AL_FINE,
          DA_CAPO_AL_CODA ->
          addJump(direction);
      case FINE -> direction.sounding("fine", "yes");
      case TO_CODA, END_OF_FIRST_PART -> {}
    }
    if (navigation == Sign.Navigation.TO_CODA || navigation == Sign.Navigation.CODA) {
      leaps()
          .filter(leap -> leap.from().equals(now))
          .findFirst()
          .ifPresent(leap -> direction.sounding("tocoda", nameOf("coda", leap.to())));
    }
  }

  @Override
  public void visit(Sign.RehearsalMark mark) {
    int index = Math.max(0, mark.number() - 1);
    String letter = String.valueOf(LETTERS.charAt(index % LETTERS.length()));
    add(Moment.opening(now))
        .content()
        .add(
            "rehearsal",
            mark.isLetter() ? letter.repeat(1 + index / LETTERS.length()) : mark.text());
  }

  @Override
  public void visit(Sign.Break forced) {
    breaks.merge(now, forced, (one, other) -> one == Sign.Break.PAGE ? one : other);
  }

  @Override
  public void visit(Barline barline) {
    barlines.add(now, barline);
  }

  @Override
  public void visit(Sign.RepeatStart start) {
    barlines.startRepeat(now, start.passes());
  }

  @Override
  public void visit(Sign.Ending ending) {
    barlines.startEnding(now, ending);
  }

  @Override
  public void visit(Sign.RepeatEnd end) {
    barlines.endRepeat(now, end.afterEndings());
  }

  /** MusicXML's da capo leads to the start of the file, so a later movement needs a segno. */
  private void addJump(Direction direction) {
    Optional<Fraction> segno = signposts.segnoOf(now);
    if (segno.isEmpty() && movementNumber == 1) {
      direction.sounding("dacapo", "yes");
    } else {
      direction.sounding("dalsegno", nameOf("segno", segno.orElse(Fraction.ZERO)));
    }
  }

  private Stream<Signposts.Leap> leaps() {
    return signposts.jumps().stream().flatMap(jump -> signposts.leapOf(jump).stream());
  }

  private void markUnwrittenTargets() {
    if (names.containsKey(List.of("segno", Fraction.ZERO))) {
      markTarget(add(Moment.opening(Fraction.ZERO)), "segno", Fraction.ZERO);
    }
    leaps().forEach(leap -> markTarget(add(Moment.opening(leap.to())), "coda", leap.to()));
  }

  private Direction markTarget(Direction direction, String kind, Fraction time) {
    return marked.add(List.of(kind, time))
        ? direction.sounding(kind, nameOf(kind, time))
        : direction;
  }

  /** No two targets in a file have one name. */
  private String nameOf(String kind, Fraction time) {
    String fresh = kind + "-" + movementNumber + "-" + (names.size() + 1);
    return names.computeIfAbsent(List.of(kind, time), key -> fresh);
  }

  private Direction add(Moment moment) {
    Direction direction = Direction.onTop();
    directions.add(new Timed(moment, direction));
    return direction;
  }

  // The measures carry these.

  @Override
  public void visit(Metre metre) {}

  @Override
  public void visit(Sign.Partial partial) {}

  @Override
  public void visit(Sign.BarNumber number) {}

  // VoiceSigns writes these, on their own staves.

  @Override
  public void visit(Clef clef) {}

  @Override
  public void visit(Key key) {}

  @Override
  public void visit(Sign.Ottava ottava) {}

  @Override
  public void visit(Transposition transposition) {}

  @Override
  public void visit(Sign.Beaming beaming) {}

  @Override
  public void visit(Sign.Stems stems) {}

  @Override
  public void visit(Sign.StemDirection direction) {}

  @Override
  public void visit(Sign.StaffChange change) {}

  @Override
  public void visit(Sign.CueClef clef) {}

  @Override
  public void visit(Sign.NoteSize size) {}

  @Override
  public void visit(Sign.HiddenNotes notes) {}

  @Override
  public void visit(Sign.PartName name) {}

  @Override
  public void visit(Sign.Breath breath) {}

  @Override
  public void visit(Sign.Command command) {}
}
