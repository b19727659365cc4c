package lydown.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.text.SourceFile;

/**
 * What a work or a plain LilyPond file asks of its surroundings.
 *
 * @param input the work's folder or file; its {@code Lypadfile} is there or above
 * @param packages its {@code require:} settings
 * @param code its LilyPond code, which may {@code \require} more
 * @param lilyPond its {@code lilypond:} setting
 */
public record Needs(
    Path input, List<Requirement> packages, List<SourceFile> code, Optional<Requirement> lilyPond) {
  public static Needs of(Book book, Path root) {
    Environment environment = book.environment();
    List<SourceFile> code =
        Stream.concat(Stream.of(book.matter()), book.movements().stream().map(Movement::matter))
            .flatMap(matter -> matter.includes().stream())
            .map(include -> new SourceFile(include.span().path(), include.text()))
            .toList();
    return new Needs(
        root.toAbsolutePath(),
        environment.requires().stream().map(Needs::requirement).toList(),
        code,
        Optional.ofNullable(environment.lilypond()).map(Needs::requirement));
  }

  public Path folder() {
    return Files.isDirectory(input) ? input : Objects.requireNonNullElse(input.getParent(), input);
  }

  private static Requirement requirement(Environment.Reference written) {
    return new Requirement(written.text(), written.span());
  }
}
