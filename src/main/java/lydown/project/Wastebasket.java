package lydown.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The hidden folder beside a work's files where deleted ones wait, in a folder for each time. */
public record Wastebasket(Path folder) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss.SSS", Locale.ROOT);

  public static Wastebasket of(Path work) {
    String name = ".deleted";
    return new Wastebasket(
        Files.isDirectory(work) ? work.resolve(name) : work.resolveSibling(name));
  }

  public Change.Move take(Path path) {
    return new Change.Move(path, now().resolve(folder.resolveSibling("").relativize(path)));
  }

  Change keep(String name, String text) {
    return new Change.Create(now().resolve(name), text);
  }

  public boolean holds(Path path) {
    return path.startsWith(folder);
  }

  private Path now() {
    return folder.resolve(TIME.format(LocalDateTime.now(ZoneId.systemDefault())));
  }
}
