package lydown.work.include;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.music.mark.Mark;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.work.resolve.PassThrough;
import lydown.work.settings.Declaration;

/** Finds where a work hands LilyPond something that it would run. In doubt, it counts as code. */
public final class OwnCode {
  private static final Pattern STRING =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL);

  /** With one of these, a quote may not be the start of a string. */
  private static final Pattern BLURS_STRINGS = Pattern.compile("[%;]|#[\\\\|!]");

  private static final Pattern PLAIN_LITERAL =
      Pattern.compile(
          "#(?:#[tf]|[-+]?\\.?\\d[\\d./]*+|'[A-Za-z][-\\w]*+|UP|DOWN|LEFT|RIGHT|CENTER|[XY]"
              + "|black|white|red|green|blue|grey|[-a-z]+-(?:in)?visible)(?![^\\s)}])|#\"\"");
  private static final Pattern LIST_START = Pattern.compile("#['#]\\(");
  private static final Pattern LIST_CONTENT = Pattern.compile("(?:[-+.\\w\\s()/\"]|#[tf])*+");
  private static final Pattern REACHES_OUTSIDE =
      Pattern.compile(
          "\\\\\"|\\\\(?:include|require|p?include\\w*|epsfile|postscript|verbatim-file|image|paper|book\\w*|apply\\w*)\\b");

  private OwnCode() {}

  public static Stream<Span> in(List<Declaration> declarations, List<Item> items) {
    return Stream.concat(
        declarations.stream()
            .filter(OwnCode::bringsCode)
            .map(declaration -> declaration.source().span()),
        items.stream().filter(OwnCode::holdsCode).map(Item::span));
  }

  /** The Scheme for a {@code set:} value: what does not look like Scheme is a string. */
  public static String definition(String value) {
    if (value.matches("#[tf]|-?\\d{1,9}(\\.\\d+)?")
        || STRING.matcher(value).matches()
        || isScheme(value)) {
      return value.startsWith("##") || value.startsWith("#'") || value.startsWith("#\"")
          ? value.substring(1)
          : value;
    }
    return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static boolean isScheme(String value) {
    return value.matches("(?s)#?'[-\\w]+|#?'?\\(.*\\)|##[tf]|#\"[^\"\\\\]*\"");
  }

  private static boolean bringsCode(Declaration declaration) {
    String key = declaration.key();
    return IncludedFiles.KEYS.contains(key)
        || (key.equals("require") && !declaration.value().equals("house-style"))
        || (key.startsWith("set/")
            && isScheme(declaration.value())
            && isCode("#" + definition(declaration.value())))
        || (key.startsWith("macros/") && patternHoldsCode(declaration.source()));
  }

  private static boolean patternHoldsCode(Item.Setting macro) {
    return Grammar.parsePattern(macro.valueSpan()).items().stream().anyMatch(OwnCode::holdsCode);
  }

  private static boolean holdsCode(Item item) {
    if (item instanceof Item.Command command) {
      return !PassThrough.takesText(command) && isCode(PassThrough.of(command).code().text());
    } else if (item instanceof Item.Tweak tweak) {
      return isCode(PassThrough.of(tweak).code().text());
    } else if (item instanceof Item.Marking marking) {
      return marking.mark() instanceof Mark.Markup markup && isCode(markup.code().text());
    } else if (item instanceof Item.Macro macro) {
      return macro.pattern().stream().anyMatch(OwnCode::holdsCode);
    }
    return item instanceof Item.Setting setting
        && setting.name().startsWith("macros/")
        && patternHoldsCode(setting);
  }

  private static boolean isCode(String lilyPond) {
    String bare = STRING.matcher(lilyPond).replaceAll("\"\"");
    if (BLURS_STRINGS.matcher(bare).find() || bare.replace("\"\"", "").contains("\"")) {
      return true;
    }
    String rest = PLAIN_LITERAL.matcher(withoutLists(bare)).replaceAll(" ");
    return rest.contains("#") || rest.contains("$") || REACHES_OUTSIDE.matcher(bare).find();
  }

  /** Takes out the quoted lists and vectors that hold only plain data. */
  private static String withoutLists(String text) {
    StringBuilder rest = new StringBuilder();
    Matcher start = LIST_START.matcher(text);
    int done = 0;
    while (start.find(done)) {
      int end = start.end();
      for (int depth = 1; depth > 0; end++) {
        if (end == text.length()) {
          return text;
        }
        depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
      }
      boolean plain = LIST_CONTENT.matcher(text).region(start.end(), end).matches();
      rest.append(text, done, plain ? start.start() : end).append(' ');
      done = end;
    }
    return rest.append(text, done, text.length()).toString();
  }
}
