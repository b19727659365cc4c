package lydown.editing.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChordGathererTest {
  private final ChordGatherer chords = new ChordGatherer();

  @Test
  void keysStruckOrHeldTogetherAreOneChord() {
    chords.press(60, 0);
    chords.press(64, 20);
    chords.press(67, 600);
    assertThat(chords.release(64, 900)).containsExactly(List.of(60, 64, 67));
    assertThat(chords.release(60, 910)).isEmpty();
  }

  @Test
  void theOverlapsOfALegatoLineAreNot() {
    chords.press(60, 0);
    chords.press(62, 200);
    assertThat(chords.release(60, 260)).containsExactly(List.of(60));
    chords.press(64, 400);
    assertThat(chords.release(64, 450)).containsExactly(List.of(62), List.of(64));
  }
}
