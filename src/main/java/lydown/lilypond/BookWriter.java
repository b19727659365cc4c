package lydown.lilypond;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Movement;
import lydown.music.mark.StyledText;
import lydown.music.page.Matter;
import lydown.music.page.PageBreak;
import lydown.music.page.PageLayout;
import org.jspecify.annotations.Nullable;

/** Writes a book's pieces in their order, with the page breaks between them. */
final class BookWriter {
  private static final double TEXT_STAFF_POINTS = 20;

  private final Output out = new Output();
  private final Book book;
  private final WriterOptions options;
  private final TitleWriter titles;
  private final AidsWriter aids;
  private final Set<String> takenNames = new HashSet<>();

  /** Whether something stands on the current page, so that a break would leave no page empty. */
  private boolean pageBegun;

  private boolean breakDue;
  private boolean anythingPrinted;

  private BookWriter(Book book, WriterOptions options) {
    this.book = book;
    this.options = options;
    titles = new TitleWriter(out, book);
    aids = new AidsWriter(book, options);
  }

  static Output body(Book book, WriterOptions options) {
    BookWriter writer = new BookWriter(book, options);
    book.matter().includes().forEach(writer.out::code);
    if (!options.bare() && options.stretch().isStart()) {
      writer.front();
    }
    for (int index = 0; index < book.movements().size(); index++) {
      writer.movement(book.movements().get(index), index == 0);
    }
    if (!options.bare() && options.stretch().reachesEnd()) {
      writer.text(book.matter().outro());
    }
    if (!writer.anythingPrinted) {
      writer.out.line("\\markup \" \"");
    }
    if (!options.bare()) {
      // LilyPond makes PDF bookmarks only of the entries that a table of contents has put here.
      writer.out.line("\\paper { label-alist-table = #(toc-items) }");
    }
    writer.aids.end(writer.out);
    return writer.out;
  }

  private void front() {
    PageLayout layout = book.layout();
    boolean titleAlone =
        !EnumSet.of(PageBreak.NONE, PageBreak.AFTER).contains(layout.start())
            && !layout.contents()
            && book.matter().intro().isEmpty()
            && !book.credits().title().isEmpty();
    if (layout.cover() || titleAlone) {
      beginPrinting();
      titles.cover();
      breakDue = true;
    } else if (!bringsOwnTitle() && titles.title(aids.titleLabel())) {
      beginPrinting();
    }
    if (layout.contents()) {
      beginPrinting();
      titles.contents(options.stretch().contents());
      breakDue = true;
    }
    text(book.matter().intro());
    breakBefore(layout.start());
  }

  /** A work that gives no credits but starts with an included file has its title page there. */
  private boolean bringsOwnTitle() {
    return book.credits().equals(Credits.NONE)
        && book.movements().stream()
            .limit(1)
            .flatMap(first -> first.matter().includes().stream())
            .anyMatch(code -> code.text().contains("\\pageBreak"));
  }

  private void movement(Movement movement, boolean first) {
    MovementVariables variables =
        new MovementVariables(movement, options.highlighted(), takenNames);
    PageBreak pageBreak = options.bare() ? PageBreak.NONE : movement.layout().pageBreak();
    out.blankLine();
    out.line(
        "%%% " + Markup.string(movement.title().isEmpty() ? movement.name() : movement.title()));
    out.blankLine();
    // The first movement's own break would leave the title alone on its page.
    if (!first || !book.matter().intro().isEmpty() || pageBreak == PageBreak.BLANK_PAGE_BEFORE) {
      breakBefore(pageBreak);
    }
    if (!movement.matter().includes().isEmpty()) {
      beginPrinting();
      movement.matter().includes().forEach(out::code);
    }
    variables.write(EnumSet.allOf(LilyPondWriter.Variables.class), out);
    if (!options.bare()) {
      heading(movement);
    }
    if (!movement.parts().isEmpty()) {
      beginPrinting();
      new ScoreWriter(out, book, variables.movement(), variables, aids).write();
    }
    if (!options.bare()) {
      lastBars(movement.lastBars());
      text(movement.matter().outro());
    }
    if (movement.layout().spaceAfter() > 0) {
      out.line("\\markup \\vspace #" + Markup.number(movement.layout().spaceAfter()));
    }
    breakDue |= pageBreak == PageBreak.AFTER || pageBreak == PageBreak.BEFORE_AND_AFTER;
  }

