package lydown.text;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;

/** A message to the user about a place in their files. */
public record Diagnostic(Severity severity, Span span, String message) {
  private static final int EXCERPT_REACH = 100;

  /** An error means that no output is made; a warning never stops anything. */
  public enum Severity {
    ERROR,
    WARNING;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Diagnostic error(Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message);
  }

  public static Diagnostic warning(Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message);
  }

  public static boolean anyError(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /**
   * {@code file:line:column: error: …}, the line and a caret; paths under {@code base} are short.
   */
  public String format(Path base) {
    if (span.isNowhere()) {
      return severity.label() + ": " + message;
    }
    Path path = span.path();
    Path shown = path.startsWith(base) && !path.equals(base) ? base.relativize(path) : path;
    String head = shown + ":" + span.line() + ":" + span.column();
    return head + ": " + severity.label() + ": " + message + excerpt();
  }

  private String excerpt() {
    String line = span.file().line(span.line());
    if (line.isBlank()) {
      return "";
    }
    int caret = span.column() - 1;
    int from = Math.max(0, caret - EXCERPT_REACH);
    String shown = line.substring(from, Math.min(line.length(), caret + EXCERPT_REACH));
    String indent = line.substring(from, caret).replaceAll("\\p{M}", "").replaceAll("[^\t]", " ");
    return "\n" + shown.replaceAll("[\\p{Cntrl}&&[^\t]]", "?") + "\n" + indent + "^";
  }
}
