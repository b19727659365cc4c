package lydown.music;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;

/**
 * What an unpitched part is played on: one drum, a pair, or a whole kit. A note's place on the
 * staff and its head tell which is struck.
 *
 * @param lines of its staff
 * @param middleLine the note that stands there in the part's clef
 */
public record DrumKit(String name, List<Drum> drums, int lines, Pitch middleLine) {
  /**
   * One sound.
   *
   * @param key on General MIDI's channel 10
   * @param place in staff steps above the middle line
   */
  public record Drum(String name, int key, int place, Note.Shape shape) {}

  /** The nearest drum, and of several at one place the one with that head. */
  public Drum struckBy(Note.Head head) {
    int place = placeOf(head.pitch());
    return Collections.min(
        drums,
        Comparator.comparingInt((Drum drum) -> Math.abs(drum.place - place))
            .thenComparing(drum -> drum.shape != head.shape()));
  }

  public int placeOf(Pitch pitch) {
    return pitch.staffPosition() - middleLine.staffPosition();
  }

  /** The note that stands at the drum's place. */
  public Pitch pitchOf(Drum drum) {
    return Pitch.atPosition(middleLine.staffPosition() + drum.place, 0);
  }

  /** Whether all its sounds come from one instrument, so that a note's place says nothing. */
  public boolean hasOnePlace() {
    return drums.stream().allMatch(drum -> drum.place == drums.get(0).place);
  }

  public DrumKit withLines(int count) {
    return new DrumKit(name, drums, count, middleLine);
  }

  public DrumKit inClef(Clef clef) {
    return new DrumKit(name, drums, lines, clef.middleLine());
  }
}
