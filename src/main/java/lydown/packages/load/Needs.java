package lydown.packages.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.packages.spec.Requirement;
import lydown.text.SourceFile;

/**
 * What a work or a plain LilyPond file asks of its surroundings.
 *
 * @param input the work's folder or file; its {@code Lypadfile} is there or above
 * @param packages its {@code require:} settings
 * @param code its LilyPond code, which may {@code \require} more
 * @param searchPath where else that code's includes may be
 * @param lilyPond its {@code lilypond:} setting
 */
public record Needs(
    Path input,
    List<Requirement> packages,
    List<SourceFile> code,
    List<Path> searchPath,
    Optional<Requirement> lilyPond) {
  public static Needs of(Book book, Path root) {
    Environment environment = book.environment();
    List<SourceFile> code =
        Stream.concat(Stream.of(book.matter()), book.movements().stream().map(Movement::matter))
            .flatMap(matter -> matter.includes().stream())
            .map(include -> new SourceFile(include.span().path(), include.text()))
            .distinct()
            .toList();
    return new Needs(
        root.toAbsolutePath(),
        environment.requires().stream().map(Needs::requirement).toList(),
        code,
        List.of(),
        Optional.ofNullable(environment.lilypond()).map(Needs::requirement));
  }

  /** Of a work that has not been compiled yet. */
  public static Needs of(Path root, List<Environment.Reference> requires, List<SourceFile> code) {
    List<Requirement> packages = requires.stream().map(Needs::requirement).toList();
    return new Needs(root.toAbsolutePath(), packages, code, List.of(), Optional.empty());
  }

  /** Of a plain LilyPond file, which LilyPond reads with these include folders. */
  public static Needs ofFile(Path file, List<Path> includeFolders) {
    Path input = file.toAbsolutePath().normalize();
    return new Needs(
        input,
        List.of(),
        CodeScan.read(input).stream().toList(),
        Stream.concat(Stream.ofNullable(input.getParent()), includeFolders.stream()).toList(),
        Optional.empty());
  }

  /** Of a folder's {@code Lypadfile} alone. */
  public static Needs ofFolder(Path folder) {
    return new Needs(folder, List.of(), List.of(), List.of(), Optional.empty());
  }

  public Path folder() {
    return Files.isDirectory(input) ? input : Objects.requireNonNullElse(input.getParent(), input);
  }

  public Stream<Path> codeFolders() {
    return code.stream()
        .flatMap(file -> Stream.ofNullable(file.path().toAbsolutePath().getParent()))
        .distinct();
  }

  private static Requirement requirement(Environment.Reference written) {
    return new Requirement(written.text(), written.span());
  }
}
