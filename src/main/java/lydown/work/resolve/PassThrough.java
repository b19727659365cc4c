package lydown.work.resolve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lydown.music.code.UserCode;
import lydown.music.sign.Sign;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import org.jspecify.annotations.Nullable;

/** The LilyPond code of commands that only change the look. */
public final class PassThrough {
  private static final String NUMBER = "-?(?:\\d{1,4}(?:\\.\\d{0,6})?|\\.\\d{1,6})";
  private static final Pattern POINT =
      Pattern.compile("_|\\((" + NUMBER + ")?,(" + NUMBER + ")?\\)");
  private static final Pattern OLD_PATH =
      Pattern.compile("^([A-Z][A-Za-z.]*+)((?: ++#'(?:[A-Za-z][-A-Za-z]*+|\\([-A-Za-z ]++\\)))++)");
  private static final Pattern LASTING =
      Pattern.compile(
          "override|revert|set|unset|omit|hide|undo|ottava|accidentalStyle|teeny|tiny|small|normalsize"
              + "|large|huge|hideNotes|unHideNotes|\\w*(Up|Down|Neutral|On|Off|Dashed|Dotted|Solid|TimeSignature)");
  private static final Map<String, List<String>> SLUR_PROPERTIES =
      Map.of(
          "sR", List.of("ratio"),
          "sE", List.of("eccentricity"),
          "sHL", List.of("height-limit"),
          "sHLE", List.of("height-limit", "eccentricity"));
  private static final Set<Commands.Meaning> TAKING_TEXT =
      Set.of(
          Commands.Meaning.SETTING,
          Commands.Meaning.LAST_METRE,
          Commands.Meaning.TEMPO,
          Commands.Meaning.REMARK,
          Commands.Meaning.PART_NAME,
          Commands.Meaning.REHEARSAL_MARK,
          Commands.Meaning.QUOTE,
          Commands.Meaning.CUE,
          Commands.Meaning.LINE_START);

  private PassThrough() {}

  public static Sign.Command of(Item.Command command) {
    String arguments = String.join(" ", command.texts());
    boolean once = command.prefix().equals("!");
    String code = (once ? "\\once \\" : "\\") + command.name() + " " + withModernPath(arguments);
    return new Sign.Command(
        new UserCode(code.strip()), !once && LASTING.matcher(command.name()).matches());
  }

  public static Sign.Command of(Item.Tweak tweak) {
    String code = "\\override " + tweak.path() + " = " + scheme(tweak.value());
    return new Sign.Command(new UserCode(tweak.once() ? "\\once " + code : code), !tweak.once());
  }

  /** Whether its arguments are words or values that we read, and never code for LilyPond. */
  public static boolean takesText(Item.Command command) {
    return Commands.named(command.name())
        .filter(entry -> TAKING_TEXT.contains(entry.meaning()))
        .isPresent();
  }

  static Sign.Command once(String property, String value) {
    return new Sign.Command(new UserCode("\\once \\override " + property + " = #" + value), false);
  }

  /** Nothing if the arguments are not the numbers that this slur command takes. */
  static List<Sign.Command> slurShape(Item.Command command) {
    List<String> values = command.texts();
    if (command.name().equals("slur")) {
      return values.size() == 1 ? controlPoints(values.get(0)) : List.of();
    } else if (!values.stream().allMatch(value -> value.matches(NUMBER))) {
      return List.of();
    } else if (command.name().equals("sP")) {
      return values.size() == 2
          ? List.of(once("Slur.positions", "'(" + String.join(" . ", values) + ")"))
          : List.of();
    }
    List<String> properties = SLUR_PROPERTIES.getOrDefault(command.name(), List.of());
    return properties.size() != values.size()
        ? List.of()
        : IntStream.range(0, values.size())
            .mapToObj(at -> once("Slur." + properties.get(at), values.get(at)))
            .toList();
  }

  private static List<Sign.Command> controlPoints(String text) {
    List<String> points =
        POINT
            .matcher(text)
            .results()
            .map(point -> "(" + orZero(point.group(1)) + " . " + orZero(point.group(2)) + ")")
            .toList();
    return points.size() == 4 && POINT.matcher(text).replaceAll("").isEmpty()
        ? List.of(
            new Sign.Command(
                new UserCode("\\shape #'(" + String.join(" ", points) + ") Slur"), false))
        : List.of();
  }

  private static String orZero(@Nullable String number) {
    return Objects.requireNonNullElse(number, "0");
  }

  private static String scheme(Item.Argument value) {
    String text = value.text();
    if (text.startsWith("#")) {
      return text.equals("#t") || text.equals("#f") ? "#" + text : text;
    } else if (text.matches(NUMBER + "|'[-\\w]+")) {
      return "#" + text;
    } else if (text.matches("[tf]")) {
      return "##" + text;
    } else if (!value.quoted() && text.matches("[-A-Za-z]+")) {
      return (text.matches("UP|DOWN|LEFT|RIGHT|CENTER") ? "#" : "#'") + text;
    }
    return "#\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  /** LilyPond 2.18 wrote {@code Stem #'length}, which later versions warn of or refuse. */
  private static String withModernPath(String arguments) {
    return OLD_PATH
        .matcher(arguments)
        .replaceFirst(
            path -> path.group(1) + path.group(2).replaceAll("\\)", "").replaceAll("[ #'(]+", "."));
  }
}
