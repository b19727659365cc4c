package lydown.lilypond;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Writes single notes and rests with their marks, leaving out a value that goes on. */
final class NoteWriter implements Event.Visitor {
  private static final Set<Mark> AT_NOTE_END =
      Set.of(Mark.Link.TIE, LineEnd.SLUR, LineEnd.BEAM, new LineEnd(LineKind.PHRASING_SLUR));

  private record Waiting(String code, Span span) {}

  private final Output out;
  private final Set<Span> highlighted;
  private final List<Waiting> waiting = new ArrayList<>();
  private @Nullable NoteValue lastValue;
  private boolean swellHasWords;

  NoteWriter(Output out, Set<Span> highlighted) {
    this.out = out;
    this.highlighted = highlighted;
  }

  /** Commands such as {@code \parenthesize} take what stands straight after them. */
  void beforeNextNote(String code, Span span) {
    waiting.add(new Waiting(code, span));
  }

  void flushCommands() {
    for (Waiting command : waiting) {
      out.word(command.code(), command.span());
      lastValue = null;
    }
    waiting.clear();
  }

  /** Something else has changed the value that LilyPond would go on with. */
  void restateValue() {
    lastValue = null;
  }

  void write(Event event) {
    prepare(event);
    event.accept(this);
    marksAtEnd(event);
  }

  /** One of the two notes of a tremolo, in the value that is repeated. */
  void alternating(Note note, NoteValue value) {
    prepare(note);
    flushCommands();
    List<Mark> marks =
        note.marks().stream().filter(mark -> !(mark instanceof Mark.Tremolo)).toList();
    // What would stand in the course of the note has no other place in a repeat.
    put(headsOf(note), value, marks.stream().map(Mark::undelayed).toList(), note.span());
  }

  @Override
  public void visit(Note note) {
    NoteValue value = note.rhythm().value();
    String heads = headsOf(note);
    if (!note.rhythm().dotAfterBarline()) {
      putWithDelayed(heads, value, note.marks(), note);
      return;
    }
    List<Mark> atStart = new ArrayList<>(note.marks());
    atStart.removeAll(AT_NOTE_END);
    atStart.add(Mark.Link.TIE);
    out.word("\\once \\omit Tie");
    putWithDelayed(
        heads, new NoteValue(value.log(), value.dots() - 1, value.factor()), atStart, note);
    out.word("\\dotAfterBarline");
    List<Mark> atEnd = note.marks().stream().filter(AT_NOTE_END::contains).toList();
    put(heads, new NoteValue(value.log() + value.dots(), 0, value.factor()), atEnd, note.span());
  }

  @Override
  public void visit(Rest rest) {
    Pitch height = rest.height();
    if (height == null) {
      putWithDelayed(rest.visible() ? "r" : "s", rest.rhythm().value(), untied(rest), rest);
    } else {
      marksInCourse(rest);
      flushCommands();
      String marks = MarkSpelling.of(untied(rest));
      out.word(
          (Spellings.pitch(height) + Spellings.value(rest.rhythm().value()) + "\\rest " + marks)
              .strip(),
          rest.span());
      lastValue = null;
    }
  }

  @Override
  public void visit(BarRest bars) {
    NoteValue bar = NoteValue.lasting(bars.barLength());
    lastValue = null;
    putWithDelayed(
        bars.visible() ? "R" : "s",
        new NoteValue(bar.log(), bar.dots(), bar.factor().times(bars.count())),
        untied(bars),
        bars);
    lastValue = null;
  }

  @Override
  public void visit(Directive directive) {
    throw new IllegalArgumentException("a sign is the staff's to write");
  }

  private void prepare(Event event) {
    if (highlighted.contains(event.span())) {
      out.word("\\changed");
    }
    if (event instanceof Note note
        && note.heads().stream().anyMatch(head -> head.accidental() == Note.Accidental.FICTA)) {
      out.word("\\ficta");
    }
    for (Mark mark : event.marks()) {
      if (mark instanceof Editorial editorial) {
        prepare(editorial, event);
      } else if (mark.undelayed() instanceof LineStart start && start.kind() == LineKind.SWELL) {
        swellHasWords = !start.words().isEmpty();
      } else if (mark instanceof LineStart start
          && !start.reach().equals(LineStart.Reach.WITHIN)
          && start.kind().joinsNotes()
          && start.kind() != LineKind.BEAM) {
        out.word(
            "\\openSlur"
                + (start.kind() == LineKind.SLUR ? "" : " #'PhrasingSlur")
                + (start.reach().before() ? " ##t" : " ##f")
                + (start.reach().beyond() ? " ##t" : " ##f"));
      }
    }
  }

