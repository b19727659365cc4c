package lydown.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lines of music that have been recognised, so that a key costs the grammar only its own line. */
public final class KnownLines {
  /** For a text that is read once. */
  public static final KnownLines NONE = new KnownLines(0);

  private final int mostCharacters;
  private final Map<String, List<Draft>> lines = new HashMap<>();
  private int characters;

  /** It starts afresh when its lines hold more than this. */
  public KnownLines(int mostCharacters) {
    this.mostCharacters = mostCharacters;
  }

  List<Draft> draftsOf(String line, Function<String, List<Draft>> recognise) {
    return line.length() > mostCharacters ? recognise.apply(line) : remembered(line, recognise);
  }

  private synchronized List<Draft> remembered(
      String line, Function<String, List<Draft>> recognise) {
    if (!lines.containsKey(line)) {
      characters += line.length();
      if (characters > mostCharacters) {
        lines.clear();
        characters = line.length();
      }
    }
    return lines.computeIfAbsent(line, recognise);
  }
}
