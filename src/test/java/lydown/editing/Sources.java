package lydown.editing;

import java.nio.file.Path;
import java.util.Map;
import lydown.text.SourceFile;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** Works of one file that is never on disk. */
public final class Sources {
  private static final Path PATH = Path.of("unsaved", "piece.ld").toAbsolutePath();

  private Sources() {}

  public static SourceFile file(String text) {
    return new SourceFile(PATH, text);
  }

  public static Work work(String text) {
    return new WorkLoader().load(PATH, Map.of(PATH, text));
  }
}
