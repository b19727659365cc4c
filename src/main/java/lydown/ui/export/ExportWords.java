package lydown.ui.export;

import java.util.Locale;
import java.util.function.Function;
import javafx.util.StringConverter;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.WorkLoader;

/** Words as the dialogs show them. */
final class ExportWords {
  private ExportWords() {}

  /** Messages are written to follow "error:"; here they stand alone. */
  static String sentence(String message) {
    return message.isEmpty()
        ? message
        : message.substring(0, 1).toUpperCase(Locale.ROOT)
            + message.substring(1)
            + (message.matches("(?s).*[.?!]") ? "" : ".");
  }

  static String of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return span.isNowhere()
        ? sentence(diagnostic.message())
        : WorkLoader.nameInWork(span.path())
            + ", line "
            + span.line()
            + ": "
            + diagnostic.message();
  }

  static String files(long count) {
    return count + (count == 1 ? " file" : " files");
  }

  /** For a list that is chosen from and never typed into. */
  static <T> StringConverter<T> by(Function<T, String> title) {
    return new StringConverter<>() {
      @Override
      public String toString(T value) {
        return value == null ? "" : title.apply(value);
      }

      @Override
      public T fromString(String text) {
        throw new UnsupportedOperationException();
      }
    };
  }
}
