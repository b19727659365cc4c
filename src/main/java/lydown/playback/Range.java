package lydown.playback;

import lydown.music.Fraction;

/** Written time in one movement. Unlike a {@link Passage}, it keeps its meaning through edits. */
public record Range(String movement, Fraction from, Fraction to) {}
