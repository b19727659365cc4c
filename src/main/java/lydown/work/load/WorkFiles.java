package lydown.work.load;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Which files make up a work, and what each stands for.
 *
 * @param root the work's folder, or its one file
 * @param whole false if only one movement's folder was asked for
 */
public record WorkFiles(Path root, boolean whole, List<Entry> entries, List<Diagnostic> problems) {
  /** A file, with the movement and part that its place and name give; null above that level. */
  public record Entry(Path file, @Nullable String movement, @Nullable String part) {}

  private static final int MOST_SOURCES = 10_000;
  private static final int MOST_NAMES = 30_000;
  private static final Pattern SOURCE = Pattern.compile("(?i)([^.#~].*)\\.(?:ld|lydown)");
  private static final Comparator<Path> BY_CODE_POINTS =
      Comparator.comparing(path -> nameOf(path).codePoints().toArray(), Arrays::compare);

  /** The {@code unsaved} files count as there, even if they are not on disk. */
  public static WorkFiles find(Path path, Set<Path> unsaved) {
    Path folder = path.getParent();
    if (!Files.isDirectory(path)) {
      boolean speaksForFolder = folder != null && Files.exists(path) && isSettingsFile(path);
      return folder != null && speaksForFolder
          ? find(folder, unsaved)
          : new WorkFiles(path, true, List.of(new Entry(path, null, null)), List.of());
    }
    Path root = folder != null && isMovementFolder(path) ? folder : path;
    try {
      return new WorkFiles(
          root, root.equals(path), new Scan(unsaved).entries(root, path), List.of());
    } catch (IOException refused) {
      return refused(path, FileProblem.describe(refused));
    }
  }

  /** No files, and the reason. */
  public static WorkFiles refused(Path path, String reason) {
    Diagnostic error =
        Diagnostic.error(Span.of(path), "this cannot be opened as a work: " + reason);
    return new WorkFiles(path, true, List.of(), List.of(error));
  }

  /** The folder of the work that a file belongs to, or the file itself if it stands alone. */
  public static Path workOf(Path file) {
    Path folder = file.getParent();
    if (folder == null) {
      return file;
    } else if (isMovementFolder(folder)) {
      return Objects.requireNonNull(folder.getParent());
    }
    return holds(folder, "work") ? folder : file;
  }

  public static boolean isSource(Path file) {
    return SOURCE.matcher(nameOf(file)).matches();
  }

  /** The name without {@code .ld}. */
  public static String stem(Path file) {
    Matcher source = SOURCE.matcher(nameOf(file));
    return source.matches() ? source.group(1) : nameOf(file);
  }

  /** macOS stores accents apart from their letters. */
  private static String nameOf(Path path) {
    return Normalizer.normalize(Objects.toString(path.getFileName(), ""), Normalizer.Form.NFC);
  }

  private static boolean isSettingsFile(Path file) {
    return isSource(file)
        && (stem(file).equalsIgnoreCase("work") || stem(file).equalsIgnoreCase("movement"));
  }

  private static boolean isMovementFolder(Path folder) {
    Path above = folder.getParent();
    return above != null
        && !holds(folder, "work")
        && (holds(folder, "movement") || holds(above, "work"));
  }

  private static boolean holds(Path folder, String stem) {
    String capitalised = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
    return Stream.of(stem, capitalised, stem.toUpperCase(Locale.ROOT))
        .flatMap(name -> Stream.of(name + ".ld", name + ".LD", name + ".lydown"))
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** One look through a work's folder and the folders directly in it. */
  private static final class Scan {
    private final Set<Path> unsaved;
    private final List<Entry> entries = new ArrayList<>();
    private int names;

    Scan(Set<Path> unsaved) {
      this.unsaved = unsaved;
    }

    List<Entry> entries(Path root, Path asked) throws IOException {
      boolean home =
          asked.equals(Path.of(System.getProperty("user.home"))) || asked.getParent() == null;
      if (home && !holds(asked, "work")) {
        throw new IOException(
            "it is a home or top folder; open the folder of one work, or one .ld file");
      }
      List<Path> inside = list(root);
      addSources(
          root.equals(asked) ? inside : inside.stream().filter(WorkFiles::isSettingsFile).toList(),
          null);
      for (Path child : root.equals(asked) ? inside : List.of(asked)) {
        if (Files.isDirectory(child) && Files.isReadable(child) && !nameOf(child).startsWith(".")) {
          if (root.toRealPath().startsWith(child.toRealPath())) {
            throw new IOException(
                "the link '" + nameOf(child) + "' loops back to a folder that holds it");
          }
          addSources(list(child), nameOf(child));
        }
      }
      if (entries.isEmpty()) {
        throw new IOException("it holds no .ld files");
      } else if (entries.size() > MOST_SOURCES) {
        throw new IOException("it is over the limit of " + MOST_SOURCES + " .ld files");
      }
      return List.copyOf(entries);
    }

    private void addSources(List<Path> paths, @Nullable String movement) {
      List<Path> sources =
          paths.stream().filter(path -> isSource(path) && !Files.isDirectory(path)).toList();
      sources.stream()
          .filter(WorkFiles::isSettingsFile)
          .forEach(file -> entries.add(new Entry(file, movement, null)));
      sources.stream()
          .filter(file -> !isSettingsFile(file))
          .forEach(
              file ->
                  entries.add(
                      new Entry(file, Objects.requireNonNullElse(movement, ""), stem(file))));
    }

    private List<Path> list(Path folder) throws IOException {
      Set<Path> found = new HashSet<>();
      try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
        for (Path child : children) {
          if (++names > MOST_NAMES) {
            throw new IOException("it is over the limit of " + MOST_NAMES + " files of any kind");
          }
          found.add(child);
        }
      }
      unsaved.stream().filter(file -> folder.equals(file.getParent())).forEach(found::add);
      return found.stream().sorted(BY_CODE_POINTS).toList();
    }
  }
}
