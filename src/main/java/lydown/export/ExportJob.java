package lydown.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondWriter.Variables;
import lydown.work.book.Selection;

/**
 * One file to make, or the pictures of one book's pages.
 *
 * @param books one, except for parts that are bound into one PDF
 */
public record ExportJob(Path file, ExportFormat format, List<Selection> books, Shape shape) {
  /** What the file holds of its book. */
  public sealed interface Shape {}

  /** The book as it is. */
  public record Whole() implements Shape {}

  /** The books one after another, each so many times and starting on a right-hand page. */
  public record Bound(List<Integer> copies, boolean booklets) implements Shape {}

  /** The book's pages on sheets to fold. */
  public record Booklet() implements Shape {}

  /** One picture with no margins. */
  public record Cropped() implements Shape {}

  /** LilyPond variables of these kinds. */
  public record OnlyVariables(Set<Variables> kinds) implements Shape {}

  /** A recording with one part brought forward. */
  public record Practice(String part) implements Shape {}

  public String name() {
    return String.valueOf(file.getFileName());
  }

  public ExportJob at(Path otherFile) {
    return new ExportJob(otherFile, format, books, shape);
  }

  /** A single page has the plain name; several are numbered so that they sort in order. */
  Path pageFile(int page, int pages) {
    if (pages == 1) {
      return file;
    }
    String number = String.valueOf(page);
    String padding = "0".repeat(String.valueOf(pages).length() - number.length());
    return file.resolveSibling(stem() + "-page" + padding + number + ending());
  }

  /** The files on disk that this job may replace. */
  public List<Path> existingFiles() {
    Optional<Path> folder = Optional.ofNullable(file.getParent()).filter(Files::isDirectory);
    if (!format.isPicture() || shape instanceof Cropped || folder.isEmpty()) {
      return Files.exists(file) ? List.of(file) : List.of();
    }
    Pattern page =
        Pattern.compile(Pattern.quote(stem()) + "(-page\\d+)?" + Pattern.quote(ending()));
    try (Stream<Path> files = Files.list(folder.get())) {
      return files
          .filter(f -> page.matcher(f.getFileName().toString()).matches())
          .sorted()
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private String stem() {
    return name().substring(0, name().lastIndexOf('.'));
  }

  private String ending() {
    return name().substring(name().lastIndexOf('.'));
  }
}
