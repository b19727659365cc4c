package lydown.work.cue;

import lydown.music.mark.StyledText;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the user has written about the cue before an entry.
 *
 * @param time in the rest, or at the entry
 * @param part whose notes to show; null to have no cue there
 * @param bars how many, counting one that the entry cuts short
 * @param label null for that part's title
 */
public record CueWish(
    Fraction time, @Nullable String part, int bars, @Nullable StyledText label, Span span) {
  public static final int MOST_BARS = 16;
}
