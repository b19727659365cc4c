package lydown.work;

import java.nio.file.Path;
import java.util.List;
import lydown.music.Credits;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;

/** One state of a work's files. It never changes, and any thread may use it. */
public final class Work {
  private final Path root;

  Work(Path root) {
    this.root = root;
  }

  /** The work's folder, or its one file. */
  public Path root() {
    return root;
  }

  /** The name of that folder or file, without {@code .ld}. */
  public String name() {
    return "";
  }

  public Credits credits() {
    return Credits.NONE;
  }

  /** The lydown files, in the work's order. */
  public List<SourceFile> files() {
    return List.of();
  }

  public List<MovementOutline> movements() {
    return List.of();
  }

  public List<String> editions() {
    return List.of();
  }

  /** "All parts" of the selection's movements and edition, in score order. */
  public List<String> extractableParts(Selection selection) {
    return List.of();
  }

  /** The settings that hold there, each with the line that declares it. */
  public Settings settings(Scope scope) {
    return new Settings(declarations(), scope);
  }

  /** Every valid setting, in the order of the files. */
  public List<Declaration> declarations() {
    return List.of();
  }

  public Place placeOf(Path file, int offset) {
    return new Place(null, null);
  }

  /** Where the work brings code of its own that LilyPond would run; empty for an ordinary work. */
  public List<Span> ownCode() {
    return List.of();
  }

  /** All errors and warnings, for the score and for the parts, in the order of the files. */
  public List<Diagnostic> diagnostics() {
    return List.of();
  }

  public Compilation compile(Selection selection) {
    return java.util.Optional.<Compilation>empty().orElseThrow();
  }
}
