package lydown.ui.state;

import java.util.List;

/** MIDI keys to sound for a moment, with a General MIDI program. */
public record Audition(List<Integer> keys, int program) {}
