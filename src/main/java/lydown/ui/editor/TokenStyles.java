package lydown.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lydown.syntax.Token;

/** Names the style classes that colour lydown, wherever it is shown. */
public final class TokenStyles {
  private static final List<String> NAMES =
      Stream.of(Token.Kind.values())
          .map(kind -> "ld-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

  private TokenStyles() {}

  public static String of(Token.Kind kind) {
    return NAMES.get(kind.ordinal());
  }
}
