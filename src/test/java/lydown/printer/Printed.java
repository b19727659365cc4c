package lydown.printer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** A book's files, and what they give when they are read again. */
record Printed(Map<Path, String> files, Compilation read) {
  static Printed of(Book book) throws IOException {
    Map<Path, String> files = LydownPrinter.print(book);
    return new Printed(files, read(files));
  }

  /** Prints the score that this text is. */
  static Printed ofSource(String text) throws IOException {
    return of(score(text));
  }

  static Book score(String text) {
    Path file = Path.of("typed.ld").toAbsolutePath();
    return new WorkLoader().load(file, Map.of(file, text)).compile(Selection.score()).book();
  }

  String file(String name) {
    return Objects.requireNonNull(files.get(Path.of(name)), name);
  }

  String allText() {
    return files.entrySet().stream()
        .map(file -> "// " + file.getKey() + "\n" + file.getValue())
        .collect(Collectors.joining());
  }

  private static Compilation read(Map<Path, String> files) throws IOException {
    Path folder = Files.createTempDirectory("printed");
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey()).normalize();
        assertThat(path).startsWithRaw(folder);
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
      return new WorkLoader().load(folder).compile(Selection.score());
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
