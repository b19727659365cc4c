package lydown.playback;

import static lydown.playback.PerformanceTest.perform;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lydown.playback.RecordingReceiver.Struck;
import lydown.playback.live.Keyboard;
import lydown.playback.live.Playhead;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Channels;
import lydown.playback.performance.TickRange;
import lydown.playback.route.Ticks;
import org.junit.jupiter.api.Test;

class PlayheadTest {
  private static final String DUET =
      "- midi_tempo: 4=60\n- part: oboe\n4c'def \\tempo:(4=120) gabc\n- part: cello\n1cg";

  private final RecordingReceiver receiver = new RecordingReceiver();
  private final Keyboard keyboard = new Keyboard();
  private final Playhead playhead = new Playhead(keyboard);

  private void load(String text) throws PlaybackException {
    keyboard.connect(receiver);
    playhead.load(perform(text));
  }

  private void run(double seconds) {
    for (int step = 0; step < Math.round(seconds * 100) && playhead.isMoving(); step++) {
      playhead.advance(10_000);
    }
  }

  @Test
  void playsToTheEndAndReturnsToTheStart() throws Exception {
    load(DUET);
    playhead.start();
    run(7);
    assertThat(receiver.keys()).containsExactly(60, 48, 62, 64, 65, 67, 43, 69, 71, 72);
    assertThat(receiver.sounding()).isEmpty();
    assertThat(playhead.isMoving()).isFalse();
    assertThat(playhead.tick()).isZero();
  }

  @Test
  void startsInTheMiddleWithTheRightSoundsAndTempoAndTheHeldNotes() throws Exception {
    load(DUET);
    playhead.seek(5 * Ticks.QUARTER);
    playhead.start();
    run(0.6);
    assertThat(receiver.struck())
        .extracting(note -> note.key() + ":" + note.program())
        .containsExactly("43:42", "69:68", "71:68");
  }

  @Test
  void haltingLeavesNoNoteHanging() throws Exception {
    load(DUET);
    playhead.start();
    run(1.5);
    assertThat(receiver.sounding()).containsExactlyInAnyOrder(48, 62);
    playhead.halt();
    assertThat(receiver.sounding()).isEmpty();
  }

  @Test
  void loopsInTime() throws Exception {
    load(DUET);
    playhead.mix(new Mix(Map.of("oboe", new Mix.Strip(false, true, 1, null))));
    playhead.loop(new TickRange(Ticks.QUARTER, 3 * Ticks.QUARTER));
    playhead.start();
    run(4.5);
    assertThat(receiver.keys()).containsExactly(62, 64, 62, 64, 62);
    assertThat(playhead.tick()).isEqualTo(Ticks.QUARTER * 3 / 2);
  }

  @Test
  void anEditKeepsTheBarAndDoesNotStrikeHeldNotesAgain() throws Exception {
    load(DUET);
    playhead.start();
    run(4.2);
    receiver.forget();
    playhead.load(perform(DUET.replace("1cg", "1c :| g")));
    assertThat(playhead.tick()).isEqualTo(2 * Ticks.WHOLE + 384);
    assertThat(receiver.keys()).isEmpty();
    assertThat(receiver.sounding()).containsExactlyInAnyOrder(67, 43);
  }

  @Test
  void theMixerActsAtOnce() throws Exception {
    load(DUET);
    playhead.start();
    run(0.5);
    playhead.mix(
        new Mix(
            Map.of(
                "cello", new Mix.Strip(true, false, 1, null),
                "oboe", new Mix.Strip(false, false, 0.5, 40))));
    assertThat(receiver.sounding()).containsExactly(60);
    receiver.forget();
    run(1);
    assertThat(receiver.struck()).containsExactly(new Struck(62, 42, 0, 40));
  }

  @Test
  void theMetronomeClicksOnTheDrumChannel() throws Exception {
    load("- midi_tempo: 4=60\n1r");
    playhead.click(true);
    playhead.start();
    run(5);
    assertThat(receiver.keys()).containsExactly(76, 77, 77, 77);
    assertThat(receiver.struck()).extracting(Struck::channel).containsOnly(Channels.DRUMS);
  }

  @Test
  void twentyPartsKeepTheirSoundsOffTheDrumChannel() throws Exception {
    StringBuilder text = new StringBuilder("- midi_tempo: 4=60\n");
    for (int desk = 1; desk <= 10; desk++) {
      text.append("- part: oboe").append(desk).append("\n4c'd\n");
      text.append("- part: viola").append(desk).append(desk > 5 ? "\n2c'\n" : "\n2e\n");
    }
    load(text.toString());
    playhead.start();
    run(1.5);
    assertThat(receiver.struck()).extracting(Struck::channel).doesNotContain(Channels.DRUMS);
    assertThat(receiver.struck()).filteredOn(note -> note.program() == 68).hasSize(20);
    assertThat(receiver.struck()).filteredOn(note -> note.program() == 41).hasSize(10);
    assertThat(receiver.sounding()).hasSize(20);
  }
}
