package lydown.manuscript;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lydown.text.AtomicFile;
import lydown.text.DecodedText;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.TextFormat;

/** Where a work keeps its ties: {@code manuscript.txt} in its folder, or beside its one file. */
public record ManuscriptFile(Path path) {
  private static final String NAME = "manuscript.txt";

  /** The root is the work's folder or its one file. */
  public static ManuscriptFile of(Path root) {
    String stem = String.valueOf(root.getFileName()).replaceFirst("\\.[^.]*$", "");
    return new ManuscriptFile(
        Files.isDirectory(root) ? root.resolve(NAME) : root.resolveSibling(stem + "." + NAME));
  }

  public Manuscript read(Consumer<Diagnostic> problems) throws IOException {
    return ManuscriptText.read(new SourceFile(path, stored().text()), problems);
  }

  /** Changes what the file holds now, so that ties which came from elsewhere are kept. */
  public void change(UnaryOperator<Manuscript> change) throws IOException {
    String text = ManuscriptText.write(change.apply(read(problem -> {})));
    AtomicFile.write(path, stored().format().encode(text));
  }

  /** Gives a copy of the work these ties, with each scan named as it is found from there. */
  public void copyTo(ManuscriptFile other) throws IOException {
    if (other.equals(this) || !ManuscriptText.isOfAnyVersion(stored().text())) {
      return;
    }
    Manuscript ties = read(problem -> {});
    List<ScanSource> sources = new ArrayList<>();
    for (ScanSource source : ties.sources()) {
      sources.add(source.movedTo(other.nameOf(locate(source.path()))));
    }
    other.change(replaced -> new Manuscript(sources, ties.unread()));
  }

  /** How the file names a scan. Only one on another drive keeps its absolute path. */
  public String nameOf(Path scan) {
    Path folder = path.toAbsolutePath().normalize().resolveSibling("");
    Path target = scan.toAbsolutePath().normalize();
    Path named =
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
    return named.toString().isEmpty() ? "." : named.toString().replace(File.separatorChar, '/');
  }

  public Path locate(String name) throws IOException {
    try {
      return path.resolveSibling(name).normalize();
    } catch (InvalidPathException impossible) {
      throw new IOException("no file can have that name here", impossible);
    }
  }

  private DecodedText stored() throws IOException {
    return Files.notExists(path) ? new DecodedText("", TextFormat.DEFAULT) : DecodedText.read(path);
  }
}
