package lydown.syntax;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Lines of music that have been recognised, so that a key costs the grammar only its own line. */
public final class KnownLines {
  /** For a text that is read once. */
  public static final KnownLines NONE = new KnownLines(0);

  private final int mostLines;
  private final Map<String, List<Draft>> lines = new ConcurrentHashMap<>();

  /** It starts afresh when it has more lines than this. */
  public KnownLines(int mostLines) {
    this.mostLines = mostLines;
  }

  List<Draft> draftsOf(String line, Function<String, List<Draft>> recognise) {
    if (mostLines == 0) {
      return recognise.apply(line);
    } else if (lines.size() > mostLines) {
      lines.clear();
    }
    return lines.computeIfAbsent(line, recognise);
  }
}
