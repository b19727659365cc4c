package lydown.work.resolve;

import java.util.List;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Staff;
import lydown.music.mark.StyledText;
import lydown.music.sign.Clef;
import lydown.music.time.Fraction;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.cue.CueWish;
import org.jspecify.annotations.Nullable;

/**
 * One part's music as written: not transposed, a transposing instrument's as it sounds, and with
 * nothing from other parts.
 *
 * @param waitsForEnd it stops at an {@code (end):} whose time was not known
 */
public record ResolvedPart(
    List<Staff> staves,
    List<Quote> quotes,
    List<CueWish> cueWishes,
    List<Diagnostic> diagnostics,
    boolean waitsForEnd) {

  /**
   * A stretch in which another part's notes are shown as a cue.
   *
   * @param label null for the quoted part's title
   */
  public record Quote(
      String part,
      int staff,
      Fraction from,
      Fraction to,
      @Nullable StyledText label,
      boolean above,
      @Nullable Clef clef,
      Span span) {

    Quote until(Fraction time) {
      return new Quote(part, staff, from, time, label, above, clef, span);
    }
  }

  public Fraction end() {
    return staves.stream().map(Staff::end).reduce(Fraction.ZERO, Fraction::max);
  }

  public Stream<Directive> directives() {
    return staves.stream().flatMap(staff -> staff.directives().stream());
  }

  public int eventCount() {
    return staves.stream()
        .flatMap(Staff::playedVoices)
        .mapToInt(voice -> voice.events().size())
        .sum();
  }
}
