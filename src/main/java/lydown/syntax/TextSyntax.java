package lydown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.mark.StyledText;
import lydown.music.mark.StyledText.Run;

/**
 * {@code _italic_}, {@code __bold__} and {@code ^small caps^}. A sign with no partner is printed.
 */
public final class TextSyntax {
  private static final Pattern STYLED =
      Pattern.compile("(?<![\\p{L}\\p{N}_])(_{1,3}+)([^_].{0,4000}?)(?<!_)\\1(?!_)|\\^([^^]++)\\^");

  private TextSyntax() {}

  public static StyledText styled(String text) {
    List<Run> runs = new ArrayList<>();
    collect(new Run(text, false, false, false), runs);
    return new StyledText(List.copyOf(runs));
  }

  private static void collect(Run outer, List<Run> runs) {
    Matcher matcher = STYLED.matcher(Escapes.masked(outer.text()));
    int done = 0;
    while (matcher.find()) {
      addPlain(outer, done, matcher.start(), runs);
      int signs = matcher.group(1) == null ? 0 : matcher.group(1).length();
      int inside = signs == 0 ? 3 : 2;
      collect(
          new Run(
              outer.text().substring(matcher.start(inside), matcher.end(inside)),
              outer.italic() || signs % 2 == 1,
              outer.bold() || signs >= 2,
              outer.smallCaps() || signs == 0),
          runs);
      done = matcher.end();
    }
    addPlain(outer, done, outer.text().length(), runs);
  }

  private static void addPlain(Run outer, int from, int to, List<Run> runs) {
    if (from < to) {
      runs.add(
          new Run(
              Escapes.resolved(outer.text().substring(from, to)),
              outer.italic(),
              outer.bold(),
              outer.smallCaps()));
    }
  }
}
