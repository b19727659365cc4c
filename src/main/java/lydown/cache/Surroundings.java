package lydown.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What an engraving depends on beside its job: the system's fonts, and this program. */
final class Surroundings {
  private static final List<String> VARIABLES =
      List.of("LILYPOND_DATADIR", "FONTCONFIG_FILE", "FONTCONFIG_PATH", "GS_LIB");
  private static final int DEEPEST_FONT = 8;

  private Surroundings() {}

  /** The folders in which any of the systems keeps fonts, or the rules for choosing among them. */
  static List<Path> fontFolders(Map<String, String> environment, Path home) {
    BiFunction<String, String, Path> given =
        (name, usual) -> home.resolve(environment.getOrDefault(name, usual));
    return List.of(
        Path.of("/usr/share/fonts"),
        Path.of("/usr/local/share/fonts"),
        Path.of("/etc/fonts"),
        home.resolve(".fonts"),
        given.apply("XDG_DATA_HOME", ".local/share").resolve("fonts"),
        given.apply("XDG_CONFIG_HOME", ".config").resolve("fontconfig"),
        Path.of("/System/Library/Fonts"),
        Path.of("/Library/Fonts"),
        home.resolve("Library/Fonts"),
        given.apply("WINDIR", "Windows").resolve("Fonts"),
        given.apply("LOCALAPPDATA", "AppData/Local").resolve("Microsoft/Windows/Fonts"));
  }

  static String digest(List<Path> fontFolders) {
    Digest digest = new Digest();
    VARIABLES.forEach(name -> digest.add(System.getenv().getOrDefault(name, "")));
    ownCode().ifPresent(digest::addStamp);
    for (Path folder : fontFolders) {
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
