package lydown.ui.editor;

import java.util.Locale;
import lydown.syntax.Token;

/** Names the style classes that colour lydown, wherever it is shown. */
public final class TokenStyles {
  private TokenStyles() {}

  public static String of(Token.Kind kind) {
    return "ld-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
