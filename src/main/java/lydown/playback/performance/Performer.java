package lydown.playback.performance;

/** A part through all movements, with the General MIDI sound that it starts with. */
public record Performer(String name, String title, int program) {}
