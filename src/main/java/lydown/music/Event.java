package lydown.music;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/** Something that happens in a voice. */
public sealed interface Event permits Note, Rest, BarRest, Directive {
  /** A method for each kind of event. */
  interface Visitor {
    void visit(Note note);

    void visit(Rest rest);

    void visit(BarRest bars);

    void visit(Directive directive);
  }

  void accept(Visitor visitor);

  Fraction start();

  Fraction length();

  /** Where it was written; for a note in a macro, the note that filled the pattern. */
  Span span();

  List<Mark> marks();

  /** The same event at another time. */
  Event at(Fraction start);

  /** The same event with other marks; a directive takes none. */
  Event withMarks(List<Mark> marks);

  default Fraction end() {
    return start().plus(length());
  }

  /** That of a note or rest; whole bars and directives have none. */
  default Optional<Rhythm> writtenRhythm() {
    return Optional.empty();
  }

  /** Whether it is a grace that belongs to the music before its time, not to what starts there. */
  default boolean isAfterGrace() {
    return length().isZero()
        && writtenRhythm().filter(rhythm -> rhythm.grace() == Rhythm.Grace.AFTER).isPresent();
  }

  default Event withMark(Mark mark) {
    return withMarks(Stream.concat(marks().stream(), Stream.of(mark)).toList());
  }

  default Event withoutMarks(Predicate<Mark> unwanted) {
    return withMarks(marks().stream().filter(unwanted.negate()).toList());
  }

  /** Whether such a line starts with it. */
  default boolean starts(LineKind kind) {
    return !marks().isEmpty() && marks().stream().anyMatch(kind::isStartedBy);
  }

  /** Whether the end of such a line is written on it. */
  default boolean ends(LineKind kind) {
    return !marks().isEmpty() && marks().contains(new LineEnd(kind));
  }
}
