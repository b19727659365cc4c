package lydown.ripple.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.time.Fraction;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.Scan;
import lydown.text.SourceFile;

/** Reads bass figures, in Ripple's own notation ({@code .fig}) or LilyPond's ({@code .figures}). */
public final class FigureReader {
  private static final Pattern RIPPLE_GROUP =
      Pattern.compile("([^\\s/%]++)(?:/(" + Length.SHAPE + "))?+");
  private static final Pattern RIPPLE_FIGURES =
      Pattern.compile("(?:[1-9][-+!`\\\\']{0,3}+|[#bh_]){1,9}+");
  private static final Pattern LILYPOND_GROUP =
      Pattern.compile("(<[^<>\\n]*+>|[srR](?![A-Za-z]))(" + Length.SHAPE + ")?+");
  private static final Pattern LILYPOND_FIGURE = Pattern.compile("([1-9_])([-+!]?)(\\\\\\\\|/|)");
  private static final Pattern MEANINGLESS =
      Pattern.compile("\\\\(?:partial|time)\\s++[\\d./*]++|\\\\figure(?:mode|s)|[|{}]");
  private static final Pattern ANYTHING = Pattern.compile("[^\\s%]++|(?s:.)");
  private static final Map<String, String> THIRDS = Map.of("+", "#", "-", "b", "!", "h");
  private static final Map<String, String> STROKES = Map.of("\\\\", "`", "/", "'");

  private final List<Figures.Group> groups = new ArrayList<>();
  private final List<Figures.Remark> remarks = new ArrayList<>();
  private final Scan scan;
  private final RippleFindings findings;
  private Fraction time = Fraction.ZERO;
  private Length length = Length.QUARTER;

  private FigureReader(SourceFile file, RippleFindings findings) {
    this.scan = new Scan(file);
    this.findings = findings;
  }

  public static Figures read(SourceFile file, RippleFindings findings) {
    FigureReader reader = new FigureReader(file, findings);
    try {
      reader.readAll(file.path().toString().endsWith(".figures"));
    } catch (ArithmeticException overflow) {
      findings.error(reader.scan.span(), "these durations are too intricate to translate");
    }
    return new Figures(reader.groups, reader.remarks, findings);
  }

  private void readAll(boolean lilyPond) {
    while (scan.hasMore()) {
      if (scan.take(Scan.SPACE) || scan.take(Scan.LINE_END) || scan.take(MEANINGLESS)) {
        continue;
      }
      if (scan.take(Scan.COMMENT)) {
        remarks.add(new Figures.Remark(time, scan.comment().strip()));
      } else if (scan.take(lilyPond ? LILYPOND_GROUP : RIPPLE_GROUP)) {
        add(lilyPond ? fromLilyPond(scan.group(1)) : fromRipple(scan.group(1)), scan.group(2));
      } else {
        scan.take(ANYTHING);
        keepAsComment();
      }
    }
  }

  private void add(Optional<String> figures, String duration) {
    Optional<Length> stated = Length.parse(duration);
    length = stated.orElse(length);
    Fraction start = time;
    time = time.plus(length.value().length());
    if (figures.isEmpty() || (stated.isEmpty() && !duration.isEmpty())) {
      keepAsComment();
    } else if (!figures.get().isEmpty()) {
      groups.add(new Figures.Group(start, time, figures.get(), scan.span()));
    }
  }

  private void keepAsComment() {
    remarks.add(new Figures.Remark(time, findings.untranslated(scan.span(), scan.text())));
  }

  private static Optional<String> fromRipple(String group) {
    return group.equals(",") || group.equals("s")
        ? Optional.of("")
        : Optional.of(group)
            .filter(RIPPLE_FIGURES.asMatchPredicate())
            .filter(FigureReader::isNoChord);
  }

  private static Optional<String> fromLilyPond(String group) {
    StringBuilder text = new StringBuilder();
    String inside = group.startsWith("<") ? group.substring(1, group.length() - 1).strip() : "";
    for (String written : inside.isEmpty() ? new String[0] : inside.split("\\s+", -1)) {
      Matcher figure = LILYPOND_FIGURE.matcher(written);
      if (!figure.matches()) {
        return Optional.empty();
      }
      text.append(
          figure.group(1).equals("_")
              ? THIRDS.getOrDefault(figure.group(2), "")
              : figure.group(1) + figure.group(2) + STROKES.getOrDefault(figure.group(3), ""));
    }
    return Optional.of(text.toString()).filter(FigureReader::isNoChord);
  }

  /** Lydown reads {@code <bb>} as two notes. */
  private static boolean isNoChord(String figures) {
    return !figures.matches("b[bh#]+");
  }
}
