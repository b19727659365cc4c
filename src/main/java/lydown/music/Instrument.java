package lydown.music;

import lydown.music.sign.Clef;

/**
 * What a part's name says about it.
 *
 * @param name the usual name, such as {@code violino}; empty for an unknown instrument
 * @param rank its place in a score, from the top
 * @param group staves of one group share a bracket
 * @param sound the General MIDI name, as LilyPond spells it
 * @param program the General MIDI program, from 0
 * @param lowest the lowest written MIDI key that it can play
 * @param soundsAbove semitones from the written to the sounding pitch: -12 for a double bass
 */
public record Instrument(
    String name,
    int rank,
    String group,
    Clef clef,
    String sound,
    int program,
    int lowest,
    int highest,
    int soundsAbove) {
  public boolean isVoice() {
    return group.equals("voices");
  }

  public boolean isContinuo() {
    return name.equals("continuo");
  }

  public Instrument withSound(String otherSound, int otherProgram) {
    return new Instrument(
        name, rank, group, clef, otherSound, otherProgram, lowest, highest, soundsAbove);
  }
}
