package lydown.lilypond;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Movement;

/** Writes the cover, the title, the contents and the headings of movements. */
final class TitleWriter {
  static final String CONTENTS_TITLE =
      "\\column { \\abs-fontsize #16 \\fill-line { \"Contents\" } \\vspace #1 }";

  private static final Pattern OWN_ROLE =
      Pattern.compile("(?iu):| by |^(?:arr|tr|trans|transl|trad|harm|bearb|übers)\\b");

  private final Output out;
  private final Book book;
  private final Credits credits;

  TitleWriter(Output out, Book book) {
    this.out = out;
    this.book = book;
    credits = book.credits();
  }

  static String contentsLine(String title, String page) {
    return "\\abs-fontsize #11 \\pad-around #0.3 \\fill-with-pattern #1 #RIGHT . "
        + title
        + " "
        + page;
  }

  void cover() {
    out.open("\\markup \\column {");
    gap(book.layout().landscape() ? 10 : 35);
    centred(credits.composer(), 18, "");
    gap(12);
    centred(credits.title(), 28, "");
    gap(4);
    centred(credits.subtitle(), 16, "\\italic");
    gap(4);
    centred(credits.opus(), 14, "");
    centred(joined(words(), arranger()), 12, "");
    gap(18);
    centred(book.heading(), 20, "\\smallCaps");
    gap(4);
    centred(credits.edition(), 12, "");
    gap(8);
    centred(credits.source(), 10, "\\italic");
    out.close("}");
  }

  /** The block at the head of the first page; false if there is nothing to put in it. */
  boolean title(String label) {
    String left = joined(book.heading(), words(), credits.edition());
    String right = joined(credits.composer(), credits.opus(), arranger());
    if (Stream.of(left, right, credits.title(), credits.subtitle(), credits.source())
        .allMatch(String::isEmpty)) {
      return false;
    }
    out.open(label + "\\markup \\column {");
    centred(credits.title(), 20, "");
    centred(credits.subtitle(), 13, "\\italic");
    centred(credits.source(), 9, "");
    gap(1);
    out.open("\\abs-fontsize #11 \\fill-line {");
    out.line(
        "\\column { "
            + sized(book.heading(), 13, "\\column", book.layout().houseStyle() ? "\\smallCaps" : "")
            + " "
            + (words().isEmpty() ? "" : sized(words(), 11, "\\column", "") + " ")
            + sized(credits.edition(), 10, "\\column", "")
            + " }");
    out.line(right.isEmpty() ? "\\null" : Markup.lines(right, "\\right-column", ""));
    out.close("}");
    gap(2);
    out.close("}");
    return true;
  }

  void contents(List<WriterOptions.ContentsLine> given) {
    if (given.isEmpty()) {
      out.line("\\markuplist \\table-of-contents");
      return;
    }
    out.open("\\markuplist {");
    out.line(CONTENTS_TITLE);
    for (WriterOptions.ContentsLine line : given) {
      // Whoever joins the pieces of the book turns this address into a link.
      String link = "\\with-url \"#page=" + line.page() + "\" ";
      out.line(contentsLine(link + Markup.string(line.title()), link + "\"" + line.page() + "\""));
    }
    out.close("}");
  }

  /** False if the movement has no heading. */
  boolean heading(Movement movement) {
    boolean tacet = movement.parts().isEmpty() && !book.isScore();
    String entry = movement.title().isEmpty() ? movement.name() : movement.title();
    if (!movement.title().isEmpty() || (!entry.isEmpty() && !book.layout().contents())) {
      out.line("\\tocItem \\markup " + Markup.string(entry));
    }
    String source = movement.layout().source();
    if (movement.title().isEmpty() && source.isEmpty() && !tacet) {
      return false;
    }
    out.open("\\markup \\pad-to-box #'(0 . 0) #'(" + (tacet ? "-2" : "0") + " . 3) \\fill-line {");
    out.line(
        "\\line { "
            + sized(movement.title(), 12, "\\column", "\\bold")
            + (tacet ? " \\abs-fontsize #12 \\italic \" tacet\"" : "")
            + " }");
    out.line(source.isEmpty() ? "\\null" : sized(source, 9, "\\right-column", "\\italic"));
    out.close("}");
    return true;
  }

  /** Long lines are wrapped, since a title can be wider than the page. */
  private void centred(String text, int size, String style) {
    int fitting = (book.layout().paper().matches("[ab][56]") ? 640 : 1000) / size;
    for (String line :
        text.replaceAll("(?m)(?=.{" + fitting + "})(.{1," + fitting + "}) ", "$1\n")
            .lines()
            .toList()) {
      out.line("\\pad-around #0.7 \\fill-line { " + sized(line, size, "\\column", style) + " }");
    }
  }

  private void gap(double millimetres) {
    out.line("\\vspace #" + Markup.number(millimetres / (book.layout().staffHeight() * 0.75)));
  }

  private static String sized(String text, int size, String column, String style) {
    return text.isEmpty()
        ? ""
        : "\\abs-fontsize #" + size + " " + Markup.lines(text, column, style);
  }

  private String words() {
    return joined(credits.lyricist(), labelled("tr. ", credits.translator()));
  }

  private String arranger() {
    return labelled("arr. ", credits.arranger());
  }

  /** A credit that tells its own role, as "Harmonised by" or "Satz:" does, gets no label. */
  private static String labelled(String label, String credit) {
    return credit.isEmpty() || OWN_ROLE.matcher(credit).find() ? credit : label + credit;
  }

  private static String joined(String... lines) {
    return Stream.of(lines)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"))
        .strip();
  }
}
