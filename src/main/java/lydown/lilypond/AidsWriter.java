package lydown.lilypond;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.page.ReadingAids;
import lydown.music.page.StaffLayout;
import lydown.text.Resource;
import lydown.turns.TurnPlace;
import lydown.turns.TurnPlaces;

/** Writes what a book's {@link ReadingAids} ask for. */
final class AidsWriter {
  private static final String TURNS =
      Stream.of("plan", "lines", "pages")
          .map(name -> Resource.text("turns/" + name + ".ily"))
          .collect(Collectors.joining("\n"));
  private static final String SEPARATORS = Resource.text("lilypond/separators.ily");
  private static final int LINE = 90;

  private final Book book;
  private final ReadingAids aids;
  private final boolean paged;

  AidsWriter(Book book, WriterOptions options) {
    this.book = book;
    aids = book.layout().aids();
    paged = !options.bare();
  }

  /** It stands before the user's packages and code, so that a page breaker of theirs wins. */
  void pageBreaker(Output out) {
    if (plansTurns()) {
      out.line(TURNS);
      out.open("\\paper { turn-cover =");
      new TitleWriter(out, book).cover();
      out.close("}");
      out.blankLine();
    } else if (book.movements().stream().anyMatch(this::isSeparated)) {
      out.line(SEPARATORS);
    }
  }

  /** By it the page breaker knows the title, which becomes a cover if it is left alone. */
  String titleLabel() {
    return plansTurns() ? "\\label #'turn-title " : "";
  }

  /** After all that the book prints. */
  void end(Output out) {
    if (plansTurns()) {
      out.line("#(turns:note-outlines!)");
    }
  }

  /** Inside the movement's {@code \layout}. */
  void layout(Movement movement, Output out) {
    if (book.movements().stream().anyMatch(tacet -> movement.equals(tacet.lastBars()))) {
      out.line("end-of-tacet = ##t");
    }
    if (isSeparated(movement)) {
      out.line("separated = ##t");
    }
    if (!book.isScore() && aids.restNumbers() && movement.layout().barNumbers()) {
      out.line("\\context { \\Score \\numberedRests }");
    }
    if (plansTurns()) {
      turnCosts(movement, out);
    }
  }

  /** Staves that come and go need their names even in a small ensemble. */
  boolean hasShortNames(Movement movement) {
    boolean comeAndGo =
        movement.parts().size() > 2
            && movement.parts().stream()
                .anyMatch(part -> part.layout().whenEmpty() != StaffLayout.WhenEmpty.SHOW);
    return holds(aids.shortNames(), movement)
        || (comeAndGo && aids.shortNames() == ReadingAids.Showing.AUTO);
  }

  private void turnCosts(Movement movement, Output out) {
    String place =
        Stream.of(book.heading(), movement.title())
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(", "));
    out.line("turn-place = " + Markup.string(place));
    out.open("turn-costs = #'(");
    for (TurnPlace turn : TurnPlaces.of(movement, Objects.requireNonNull(book.part()))) {
      String verdicts = (turn.quick() ? " quick" : "") + (turn.bad() ? " bad" : "");
      out.word("(" + turn.time() + " " + turn.cost() + verdicts + ")");
      if (out.column() > LINE) {
        out.endLine();
      }
    }
    out.close(")");
  }

  private boolean plansTurns() {
    return paged && !book.isScore() && aids.plannedTurns();
  }

  private boolean isSeparated(Movement movement) {
    return paged && book.isScore() && holds(aids.separators(), movement);
  }

  private static boolean holds(ReadingAids.Showing showing, Movement movement) {
    int singers =
        (int) movement.parts().stream().filter(part -> part.instrument().isVoice()).count();
    return showing.holdsFor(singers, movement.parts().size() - singers);
  }
}
