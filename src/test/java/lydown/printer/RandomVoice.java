package lydown.printer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Voice;
import lydown.music.code.UserCode;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/** Makes up one voice, a bar at a time, with every kind of note and mark. */
final class RandomVoice {
  private static final List<Mark.Placement> SIDES =
      List.of(Mark.Placement.AUTO, Mark.Placement.ABOVE, Mark.Placement.BELOW);

  private final Dice dice;
  private final List<Event> events = new ArrayList<>();
  private final Set<LineKind> open = EnumSet.noneOf(LineKind.class);
  private final int staves;
  private final int mostAccidentals;
  private Fraction now = Fraction.ZERO;

  RandomVoice(Dice dice, int staves, int mostAccidentals) {
    this.mostAccidentals = mostAccidentals;
    this.dice = dice;
    this.staves = staves;
  }

  Voice build(int number) {
    return new Voice(Voice.Role.PLAYED, number, List.copyOf(events));
  }

  void sign(Fraction time, Sign sign) {
    events.add(new Directive(time, sign, Span.NOWHERE));
  }

  void fill(Bar bar) {
    now = bar.start();
    if (bar.length().equals(bar.metre().barLength()) && dice.oneIn(4)) {
      List<Mark> marks =
          dice.oneIn(4)
              ? List.of(new Mark.Fermata(dice.pick(Mark.Fermata.Length.class), Mark.Placement.AUTO))
              : List.of();
      events.add(new BarRest(now, bar.length(), 1, !dice.oneIn(4), marks, Span.NOWHERE));
      return;
    }
    while (now.isBefore(bar.end())) {
      NoteValue value = NoteValue.of(dice.between(0, 4), dice.oneIn(4) ? 1 : 0);
      if (now.plus(value.length()).isAfter(bar.end())) {
        value = NoteValue.filling(bar.end().minus(now)).get(0);
      }
      if (dice.oneIn(10)) {
        sign(now, voiceSign());
      }
      if (dice.oneIn(10)) {
        grace(
            dice.pick(
                List.of(Rhythm.Grace.PLAIN, Rhythm.Grace.APPOGGIATURA, Rhythm.Grace.ACCIACCATURA)));
      }
      if (value.dots() == 0 && value.log() < 5 && dice.oneIn(6)) {
        tuplet(value);
      } else {
        sound(Rhythm.of(value));
      }
    }
  }

  private void tuplet(NoteValue whole) {
    boolean triplet = !dice.oneIn(3);
    Rhythm.Tuplet tuplet =
        new Rhythm.Tuplet(triplet ? 3 : 5, triplet ? 2 : 4, dice.oneIn(3) ? whole : null, null);
    Rhythm rhythm =
        new Rhythm(
            NoteValue.of(whole.log() + (triplet ? 1 : 2), 0), tuplet, Rhythm.Grace.NONE, false);
    for (int count = 0; count < tuplet.actual(); count++) {
      sound(rhythm);
    }
  }

  private Sign voiceSign() {
    return dice.pick(
        List.of(
            dice.pick(Sign.StemDirection.class),
            dice.pick(Sign.NoteSize.class),
            new Sign.HiddenNotes(dice.oneIn(2)),
            new Sign.Beaming(dice.oneIn(2)),
            new Sign.PartName(dice.oneLine(), dice.pick(Mark.Alignment.class)),
            new Sign.Command(new UserCode("\\once \\override Stem.color = \"red\""), false),
            staves > 1 ? new Sign.StaffChange(dice.between(0, staves - 1)) : Sign.NoteSize.TINY));
  }

  private void sound(Rhythm rhythm) {
    if (dice.oneIn(5)) {
      boolean visible = !dice.oneIn(3);
      events.add(
          new Rest(
              now,
              rhythm,
              visible,
              visible && dice.oneIn(4) ? pitch() : null,
              marks(rhythm, false),
              Span.NOWHERE));
      now = now.plus(rhythm.length());
      return;
    }
    boolean again = !events.isEmpty() && dice.oneIn(4);
    List<Note.Head> heads =
        again && events.get(events.size() - 1) instanceof Note last ? last.heads() : heads();
    events.add(new Note(now, rhythm, heads, marks(rhythm, true), Span.NOWHERE));
    now = now.plus(rhythm.length());
    if (dice.oneIn(20)) {
      grace(Rhythm.Grace.AFTER);
    }
    if (dice.oneIn(20)) {
      sign(now, dice.pick(Sign.Breath.class));
    }
  }

