package lydown.ripple.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lydown.ripple.lex.RippleToken.Block;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Cuts Ripple music into tokens. Every character ends up in one, or is a space or a bar check. */
public final class Lexer {
  private static final String LENGTH = "(" + Length.SHAPE + ")?+";
  private static final String CHORD = "<\\h*+(?:" + RipplePitch.SHAPE + "(?![a-z])\\h*+){1,24}+>";
  private static final Pattern NOTE =
      Pattern.compile("(\\^?)(" + RipplePitch.SHAPE + "(?![A-Za-z])|" + CHORD + ")" + LENGTH);
  private static final Pattern REST = Pattern.compile("([rsR])(?![A-Za-z])" + LENGTH);
  private static final Pattern SLOT = Pattern.compile("([#@])" + LENGTH);
  private static final Pattern LINK = Pattern.compile("([(\\[])|[-^_]?([)\\]~])");
  private static final Pattern SHORTHAND = Pattern.compile("([-^_])([-.>^+_|!])");
  private static final Pattern TEXT = Pattern.compile("([-^_])\\h*+(" + Scan.STRING + ")");
  private static final Pattern MARKUP =
      Pattern.compile(
          "([-^_])\\h*+\\\\markup((?:\\s*+\\\\\\w++){0,9}+)\\s*+(\\{|" + Scan.STRING + ")");
  private static final Pattern VOICE = Pattern.compile("/([1-4u])");
  private static final Pattern MACRO = Pattern.compile("\\$(?:(\\$)|!([^$]*+)\\$|([\\w.-]++)|)");
  private static final Pattern MIDI_TEMPO =
      Pattern.compile("m\\{\\{\\s*+\\\\tempo\\s++(\\d++\\.?)\\s*+=\\s*+(\\d++)\\s*+\\}\\}");
  private static final Pattern MIDI_ONLY = Pattern.compile("(?s)m\\{\\{.*?(?:\\}\\}|\\z)");
  private static final Pattern OPEN = Pattern.compile("\\{\\{?|!?\\[\\[|<<");
  private static final Pattern CLOSE = Pattern.compile("\\}|>>");
  private static final Pattern SCORE_CLOSE = Pattern.compile("\\}\\}");
  private static final Pattern PARTS_CLOSE = Pattern.compile("\\]\\]");
  private static final Pattern NEXT_VOICE = Pattern.compile("\\\\\\\\");
  private static final Pattern BAR_CHECK = Pattern.compile("\\|");
  private static final Pattern ANYTHING =
      Pattern.compile(
          Scan.STRING + "|#'?\\([^)\\n]*+\\)++|#[^\\s{}]++|\\\\\\S|[\\p{L}\\d]++|(?s:.)");
  private static final Map<String, Block> BLOCKS =
      Map.of("{{", Block.SCORE_ONLY, "[[", Block.PARTS_ONLY, "![[", Block.CUE, "<<", Block.VOICES);
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          ".", "staccato",
          "-", "tenuto",
          ">", "accent",
          "^", "marcato",
          "+", "stopped",
          "_", "portato",
          "|", "staccatissimo",
          "!", "staccatissimo");

  private final Scan scan;
  private final boolean inPattern;
  private final List<RippleToken> tokens = new ArrayList<>();
  private boolean scoreOnly;
  private boolean partsOnly;

  private Lexer(SourceFile file, boolean inPattern) {
    this.scan = new Scan(file);
    this.inPattern = inPattern;
  }

  public static List<RippleToken> music(SourceFile file) {
    return new Lexer(file, false).all();
  }

  public static List<RippleToken> pattern(String text) {
    return new Lexer(new SourceFile(Span.NOWHERE.path(), text.replace('\n', ' ')), true).all();
  }

  private List<RippleToken> all() {
    while (scan.hasMore()) {
      if (!scan.take(Scan.SPACE) && !scan.take(BAR_CHECK)) {
        tokens.addAll(
            layout()
                .or(this::sound)
                .or(this::structure)
                .or(this::mark)
                .map(List::of)
                .or(() -> LilyPondCommands.read(scan))
                .orElseGet(this::anything));
      }
    }
    return tokens;
  }

  private Optional<RippleToken> layout() {
    if (scan.take(Scan.LINE_END)) {
      return Optional.of(new RippleToken.LineEnd());
    }
    return scan.take(Scan.COMMENT)
        ? Optional.of(new RippleToken.Comment(scan.comment()))
        : Optional.empty();
  }

  private Optional<RippleToken> sound() {
    if (scan.take(NOTE)) {
      return Optional.of(
          sound("", RipplePitch.allIn(scan.group(2)), scan.group(3), !scan.group(1).isEmpty()));
    }
    return scan.take(REST) || (inPattern && scan.take(SLOT))
        ? Optional.of(sound(scan.group(1), List.of(), scan.group(2), false))
        : Optional.empty();
  }

  private RippleToken sound(String sign, List<RipplePitch> pitches, String length, boolean grace) {
    Optional<Length> parsed = Length.parse(length);
    return parsed.isEmpty() && !length.isEmpty()
        ? foreign()
        : new RippleToken.Sound(sign, pitches, parsed.orElse(null), grace, scan.span());
  }

  private Optional<RippleToken> structure() {
    if (scan.take(VOICE)) {
      return Optional.of(new RippleToken.VoiceChange("u1234".indexOf(scan.group(1))));
    } else if (scan.take(NEXT_VOICE)) {
      return Optional.of(new RippleToken.NextVoice());
    } else if (!inPattern && scan.take(MACRO)) {
      return Optional.of(
          scan.group(2).isBlank() && scan.group(3).isEmpty()
              ? new RippleToken.MacroEnd()
              : new RippleToken.MacroStart(scan.group(3), scan.group(2), scan.span()));
    } else if (scan.take(MIDI_TEMPO)) {
      return Optional.of(
          new RippleToken.Command("\\tempo:(" + scan.group(1) + "=" + scan.group(2) + ")"));
    } else if (scan.take(MIDI_ONLY)) {
      return Optional.of(foreign());
    } else if (scan.take(OPEN)) {
      Block block = BLOCKS.getOrDefault(scan.text(), Block.PLAIN);
      scoreOnly |= block == Block.SCORE_ONLY;
      partsOnly |= block == Block.PARTS_ONLY || block == Block.CUE;
      return Optional.of(RippleToken.Open.of(block, scan.span()));
    } else if (scoreOnly && scan.take(SCORE_CLOSE)) {
      scoreOnly = false;
    } else if (partsOnly && scan.take(PARTS_CLOSE)) {
      partsOnly = false;
    } else if (!scan.take(CLOSE)) {
      return Optional.empty();
    }
    return Optional.of(new RippleToken.Close(scan.span()));
  }

  private Optional<RippleToken> mark() {
    if (scan.take(LINK)) {
      return Optional.of(
          scan.group(1).isEmpty()
              ? new RippleToken.Trailing(scan.group(2))
              : new RippleToken.Opening(scan.group(1)));
    } else if (scan.take(SHORTHAND)) {
      return Optional.of(
          LilyPondCommands.mark(scan.group(1), SHORTHANDS.getOrDefault(scan.group(2), "")));
    } else if (scan.take(TEXT)) {
      return Optional.of(text(scan.group(1), scan.group(2)));
    } else if (scan.take(MARKUP)) {
      String side = scan.group(1);
      if (scan.group(3).equals("{")) {
        scan.takeToClosingBrace();
      }
      String code = scan.text().substring(scan.text().indexOf("markup") + "markup".length());
      String line = code.replaceAll("\\s+", " ").strip().replace("\"", "\\\"");
      return Optional.of(
          text(side, line.startsWith("{") ? "\"" + line + "\"" : "\"{ " + line + " }\""));
    }
    return Optional.empty();
  }

  private static RippleToken text(String side, String quoted) {
    return new RippleToken.Trailing((side.equals("_") ? "\\_" : "\\") + quoted);
  }

  private List<RippleToken> anything() {
    scan.take(ANYTHING);
    return List.of(foreign());
  }

  private RippleToken foreign() {
    return new RippleToken.Foreign(scan.text(), scan.span());
  }
}
