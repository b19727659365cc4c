package lydown.lilypond;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import lydown.music.mark.StyledText;
import lydown.music.page.Matter;
import lydown.music.page.PageLayout;

/** Sets stanzas as text, side by side where two fit, with their numbers in the margin. */
final class VersesWriter {
  /** A letter of the text face, on the generous side, in millimetres. */
  private static final double LETTER = 2.1;

  private VersesWriter() {}

  /** A row is one piece of markup, so a page may turn between rows. */
  static void write(Matter.Verses block, PageLayout layout, String size, Output out) {
    List<Matter.Verse> verses = block.verses();
    int longest =
        verses.stream()
            .flatMap(verse -> verse.lines().stream())
            .mapToInt(VersesWriter::letters)
            .max()
            .orElse(0);
    boolean narrowPaper = layout.paper().matches("[ab][56]") && !layout.landscape();
    int columns =
        verses.size() > 1 && 2 * (longest + 5) * LETTER <= (narrowPaper ? 120 : 190) ? 2 : 1;
    int rows = (verses.size() + columns - 1) / columns;
    out.line("\\markup \\vspace #1");
    out.open("\\markuplist " + size + " {");
    for (int row = 0; row < rows; row++) {
      out.open("\\pad-around #1 \\justify-line { \\null");
      for (int at = row; at < columns * rows; at += rows) {
        // Each verse takes the width of its column's widest, so that they line up.
        List<Matter.Verse> column =
            verses.subList(at - row, Math.min(verses.size(), at - row + rows));
        String widest =
            column.stream()
                .flatMap(verse -> verse.lines().stream())
                .max(Comparator.comparingInt(VersesWriter::letters))
                .map(Markup::styled)
                .orElse("\\null");
        out.line(
            "\\with-dimension-from #X \\line { \"00.\" "
                + widest
                + " } "
                + (at < verses.size() ? verse(verses.get(at)) : "\\null"));
      }
      out.close("\\null }");
    }
    out.close("}");
  }

  private static String verse(Matter.Verse verse) {
    return "\\line { \\with-dimension-from #X \"00.\" \\bold "
        + Markup.string(verse.label())
        + " \\column { "
        + verse.lines().stream().map(Markup::styled).collect(Collectors.joining(" "))
        + " } }";
  }

  private static int letters(StyledText line) {
    return line.runs().stream().mapToInt(run -> run.text().length()).sum();
  }
}
