package lydown.music;

import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Something that happens in a voice. */
public sealed interface Event permits Note, Rest, BarRest, Directive {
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
}
