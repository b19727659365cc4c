package lydown.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import lydown.editing.FileTimeline;
import lydown.editing.Moment;
import lydown.host.UserFolders;
import lydown.playback.PlaybackException;
import lydown.playback.RecordingReceiver;
import lydown.playback.live.Player;
import lydown.playback.performance.Performance;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;

/**
 * Times Play from Caret straight after an edit to a passion's opening chorus, when nothing has been
 * prepared: from the edited text until the first note reaches the MIDI receiver.
 */
public final class PlaybackBenchmark {
  private static final int RUNS = 15;
  private static final double TARGET_MILLIS = 200;

  private PlaybackBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path work = GeneratedWork.passion(UserFolders.current().cache().resolve("playback"));
    Path part = work.resolve("01-choro/soprano.ld");
    String text = Files.readString(part);
    boolean met = true;
    for (List<String> movements : List.of(List.of("01-choro"), List.<String>of())) {
      WorkLoader loader = new WorkLoader();
      double[] times = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        long start = System.nanoTime();
        Work edited = loader.load(work, Map.of(part, text + "\n// " + run));
        playFromTheMiddle(edited, part, Selection.score().inMovements(movements));
        times[run] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(times);
      double median = times[RUNS / 2];
      System.out.printf(
          Locale.ROOT,
          "playback-%s ratio=%.2f target=1 (%.0f ms against %.0f ms)%n",
          movements.isEmpty() ? "work" : "movement",
          median / TARGET_MILLIS,
          median,
          TARGET_MILLIS);
      met &= median <= TARGET_MILLIS;
    }
    System.exit(met ? 0 : 1);
  }

  private static void playFromTheMiddle(Work work, Path part, Selection selection)
      throws PlaybackException {
    List<Moment> moments = FileTimeline.of(work, part, "").moments();
    Moment caret = moments.get(moments.size() / 2);
    Performance performance = Performance.of(work.compile(selection).book());
    RecordingReceiver receiver = new RecordingReceiver();
    try (Player player = new Player()) {
      player.connect(receiver);
      player.load(performance, null);
      player.seek(
          performance.timeline().tickOf(caret.movement().name(), caret.time()).orElseThrow());
      player.play();
      while (receiver.keys().isEmpty()) {
        LockSupport.parkNanos(200_000);
      }
    }
  }
}
