package lydown.work.cue;

import java.util.List;
import lydown.text.Span;

/**
 * A cue that we chose, and where it belongs in the text.
 *
 * @param rest the first rest of the silence that it ends, or the entry if there is none
 * @param wishes written at the entry, they give the same cue
 */
public record PlacedCue(Span rest, Span entry, List<CueWish> wishes) {}