  private void prepare(Editorial editorial, Event event) {
    switch (editorial) {
      case NOTE -> {
        out.word(
            "\\once \\override Parentheses.font-size = #" + Markup.number(sizeToEnclose(event)));
        beforeNextNote("\\parenthesize", Span.NOWHERE);
      }
      case ACCIDENTAL -> out.word("\\bracketedAccidental");
      case TIE -> out.word("\\once \\tieDashed");
      case SLUR ->
          out.word(
              event.starts(LineKind.SLUR) ? "\\once \\slurDashed" : "\\once \\phrasingSlurDashed");
      case DYNAMIC, SIGN -> {}
    }
  }

  /** Parentheses of size 0 are four steps high, and six sizes double them. */
  private static double sizeToEnclose(Event event) {
    List<Integer> steps =
        event instanceof Note note
            ? note.pitches().stream().map(Pitch::staffPosition).toList()
            : List.of(0);
    return 6 * Math.log((Collections.max(steps) - Collections.min(steps) + 4) / 4.0) / Math.log(2);
  }

  /** An editor's accidental is printed even if the bar has had it. */
  private static String headsOf(Note note) {
    Note.Head first = note.heads().get(0);
    boolean forced =
        note.heads().size() == 1
            && first.accidental() == Note.Accidental.AS_NEEDED
            && note.marks().contains(Editorial.ACCIDENTAL);
    return Spellings.heads(
        forced ? List.of(first.withAccidental(Note.Accidental.FORCED)) : note.heads());
  }

  private void putWithDelayed(String what, NoteValue value, List<Mark> marks, Event event) {
    marksInCourse(event);
    flushCommands();
    put(what, value, marks, event.span());
  }

  private void marksInCourse(Event event) {
    for (Mark mark : event.marks()) {
      if (standsAlone(mark) && delayOf(mark, event).isBefore(event.length())) {
        Fraction written =
            delayOf(mark, event)
                .dividedBy(event.writtenRhythm().map(Rhythm::scale).orElse(Fraction.ONE));
        out.word("\\after " + Spellings.length(written) + " " + alone(mark, event));
        lastValue = null;
      }
    }
  }

  private void marksAtEnd(Event event) {
    for (Mark mark : event.marks()) {
      if (standsAlone(mark) && !delayOf(mark, event).isBefore(event.length())) {
        out.word(alone(mark, event));
      }
    }
  }

  /**
   * Only hairpins and trill lines can end with their note. Any other sign would stand under the
   * next note, or after the last one nowhere, so it comes a little earlier.
   */
  private Fraction delayOf(Mark mark, Event event) {
    boolean reachesEnd =
        LineKind.of(mark)
            .filter(kind -> kind == LineKind.TRILL || (kind == LineKind.SWELL && !swellHasWords))
            .isPresent();
    return !reachesEnd && mark.delay().equals(event.length())
        ? event.length().times(Fraction.of(7, 8))
        : mark.delay();
  }

  private static boolean standsAlone(Mark mark) {
    return !mark.delay().isZero() && !(mark.undelayed() instanceof Editorial);
  }

  private static String alone(Mark delayed, Event event) {
    Stream<Mark> marks =
        Stream.concat(Stream.of(delayed), Editorial.about(delayed, event.marks()).stream());
    return "<>" + MarkSpelling.of(marks.map(Mark::undelayed).toList()).strip();
  }

  private void put(String what, NoteValue value, List<Mark> marks, Span span) {
    String duration = value.equals(lastValue) ? "" : Spellings.value(value);
    out.word((what + duration + MarkSpelling.of(marks)).stripTrailing(), span);
    lastValue = value;
  }

  private static List<Mark> untied(Event rest) {
    return rest.marks().stream()
        .filter(mark -> mark != Mark.Link.TIE && !(mark instanceof Mark.Tremolo))
        .toList();
  }
}
