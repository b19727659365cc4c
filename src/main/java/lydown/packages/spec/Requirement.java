package lydown.packages.spec;

import java.nio.file.Path;
import java.util.Objects;
import lydown.text.Span;

/** A package reference or a LilyPond version that a file asks for, as written, and where. */
public record Requirement(String text, Span span) {
  /** Paths in it are relative to its file. */
  public PackageReference reference() throws PackageException {
    Path file = span.path().toAbsolutePath();
    return PackageReference.parse(
        text, span.isNowhere() ? file : Objects.requireNonNullElse(file.getParent(), file));
  }

  /** Whether it is a well-formed reference to this package. */
  public boolean names(String name) {
    try {
      return reference().name().equals(name);
    } catch (PackageException malformed) {
      return false;
    }
  }
}
