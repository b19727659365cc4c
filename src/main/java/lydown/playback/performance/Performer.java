package lydown.playback.performance;

/** A part through all movements, with the General MIDI sound that it starts with. */
public record Performer(String name, String title, int program, boolean unpitched) {
  /** It plays the chord symbols, on a piano. No part can have its name. */
  public static final Performer OF_CHORDS = new Performer("\nchords", "Chords", 0, false);
}
