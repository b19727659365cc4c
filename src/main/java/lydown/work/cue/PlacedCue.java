package lydown.work.cue;

import lydown.text.Span;

/**
 * A cue that we chose, and where it belongs in the text.
 *
 * @param rest the first rest of the silence that it ends, or the entry if there is none
 */
public record PlacedCue(Span rest, Span entry, String part, int bars) {}
