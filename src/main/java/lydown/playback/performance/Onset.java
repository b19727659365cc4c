package lydown.playback.performance;

import lydown.text.Span;

/** The ticks during which a written note or rest is the current one of its voice. */
record Onset(long start, long end, Span span, boolean rest) {}
