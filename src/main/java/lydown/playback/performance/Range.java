package lydown.playback.performance;

import lydown.music.time.Fraction;

/** Written time in one movement. Unlike a {@link TickRange}, it keeps its meaning through edits. */
public record Range(String movement, Fraction from, Fraction to) {}
