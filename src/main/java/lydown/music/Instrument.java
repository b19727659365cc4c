package lydown.music;

import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Transposition;
import org.jspecify.annotations.Nullable;

/**
 * What a part's name says about it.
 *
 * @param name the usual name, such as {@code violino}; empty for an unknown instrument
 * @param rank its place in a score, from the top
 * @param group staves of one group share a bracket
 * @param sound the General MIDI name, as LilyPond spells it
 * @param program the General MIDI program, from 0
 * @param lowest the lowest written MIDI key that it can play
 * @param soundsAbove semitones from the written to the sounding pitch: -12 for a double bass. A
 *     {@link Transposition} in the music takes its place
 * @param kit null unless it is unpitched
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
    int soundsAbove,
    @Nullable DrumKit kit) {
  public boolean isVoice() {
    return group.equals("voices");
  }

  public boolean isContinuo() {
    return name.equals("continuo");
  }

  public Instrument withSound(String otherSound, int otherProgram) {
    return new Instrument(
        name, rank, group, clef, otherSound, otherProgram, lowest, highest, soundsAbove, kit);
  }

  /** Unpitched on this kit, or with null pitched. Either way it has any range. */
  public Instrument withKit(@Nullable DrumKit other) {
    Clef usual = other != null ? Clef.DRUMS : Clef.TREBLE;
    return new Instrument(name, rank, group, usual, sound, program, 0, 127, 0, other);
  }

  /** How it sounds where the music gives it no key. */
  public Transposition transposition() {
    return Transposition.of(Interval.octaves(soundsAbove / 12));
  }

  Instrument writtenAsItSounds() {
    return new Instrument(
        name,
        rank,
        group,
        clef,
        sound,
        program,
        lowest + soundsAbove,
        highest + soundsAbove,
        0,
        kit);
  }
}
