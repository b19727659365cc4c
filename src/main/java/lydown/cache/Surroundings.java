package lydown.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.host.FontFolders;

/** What an engraving depends on beside its job: the system's fonts, and this program. */
final class Surroundings {
  private static final List<String> VARIABLES =
      List.of("LILYPOND_DATADIR", "FONTCONFIG_FILE", "FONTCONFIG_PATH", "GS_LIB");
  private static final int DEEPEST_FONT = 8;

  private Surroundings() {}

  static String digest(FontFolders fonts) {
    Digest digest = new Digest();
    VARIABLES.forEach(name -> digest.add(System.getenv().getOrDefault(name, "")));
    ownCode().ifPresent(digest::addStamp);
    // File by file, since a font may be replaced by a newer one of its name.
    for (Path folder : fonts.roots()) {
      try (Stream<Path> files =
          Files.find(
              folder,
              DEEPEST_FONT,
              (file, facts) -> facts.isRegularFile(),
              FileVisitOption.FOLLOW_LINKS)) {
        files.sorted().forEach(digest::addStamp);
      } catch (IOException | UncheckedIOException absent) {
        digest.addStamp(folder);
      }
    }
    return digest.finish();
  }

  /** It holds the Scheme that runs inside LilyPond, and chooses the back end. */
  private static Optional<Path> ownCode() {
    CodeSource source = Surroundings.class.getProtectionDomain().getCodeSource();
    try {
      return source == null ? Optional.empty() : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException notAFile) {
      return Optional.empty();
    }
  }
}
