package lydown.music.lane;

import java.util.List;
import java.util.function.Function;
import lydown.music.pitch.Interval;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** A line of its own above or below a staff. Cutting, transposing and placing treat all alike. */
public sealed interface Lane permits Lyrics, FiguredBass, ChordSymbols {
  /** A method for each kind of lane. */
  interface Visitor {
    void visit(Lyrics lyrics);

    void visit(FiguredBass figures);

    void visit(ChordSymbols chords);
  }

  /** A syllable, a group of figures or a chord symbol. */
  interface Entry {
    Fraction start();

    Span span();

    /** Equal for two entries that differ only in their time and their place in the source. */
    List<?> look();
  }

  void accept(Visitor visitor);

  /** The setting that hides it, and its name among {@code source_streams}. */
  String stream();

  /** In time order. */
  List<? extends Entry> entries();

  /** What lies between the two times, moved to start at time 0. */
  Lane cut(Fraction from, Fraction to);

  /** Each entry moved by the interval for its time; only some kinds have a pitch to move. */
  default Lane transposed(Function<Fraction, Interval> interval) {
    return this;
  }
}