  private void grace(Rhythm.Grace kind) {
    Rhythm rhythm = new Rhythm(NoteValue.of(dice.between(3, 5), 0), null, kind, false);
    events.add(new Note(now, rhythm, heads(), List.of(), Span.NOWHERE));
  }

  private List<Note.Head> heads() {
    List<Note.Head> heads = new ArrayList<>();
    for (int left = dice.oneIn(3) ? dice.between(2, 4) : 1; left > 0; left--) {
      heads.add(
          new Note.Head(
              pitch(),
              dice.oneIn(6) ? dice.pick(Note.Accidental.class) : Note.Accidental.AS_NEEDED,
              dice.oneIn(8) ? dice.pick(Note.Shape.class) : Note.Shape.USUAL,
              left > 1 && dice.oneIn(6),
              false));
    }
    return heads;
  }

  private Pitch pitch() {
    return Pitch.atPosition(
        dice.between(18, 40), dice.oneIn(2) ? dice.between(-mostAccidentals, mostAccidentals) : 0);
  }

  private List<Mark> marks(Rhythm rhythm, boolean onNote) {
    List<Mark> marks = new ArrayList<>();
    while (dice.oneIn(3)) {
      Mark mark = free();
      if (dice.oneIn(5) && !(mark instanceof Remark)) {
        mark = mark.after(rhythm.length().times(Fraction.of(dice.between(1, 3), 3)));
      }
      if (!marks.contains(mark)) {
        marks.add(mark);
      }
    }
    if (onNote && dice.oneIn(4)) {
      int strokes = Math.max(3, rhythm.value().log() + 1);
      marks.add(
          dice.pick(
              List.of(
                  dice.pick(Mark.Link.class),
                  dice.pick(Mark.Arpeggio.class),
                  new Mark.Tremolo(strokes, dice.oneIn(2) && rhythm.value().dots() == 0),
                  Editorial.NOTE)));
    }
    if (dice.oneIn(2)) {
      line(dice.pick(LineKind.class), marks);
    }
    return marks;
  }

  /** One line may end on the note on which the next starts. */
  private void line(LineKind kind, List<Mark> marks) {
    boolean ends = open.remove(kind);
    if (ends) {
      marks.add(new LineEnd(kind));
    }
    if (!ends || dice.oneIn(2)) {
      open.add(kind);
      boolean swell = kind == LineKind.SWELL;
      boolean worded =
          (swell || kind == LineKind.TEXT || kind == LineKind.BRACKET) && dice.oneIn(2);
      marks.add(
          LineStart.of(
              kind,
              !swell
                  ? LineStart.Trend.NONE
                  : dice.oneIn(2) ? LineStart.Trend.LOUDER : LineStart.Trend.SOFTER,
              worded ? dice.pick(List.of("cresc.", "dim.", dice.oneLine())) : "",
              swell
                  ? dice.pick(Mark.Placement.class)
                  : kind.joinsNotes() ? Mark.Placement.AUTO : dice.pick(SIDES)));
    }
  }

  private Mark free() {
    Mark.Placement side = dice.oneIn(2) ? Mark.Placement.AUTO : dice.pick(SIDES);
    return switch (dice.between(0, 8)) {
      case 0 -> new Articulation(dice.pick(Articulation.KINDS.values()), side);
      case 1, 2 ->
          Articulation.of(
              dice.pick(List.of("staccato", "tenuto", "accent", "marcato", "portato")), side);
      case 3 -> new Ornament(dice.pick(Ornament.KINDS.values()), side);
      case 4 -> dynamic(dice.pick(Dynamic.KINDS.values()));
      case 5 -> new Mark.Fingering(dice.between(0, 5));
      case 6 -> new Remark(dice.styled(), "");
      case 7 -> new Mark.Fermata(dice.pick(Mark.Fermata.Length.class), side);
      default ->
          new Mark.Text(
              dice.styled(), dice.pick(SIDES.subList(1, 3)), dice.pick(Mark.Alignment.class));
    };
  }

  /** Lydown cannot give "rf" a side: {@code \^rf} is a marcato, a rest and a note. */
  private Dynamic dynamic(Dynamic.Kind kind) {
    return new Dynamic(
        kind, kind.name().equals("rf") ? Mark.Placement.AUTO : dice.pick(Mark.Placement.class));
  }
}
