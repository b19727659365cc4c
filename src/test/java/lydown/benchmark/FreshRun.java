package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondWriter;
import lydown.music.Book;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;

/** Plain {@code lilypond} on a score, which is what the preview is compared with. */
final class FreshRun {
  private static final int ROUNDS = 3;

  private FreshRun() {}

  /** The median. */
  static double millis(Path work, Selection selection, Path folder)
      throws IOException, InterruptedException {
    Book score = new WorkLoader().load(work).compile(selection).book();
    Setup setup = new Packages(UserFolders.current()).setUp(score, work);
    Files.writeString(
        folder.resolve("fresh.ly"), LilyPondWriter.write(score, setup.options()).text());
    String program = setup.lilyPond().orElseThrow().program().toString();
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      times.add(1000 * Stopwatch.seconds(folder, List.of(program, "fresh.ly")));
    }
    return Verdicts.median(times);
  }
}