  private void lastBars(@Nullable Movement cue) {
    if (cue != null) {
      MovementVariables variables = new MovementVariables(cue, Set.of(), takenNames);
      out.line("\\noPageBreak");
      variables.write(EnumSet.allOf(LilyPondWriter.Variables.class), out);
      new ScoreWriter(out, book, cue, variables, aids).write();
    }
  }

  private void heading(Movement movement) {
    text(movement.matter().intro());
    beginPrinting();
    boolean keepWithMusic = !movement.parts().isEmpty();
    if (titles.heading(movement) && keepWithMusic) {
      out.line("\\noPageBreak");
    }
    movement.matter().underTitle().forEach(out::code);
    if (!movement.matter().underTitle().isEmpty() && keepWithMusic) {
      out.line("\\noPageBreak");
    }
  }

  private void breakBefore(PageBreak kind) {
    switch (kind) {
      case BEFORE, BEFORE_AND_AFTER -> breakDue = true;
      case BLANK_PAGE_BEFORE -> {
        breakDue = true;
        beginPrinting();
        out.line("\\markup \" \"");
        breakDue = true;
      }
      case BOOKPART_BEFORE -> {
        out.line("\\newBookpart");
        pageBegun = false;
      }
      case NONE, AFTER -> {}
    }
  }

  private void beginPrinting() {
    if (breakDue && pageBegun) {
      out.line("\\pageBreak");
    }
    breakDue = false;
    pageBegun = true;
    anythingPrinted = true;
  }

  private void text(List<Matter.Block> blocks) {
    // Text is as large in a score with small staves as in a part.
    double scale = TEXT_STAFF_POINTS / PaperWriter.points(book.layout().staffHeight());
    String size =
        "\\override-lines #'((font-size . "
            + Markup.number(6 * Math.log(scale) / Math.log(2))
            + ") (baseline-skip . "
            + Markup.number(2.8 * scale)
            + ") (word-space . "
            + Markup.number(0.6 * scale)
            + "))";
    for (Matter.Block block : blocks) {
      if (block instanceof Matter.NewPage) {
        breakDue = true;
        continue;
      }
      beginPrinting();
      if (block instanceof Matter.Space space) {
        out.line("\\markup \\vspace #" + Markup.number(space.lines() * scale * 0.8));
      } else if (block instanceof Matter.Paragraph paragraph) {
        paragraph(paragraph, size);
      } else if (block instanceof Matter.Columns columns) {
        columns(columns, size);

      } else if (block instanceof Matter.Verses verses) {
        VersesWriter.write(verses, book.layout(), size, out);
      }
    }
  }

  private void columns(Matter.Columns columns, String size) {
    out.open("\\markuplist " + size + " \\titled-columns " + Markup.string(columns.title()) + " {");
    for (List<StyledText> row : columns.rows()) {
      int last = row.size() - 1;
      String cells = row.stream().limit(last).map(Markup::styled).collect(Collectors.joining(" "));
      out.line(
          "\\line { "
              + cells
              + " \\wordwrap { "
              + String.join(" ", Markup.split(row.get(last), "\\s+"))
              + " } }");
    }
    out.close("}");
  }

  private void paragraph(Matter.Paragraph paragraph, String size) {
    out.open(
        "\\markuplist "
            + size
            + (paragraph.centred() ? " \\column-lines {" : " \\justified-lines {"));
    if (paragraph.centred()) {
      out.line("\\fill-line { " + Markup.styled(paragraph.text()) + " }");
    } else {
      for (String word : Markup.split(paragraph.text(), "\\s+")) {
        out.word(word);
        if (out.column() > 80) {
          out.endLine();
        }
      }
    }
    out.close("}");
  }
}
