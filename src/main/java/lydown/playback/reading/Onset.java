package lydown.playback.reading;

import lydown.text.Span;

/** The ticks during which a written note or rest is the current one of its voice. */
public record Onset(long start, long end, Span span, boolean rest) {}
