package lydown.preview.live;

import lydown.music.time.Fraction;

/** A time in the movement of that name. */
record MusicPlace(String movement, Fraction time) {}
