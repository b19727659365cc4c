package lydown.playback.performance;

/**
 * One sounding pitch, from tick {@code start} up to {@code end}. Tied notes are one tone.
 *
 * @param part the name of the part that plays it
 * @param program the part's General MIDI sound in this movement
 */
public record Tone(
    String part, long start, long end, int key, int velocity, int program, int channel) {
  Tone endingAt(long tick) {
    return new Tone(part, start, tick, key, velocity, program, channel);
  }

  Tone withVelocity(int other) {
    return new Tone(part, start, end, key, other, program, channel);
  }

  Tone onChannel(int other) {
    return new Tone(part, start, end, key, velocity, program, other);
  }
}
