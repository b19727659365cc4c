package lydown.packages.lilypond;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lydown.packages.spec.Version;

/**
 * The compiled Scheme of a LilyPond that we installed. Guile rejects what is older than its source,
 * and LilyPond then runs for minutes and crashes.
 */
public final class Bytecode {
  private Bytecode() {}

  /** Dates the bytecode after its sources, if it was unpacked before them without its times. */
  public static void mend(Path home, Version version) {
    Path telltale = home.resolve("lib/lilypond/" + version + "/ccache/lily/lily.go");
    Path source = home.resolve("share/lilypond/" + version + "/scm/lily/lily.scm");
    try {
      if (Files.getLastModifiedTime(telltale).compareTo(Files.getLastModifiedTime(source)) < 0) {
        FileTime latest = Files.getLastModifiedTime(source);
        for (Path file : filesIn(home.resolve("share"), ".scm")) {
          latest = Collections.max(List.of(latest, Files.getLastModifiedTime(file)));
        }
        for (Path file : filesIn(home.resolve("lib"), ".go")) {
          if (!file.equals(telltale)) {
            Files.setLastModifiedTime(file, latest);
          }
        }
        // Last, so that a mending that was cut short is taken up again.
        Files.setLastModifiedTime(telltale, latest);
      }
    } catch (IOException | UncheckedIOException noBytecode) {
      // There is nothing that we can mend, and LilyPond says what is wrong when it runs.
    }
  }

  private static List<Path> filesIn(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).toList();
    }
  }
}
