package lydown.syntax;

import java.util.List;
import java.util.regex.Pattern;
import lydown.music.Note;
import lydown.music.Note.Accidental;
import lydown.music.pitch.Pitch;
import lydown.syntax.Terminal.Match;
import lydown.text.Span;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Notes, chords and rests. */
final class NoteSyntax {
  private static final int MOST_BARS = 9999;
  private static final int MOST_TONES = 24;
  private static final String TONE = "[a-g][+#♯\\-ß♭h',]*+[!?^]*+";
  private static final String OWN_SIGNS = "(?:~|\\\\harmonic|\\\\head:[a-z]++)*+";
  private static final Pattern CHORD_TONE = Pattern.compile("(" + TONE + ")(" + OWN_SIGNS + ")");
  static final String WHOLE_CHORD = "<(?: *+" + TONE + OWN_SIGNS + ")++ *>";

  static final Parser<Draft> NOTE =
      Terminal.of(
          Token.Kind.PITCH,
          "abcdefg",
          TONE,
          match ->
              new Item.Note(
                  List.of(tone(match.text(), null, false, match.span())), false, match.span()));

  static final Parser<Draft> CHORD =
      Terminal.of(Token.Kind.PITCH, "<", WHOLE_CHORD, NoteSyntax::chord);

  static final Parser<Draft> REPETITION =
      Terminal.of(
          Token.Kind.PITCH,
          "@&",
          ".",
          match ->
              match.text().equals("@")
                  ? new Item.SamePitch(match.span())
                  : new Item.TiedRepeat(match.span()));

  static final Parser<Draft> REST =
      Terminal.of(
          Token.Kind.REST,
          "rs",
          ".",
          match -> new Item.Rest(match.text().equals("r"), match.span()));

  static final Parser<Draft> BAR_REST =
      Terminal.of(Token.Kind.REST, "RS", "(.)(?:\\*(\\d+))?", NoteSyntax::barRest);

  private NoteSyntax() {}

  private static Item barRest(Match match) {
    int count = match.group(2).isEmpty() ? 1 : match.number(2, 1, MOST_BARS, "the number of bars");
    return new Item.BarRest(count, match.group(1).equals("R"), match.span());
  }

  private static Item chord(Match match) {
    int start = match.matcher().start();
    List<Item.Tone> tones =
        CHORD_TONE
            .matcher(match.text())
            .results()
            .map(
                at ->
                    tone(
                        at.group(1),
                        shape(at.group(2), match),
                        at.group(2).contains("~"),
                        match.line().span(start + at.start(), start + at.end(1))))
            .toList();
    if (tones.size() > MOST_TONES) {
      throw match.fault("this chord is over the limit of " + MOST_TONES + " notes");
    }
    return new Item.Note(tones, true, match.span());
  }

  private static Note.@Nullable Shape shape(String signs, Match match) {
    String word = signs.replaceAll("~|\\\\(?:head:)?", "");
    return word.isEmpty()
        ? null
        : Note.Shape.named(word)
            .orElseThrow(() -> match.fault(Commands.named("head").orElseThrow().usage()));
  }

  private static Item.Tone tone(String text, Note.@Nullable Shape shape, boolean tied, Span span) {
    int shift = 0;
    int octaves = 0;
    Accidental shown = Accidental.AS_NEEDED;
    for (int at = 1; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '+', '#', '♯' -> shift++;
        case '-', 'ß', '♭' -> shift--;
        case '\'' -> octaves++;
        case ',' -> octaves--;
        case '!' -> shown = shown == Accidental.AS_NEEDED ? Accidental.FORCED : shown;
        case '?' -> shown = Accidental.CAUTIONARY;
        case '^' -> shown = Accidental.FICTA;
        default -> {}
      }
    }
    return new Item.Tone(
        Pitch.stepOf(text.charAt(0)), shift, text.contains("h"), octaves, shown, shape, tied, span);
  }
}
