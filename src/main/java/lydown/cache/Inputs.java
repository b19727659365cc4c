package lydown.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.packages.load.LocalCatalogue;

/**
 * The files that a LilyPond text may read: its packages, and any that a string in it names.
 *
 * @param digest changes whenever one of them changes, comes or goes
 * @param code the text of those that are code
 * @param repeatable false if the code asks for something that cannot be known beforehand, such as
 *     the date or a file whose name it works out, or if it has an effect beside the pages
 */
public record Inputs(String digest, List<String> code, boolean repeatable) {
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.){1,1000}+)\"");
  private static final Pattern FILE_LIKE = Pattern.compile(".*[^\\s.]\\.\\w{1,5}");
  private static final Pattern LOADING = Pattern.compile("[\\\\(][\\w:-]*(?:[iI]nclude|load)");
  private static final Pattern CODE = Pattern.compile("(?i).*\\.(ly|ily|lyi|scm)");
  private static final List<String> ENDINGS = List.of("", ".ly", ".ily", ".scm");
  private static final long MOST_BYTES_READ = 1 << 20;
  private static final Pattern UNFORESEEABLE =
      Pattern.compile(
          "\\(\\s*(?:current-(?:time|date)|gettimeofday|getenv|getlogin|gethostname|getcwd|stat"
              + "|random-state-from-platform|system\\*|ly:system|open-[a-z-]*pipe\\*?|opendir"
              + "|scandir|ftw|open-file|(?:open-output|call-with-output|with-output-to)-file"
              + "|add-to-load-path|ly:parser-append-to-include-path"
              + "|ly:font-config-add-directory)[\\s)]|\\(system\\s+(?:\"|\\((?:string|format)|[\\w-]+\\))"
              + "|\\(\\s*(?:[\\w:-]*load(?:-from-path)?|lyp:include[\\w-]*|ly:gulp-file[\\w-]*"
              + "|(?:open-input|call-with-input|with-input-from)-file|file-exists\\?"
              + "|ly:parser-(?:include|parse)-string)\\s+[^\\s\"]"
              + "|\\\\(?:include|pinclude\\w*|lyp-load|lyp-include|verbatim-file)"
              + "\\s*(?:\\\\|[#$][^\"])");

  /**
   * Looks at the files as they are now.
   *
   * @param prelude the piece of the text that loads the packages; its code is ours
   * @param folder where LilyPond looks for files
   */
  public static Inputs of(String text, String prelude, Path folder) {
    Search search = new Search(folder);
    search.readPrelude(prelude);
    search.readCode(prelude.isEmpty() ? text : text.replace(prelude.strip(), ""), folder);
    return new Inputs(search.digest.finish(), List.copyOf(search.code), search.repeatable);
  }

  private static final class Search {
    private final Digest digest = new Digest();
    private final List<String> code = new ArrayList<>();
    private final Set<Path> bases = new LinkedHashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private boolean repeatable = true;

    Search(Path folder) {
      bases.add(folder);
    }

    /** The folders that it names are packages, or places to look for the work's own files. */
    void readPrelude(String prelude) {
      List<Path> folders =
          STRING
              .matcher(prelude)
              .results()
              .flatMap(string -> pathOf(string.group(1)).stream())
              .filter(path -> path.isAbsolute() && path.getNameCount() > 0)
              .filter(Files::isDirectory)
              .toList();
      bases.addAll(folders);
      folders.stream().filter(LocalCatalogue::isPackage).forEach(this::readAll);
    }

    private void readAll(Path folder) {
      try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(file -> isPartOfPackage(folder.relativize(file)))
            .sorted()
            .forEach(file -> read(file, false));
      } catch (IOException | UncheckedIOException unreadable) {
        repeatable = false;
      }
    }

    private static boolean isPartOfPackage(Path file) {
      return !file.startsWith(".git") && !file.toString().endsWith("_test.ly");
    }

    void readCode(String text, Path own) {
      repeatable &= !UNFORESEEABLE.matcher(text).find();
      for (String line : text.split("\n", -1)) {
        if (line.indexOf('"') >= 0) {
          boolean loads = LOADING.matcher(line).find();
          STRING.matcher(line).results().forEach(string -> follow(string.group(1), loads, own));
        }
      }
    }

    private void follow(String name, boolean loaded, Path own) {
      if (!loaded && !FILE_LIKE.matcher(name).matches()) {
        return;
      }
      repeatable &= !(loaded && name.matches(".*[*?\\[{].*"));
      for (Path base : Stream.concat(Stream.of(own), bases.stream()).distinct().toList()) {
        for (String ending : loaded ? ENDINGS : List.of("")) {
          for (Path file : pathOf(name + ending).map(base::resolve).stream().toList()) {
            repeatable &= !(loaded && Files.isDirectory(file));
            read(file, loaded);
          }
        }
      }
    }

    private void read(Path file, boolean loaded) {
      try {
        if (!Files.isRegularFile(file) || !seen.add(file.toRealPath())) {
          return;
        }
        boolean isCode = loaded || CODE.matcher(file.toString()).matches();
        if (!isCode && Files.size(file) > MOST_BYTES_READ) {
          digest.addStamp(file);
          return;
        }
        byte[] bytes = Files.readAllBytes(file);
        digest.add(file);
        digest.addBytes(bytes);
        if (isCode) {
          String text = new String(bytes, UTF_8);
          code.add(text);
          readCode(text, file.resolveSibling(""));
        }
      } catch (IOException unreadable) {
        repeatable = false;
      }
    }

    private static Optional<Path> pathOf(String string) {
      try {
        return Optional.of(Path.of(string.replaceAll("\\\\([\\\\\"])", "$1")));
      } catch (InvalidPathException noFile) {
        return Optional.empty();
      }
    }
  }
}
