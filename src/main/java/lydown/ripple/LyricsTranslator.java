package lydown.ripple;

import java.util.regex.Pattern;
import lydown.ripple.lex.LydownText;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.Scan;
import lydown.text.SourceFile;

/** Turns a file of lyrics, in lydown's notation ({@code .lyr}) or LilyPond's, into a stream. */
final class LyricsTranslator {
  private static final Pattern JOIN = Pattern.compile("(--|__|_|\\\\skip\\s*+\\d++\\.?)(?!\\S)");
  private static final Pattern MEANINGLESS = Pattern.compile("\\\\lyricmode|[{}]|\\|(?!\\S)");
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\\\(?:set|override)\\s[^=\\n]*+=\\h*+#?(?:" + Scan.STRING + "|\\S++)|[\\\\#]\\S*+");
  private static final Pattern QUOTED = Pattern.compile(Scan.STRING);
  private static final Pattern WORD =
      Pattern.compile("([^\\s\\h%}]+?)(-?)(?:(?<!\\d)(?:[1248]|16|32)\\.?)?(?![^\\s\\h%}])|(?s:.)");
  private static final Pattern LINE = Pattern.compile("[^%\\n]++");

  private final LydownText page = new LydownText();
  private final Scan scan;
  private final RippleFindings findings;

  /** The sign that holds the last syllable for one more note, once it has one. */
  private String holding = "";

  private LyricsTranslator(SourceFile file, RippleFindings findings) {
    this.scan = new Scan(file);
    this.findings = findings;
  }

  static String translate(SourceFile file, int stanza, RippleFindings findings) {
    boolean lydown = file.path().toString().matches("(?s).*\\.lyr\\d*");
    String words = new LyricsTranslator(file, findings).run(lydown);
    String number = stanza == 1 ? "" : "(" + stanza + ")";
    // Such lines would otherwise be a setting, another stream, or another stanza.
    return "=lyrics" + number + "\n" + words.replaceAll("(?m)^(?=[-–=>])", ">" + number + " ");
  }

  private String run(boolean lydown) {
    while (scan.hasMore()) {
      if (scan.take(Scan.LINE_END)) {
        page.endLine();
      } else if (scan.take(Scan.COMMENT)) {
        page.comment(scan.comment());
      } else if (lydown && scan.take(LINE)) {
        page.word(scan.text().strip());
      } else if (!scan.take(Scan.SPACE)) {
        page.markUsed();
        lilyPondWord();
      }
    }
    return page.text();
  }

  private void lilyPondWord() {
    if (scan.take(MEANINGLESS)) {
      return;
    }
    if (scan.take(JOIN)) {
      join(scan.group(1));
    } else if (scan.take(COMMAND)) {
      page.comment(findings.untranslated(scan.span(), scan.text()));
    } else if (scan.take(QUOTED)) {
      syllable(scan.text().substring(1, scan.text().length() - 1).replace("\\\"", "\""));
    } else if (scan.take(WORD)) {
      boolean hyphen = !scan.group(2).isEmpty();
      syllable(scan.group(1).isEmpty() ? scan.text() : scan.group(1));
      if (hyphen) {
        join("--");
      }
    }
  }

  private void syllable(String text) {
    String escaped =
        text.strip().replaceAll("[\\s_~]+", "‿").replace("-", "\\-").replace("//", "/∕");
    if (escaped.isEmpty()) {
      join("_");
      return;
    }
    page.sound(escaped, !holding.equals("-"));
    holding = "";
  }

  private void join(String sign) {
    if (!page.hasSound()) {
      page.comment(findings.untranslated(scan.span(), scan.text()));
      return;
    }
    boolean line = sign.equals("--") || sign.equals("__");
    if (holding.isEmpty()) {
      holding = sign.equals("--") ? "-" : "_";
      page.attach(holding);
    }
    if (!line) {
      page.attach(holding);
    }
  }
}
