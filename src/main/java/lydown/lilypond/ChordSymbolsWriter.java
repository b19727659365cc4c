package lydown.lilypond;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.Harmony;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;

/** Writes chord symbols as the user spelled them; LilyPond's own names would differ. */
final class ChordSymbolsWriter {
  private static final Pattern ACCIDENTAL = Pattern.compile("(?<=[b#])|(?=[b#])");

  private ChordSymbolsWriter() {}

  static void write(ChordSymbols chords, MovementContext movement, Output out) {
    List<ChordSymbols.Symbol> symbols = chords.entries();
    Fraction first = symbols.get(0).start();
    if (!first.isZero()) {
      out.line("s" + Spellings.length(first));
    }
    for (int at = 0; at < symbols.size(); at++) {
      ChordSymbols.Symbol symbol = symbols.get(at);
      Fraction end = at + 1 < symbols.size() ? symbols.get(at + 1).start() : movement.end();
      Pitch root = symbol.harmony().root();
      if (movement.highlighted().contains(symbol.span())) {
        out.word("\\changed");
      }
      out.word("\\once \\override ChordName.text = \\markup " + markup(symbol.harmony()));
      out.word(
          (root == null ? "r" : Spellings.name(root)) + Spellings.length(end.minus(symbol.start())),
          symbol.span());
      out.endLine();
    }
  }

  private static String markup(Harmony harmony) {
    Pitch root = harmony.root();
    Pitch bass = harmony.bass();
    if (root == null) {
      return Markup.string(harmony.toString());
    }
    // The word for a triad's quality stands on the line, and the figures above it.
    String word = harmony.suffix().replaceFirst("^(m(?!a)(?:in?)?|dim|aug|[-+])?.*", "$1");
    String figures = harmony.suffix().substring(word.length());
    return "\\concat { "
        + withAccidentals(Harmony.name(root))
        + (word.isEmpty() ? "" : " " + Markup.string(word))
        + (figures.isEmpty()
            ? ""
            : " \\raise #0.7 \\fontsize #-2 \\concat { " + withAccidentals(figures) + " }")
        + (bass == null ? "" : " " + withAccidentals("/" + Harmony.name(bass)))
        + " }";
  }

  private static String withAccidentals(String text) {
    return ACCIDENTAL
        .splitAsStream(text)
        .map(
            piece ->
                switch (piece) {
                  case "b" -> "\\hspace #0.15 \\raise #0.4 \\fontsize #-3 \\flat";
                  case "#" -> "\\hspace #0.15 \\raise #0.7 \\fontsize #-3 \\sharp";
                  default -> Markup.string(piece);
                })
        .collect(Collectors.joining(" "));
  }
}
