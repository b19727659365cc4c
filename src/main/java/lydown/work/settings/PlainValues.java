package lydown.work.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers, lengths and lists of settings. Each gives nothing for a faulty one. */
public final class PlainValues {
  /** A sheet of paper, by LilyPond's name for its size. */
  public record Paper(String size, boolean landscape) {}

  private static final double POINT = 25.4 / 72.27;
  private static final Map<String, Double> UNITS =
      Map.of("mm", 1.0, "cm", 10.0, "in", 25.4, "pt", POINT);
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,3}(?:[.,]\\d{0,6})?|[.,]\\d{1,6}) *\\\\?(mm|cm|in|pt)?");
  private static final Pattern PAPER =
      Pattern.compile(
          "(a[2-6]|b[3-6]|letter|legal|tabloid|ledger|folio|executive|quarto|octavo)?[ ,]*"
              + "(portrait|landscape)?");
  private static final Map<String, Integer> SIZES =
      Map.of(
          "teeny",
          -3,
          "tiny",
          -2,
          "small",
          -1,
          "normal",
          0,
          "normalsize",
          0,
          "large",
          1,
          "huge",
          2);

  private PlainValues() {}

  /** In millimetres, which a bare number is too. */
  public static Optional<Double> length(String text) {
    return length(text, 1).filter(length -> length <= 150);
  }

  /** In millimetres; a bare number is in points. */
  public static Optional<Double> staffHeight(String text) {
    return length(text, POINT).filter(height -> height >= 2 && height <= 20);
  }

  public static Optional<Double> number(String text) {
    return text.matches("[\\d.,]+") ? length(text, 1) : Optional.empty();
  }

  public static Optional<Integer> count(String text) {
    return text.matches("\\d{1,5}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
  }

  /** In font size steps. */
  public static Optional<Integer> size(String text) {
    return text.matches("[-+]?[0-7]")
        ? Optional.of(Integer.parseInt(text))
        : Optional.ofNullable(SIZES.get(text.toLowerCase(Locale.ROOT)));
  }

  public static Optional<Boolean> flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "#t", "##t" -> Optional.of(true);
      case "false", "off", "no", "#f", "##f" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  public static Optional<Paper> paper(String text) {
    Matcher paper = PAPER.matcher(text.toLowerCase(Locale.ROOT));
    return paper.matches() && !text.isEmpty()
        ? Optional.of(
            new Paper(
                Objects.requireNonNullElse(paper.group(1), "a4"),
                "landscape".equals(paper.group(2))))
        : Optional.empty();
  }

  /** What stands between commas. */
  public static List<String> names(String text) {
    return Stream.of(text.split("[,\\[\\]]", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static Optional<Double> length(String text, double bareUnit) {
    Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      return Optional.empty();
    }
    double unit = UNITS.getOrDefault(Objects.requireNonNullElse(length.group(2), ""), bareUnit);
    return Optional.of(Double.parseDouble(length.group(1).replace(',', '.')) * unit);
  }
}
