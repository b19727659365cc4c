package lydown.ripple.lex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.ripple.lex.RippleToken.Block;
import lydown.syntax.Commands;
import lydown.syntax.StructureSyntax;

/** Reads the LilyPond commands that Ripple lets through, each with its arguments. */
final class LilyPondCommands {
  private static final String PITCH = RipplePitch.SHAPE + "(?![A-Za-z])";
  private static final String COUNT = "([1-9]\\d?+)";
  private static final String SPEED = "(\\d{1,2}+\\.?)\\s*+=\\s*+([1-9]\\d{0,2}+)";
  private static final String PROPERTY = "([A-Z][\\w.-]*+)(?:\\s++#'([a-z][-a-zA-Z]*+))?+";
  private static final String VALUE = "(#'?\\([^()\\n\"]*+\\)|#[^\\s(){}\"]++)";

  /** Commands with no argument that LilyPond is known to have. */
  private static final Pattern PASSED =
      Pattern.compile(
          "(?:stem|slur|tie|dots|dynamic|tuplet|phrasingSlur)(?:Up|Down|Neutral)"
              + "|(?:slur|tie)(?:Dashed|Dotted|Solid)|voice(?:One|Two|Three|Four)|oneVoice"
              + "|(?:hide|unHide)Notes|(?:no)?(?:[bB]reak|[pP]ageBreak|[pP]ageTurn)|breathe"
              + "|parenthesize|teeny|tiny|small|normalsize|large|huge|(?:numeric|default)TimeSignature"
              + "|segno|segnobottom|dalsegno|dalsegnoadlib|dacapo|dacapoalfine|fine|ficta|halfBarline"
              + "|finedellaparteprima|padbarline(?:before|after)|textLengthO(?:n|ff)");

  /** How many fifths each mode's signature lies from that of the major key on its tonic. */
  private static final Map<String, Integer> MODES =
      Map.of(
          "major",
          0,
          "ionian",
          0,
          "lydian",
          1,
          "mixolydian",
          -1,
          "dorian",
          -2,
          "minor",
          -3,
          "aeolian",
          -3,
          "phrygian",
          -4,
          "locrian",
          -5);

  private static final Map<String, String> BARLINES =
      Map.of(".|:", "|:", ":|.", ":|", ":|.|:", ":|:", ":..:", ":|:", ":|.:", ":|:", "", "?|");
  private static final Map<String, String> SHORT_MARKS =
      Map.of("staccato", ".", "staccatissimo", "`", "tenuto", "_");
  private static final Map<String, Block> GRACES =
      Map.of(
          "grace",
          Block.GRACE,
          "appoggiatura",
          Block.APPOGGIATURA,
          "acciaccatura",
          Block.ACCIACCATURA);

  private record Rule(Pattern pattern, Function<Scan, List<RippleToken>> tokens) {}

  private static final List<Rule> RULES =
      List.of(
          one("relative\\s*+(" + PITCH + ")?\\s*+\\{", LilyPondCommands::relative),
          one("key\\s++(" + PITCH + ")\\s*+\\\\([a-z]++)", LilyPondCommands::key),
          one(
              "time\\s++" + COUNT + "/(1|2|4|8|16|32|64)(?!\\d)",
              scan -> new RippleToken.TimeChange(number(scan, 1), number(scan, 2))),
          one("partial\\s++(" + Length.SHAPE + ")", LilyPondCommands::partial),
          one(
              "clef\\s++\"?([A-Za-z]++(?:[_^]\\d++)?+)\"?",
              scan -> new RippleToken.Setting("clef", scan.group(1), "\\clef:" + scan.group(1))),
          one("tempo\\s*+(" + Scan.STRING + ")(?:\\s*+" + SPEED + ")?", LilyPondCommands::tempo),
          one("tempo\\s++()" + SPEED, LilyPondCommands::tempo),
          one("bar\\s*+\"([^\"\\n]*+)\"", LilyPondCommands::barline),
          one("mark\\s*+\\\\default", scan -> new RippleToken.Command("\\rmark")),
          one(
              "mark\\s*+\"([^\"\\\\\\n]*+)\"",
              scan -> new RippleToken.Command("\\mark:\"\\\"" + scan.group(1) + "\\\"\"")),
          one("times\\s++" + COUNT + "/" + COUNT + "\\s*+\\{", scan -> tuplet(scan, 2, 1)),
          one(
              "tuplet\\s++" + COUNT + "/" + COUNT + "(?:\\s++\\d++\\.?)?\\s*+\\{",
              scan -> tuplet(scan, 1, 2)),
          one("(grace|appoggiatura|acciaccatura)(?![A-Za-z])(\\s*+\\{)?", LilyPondCommands::grace),
          one(
              "repeat\\s++\"?(volta|unfold|percent)\"?\\s++" + COUNT + "\\s*+\\{",
              LilyPondCommands::repeat),
          one("alternative\\s*+\\{", scan -> RippleToken.Open.of(Block.ENDINGS, scan.span())),
          one(
              "autoBeamO(n|ff)",
              scan ->
                  new RippleToken.Setting(
                      "beams", scan.group(1).equals("n") ? "auto" : "manual", "")),
          one(
              "(once\\s*+\\\\)?override\\s++" + PROPERTY + "\\s*+=\\s*+" + VALUE,
              LilyPondCommands::override),
          many("version\\s*+" + Scan.STRING, scan -> List.of()),
          one("transpose\\s++" + PITCH + "\\s++" + PITCH, LilyPondCommands::foreign),
          one(
              "(?:markup|header|layout|paper|with|addlyrics|lyricmode)\\s*+\\{",
              LilyPondCommands::foreignBlock),
          new Rule(Pattern.compile("([-^_]?)\\\\([A-Za-z]++)"), scan -> List.of(named(scan))));

