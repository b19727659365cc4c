package lydown.engraving;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.lilypond.LilyPondSource;
import lydown.text.Span;

/**
 * A place in the engraved text. LilyPond never learns the lydown files' paths: the source map leads
 * from here to them.
 *
 * @param line from 1
 * @param column code points from 0
 */
public record Link(int line, int column) {
  private static final Pattern ADDRESS =
      Pattern.compile("textedit:.*" + Pattern.quote(Scratch.SCORE) + ":(\\d{1,9}):(\\d{1,9}):\\d+");

  /** The place that a link in an engraved page points to, if it is one of ours. */
  public static Optional<Link> parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    return parts.matches()
        ? Optional.of(new Link(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  public Optional<Span> in(LilyPondSource source) {
    return source.spanAt(line, column).filter(span -> !span.isNowhere());
  }
}