  private LilyPondCommands() {}

  static Optional<List<RippleToken>> read(Scan scan) {
    return RULES.stream()
        .filter(rule -> scan.take(rule.pattern))
        .findFirst()
        .map(rule -> rule.tokens.apply(scan));
  }

  /** An articulation or dynamic, on the side that {@code ^}, {@code _} or {@code -} says. */
  static RippleToken mark(String side, String name) {
    boolean forced = side.equals("^") || side.equals("_");
    return new RippleToken.Trailing(
        forced ? "\\" + side + name : SHORT_MARKS.getOrDefault(name, "\\" + name));
  }

  private static RippleToken named(Scan scan) {
    String name = scan.group(2);
    if (scan.group(1).isEmpty() && PASSED.matcher(name).matches()) {
      return new RippleToken.Command("\\" + name);
    }
    return Commands.named(name)
        .filter(entry -> entry.meaning().isMark() && !entry.yields())
        .map(entry -> mark(scan.group(1), name))
        .orElseGet(() -> foreign(scan));
  }

  private static RippleToken relative(Scan scan) {
    // With no pitch the first note is absolute, which is what starting from small F gives.
    Pitch reference = RipplePitch.parse(scan.group(1).isEmpty() ? "f" : scan.group(1)).absolute();
    return new RippleToken.Open(Block.RELATIVE, Fraction.ONE, reference, scan.span());
  }

  private static RippleToken key(Scan scan) {
    RipplePitch tonic = RipplePitch.parse(scan.group(1));
    Integer offset = MODES.get(scan.group(2));
    int fifths = Key.of(tonic.step(), tonic.alteration(), false).fifths();
    return offset == null || Math.abs(fifths + offset) > 7
        ? foreign(scan)
        : new RippleToken.KeyChange(new Key(fifths + offset, offset == -3));
  }

  private static RippleToken partial(Scan scan) {
    return Length.parse(scan.group(1))
        .map(length -> length.carried().inLydown())
        .<RippleToken>map(
            length -> new RippleToken.Setting("pickup", length, "\\partial:" + length))
        .orElseGet(() -> foreign(scan));
  }

  private static RippleToken tempo(Scan scan) {
    String words = scan.group(1).isEmpty() ? "" : ":" + scan.group(1);
    String speed = scan.group(2).isEmpty() ? "" : ":" + scan.group(2) + "=" + scan.group(3);
    return new RippleToken.Command("\\tempo" + words + speed);
  }

  private static RippleToken barline(Scan scan) {
    String written = BARLINES.getOrDefault(scan.group(1), scan.group(1));
    return StructureSyntax.barline(written).isPresent()
        ? new RippleToken.Command(written)
        : foreign(scan);
  }

  private static RippleToken tuplet(Scan scan, int notes, int time) {
    Fraction ratio = Fraction.of(number(scan, notes), number(scan, time));
    return new RippleToken.Open(Block.TUPLET, ratio, null, scan.span());
  }

  private static RippleToken grace(Scan scan) {
    Fraction braces = scan.group(2).isEmpty() ? Fraction.ZERO : Fraction.ONE;
    return new RippleToken.Open(
        GRACES.getOrDefault(scan.group(1), Block.GRACE), braces, null, scan.span());
  }

  private static RippleToken repeat(Scan scan) {
    Block block = scan.group(1).equals("volta") ? Block.REPEAT : Block.UNFOLDED;
    return new RippleToken.Open(block, Fraction.of(number(scan, 2)), null, scan.span());
  }

  private static RippleToken override(Scan scan) {
    String path = scan.group(2) + (scan.group(3).isEmpty() ? "" : "." + scan.group(3));
    String value =
        scan.group(4).replaceFirst("^#(-?[\\d.]+)$", "$1").replaceFirst("^##([tf])$", "$1");
    String argument = value.matches("[^\\s:|]+") ? value : "\"" + value + "\"";
    return path.matches("[A-Za-z]+\\.[-A-Za-z.]+")
        ? new RippleToken.Command(
            (scan.group(1).isEmpty() ? "\\\\" : "\\!\\") + path + ":" + argument)
        : foreign(scan);
  }

  private static RippleToken foreignBlock(Scan scan) {
    scan.takeToClosingBrace();
    return foreign(scan);
  }

  private static RippleToken foreign(Scan scan) {
    return new RippleToken.Foreign(scan.text(), scan.span());
  }

  private static int number(Scan scan, int group) {
    return Integer.parseInt(scan.group(group));
  }

  private static Rule one(String command, Function<Scan, RippleToken> token) {
    return many(command, scan -> List.of(token.apply(scan)));
  }

  private static Rule many(String command, Function<Scan, List<RippleToken>> tokens) {
    return new Rule(Pattern.compile("\\\\" + command), tokens);
  }
}
