package lydown.lilypond;

import java.util.HashSet;
import java.util.Set;
import lydown.music.Book;
import lydown.text.Resource;

/** Writes LilyPond text that needs no other file. */
public final class LilyPondWriter {
  /** The kinds of variable. */
  public enum Variables {
    MUSIC,
    LYRICS,
    FIGURES
  }

  private static final String VERSION = "\\version \"2.24.0\"";
  private static final String HOUSE_STYLE = Resource.text("lilypond/house-style.ily");

  private LilyPondWriter() {}

  public static LilyPondSource write(Book book, WriterOptions options) {
    Output body = BookWriter.body(book, options);
    Output out = new Output();
    out.line(VERSION);
    out.line(
        "#(set-global-staff-size "
            + Markup.number(PaperWriter.points(book.layout().staffHeight()))
            + ")");
    book.environment()
        .definitions()
        .forEach((name, code) -> out.line("#(define lydown:" + name + " " + code + ")"));
    out.blankLine();
    if (book.layout().houseStyle() && options.builtInHouseStyle()) {
      out.line(HOUSE_STYLE);
    }
    new AidsWriter(book, options).pageBreaker(out);
    if (!options.prelude().isEmpty()) {
      out.line(options.prelude());
    }
    PaperWriter.write(book, options, out);
    return withDefinitions(out, body).source();
  }

  /** Only the named variables of these kinds, for use in a file of one's own. */
  public static String variables(Book book, Set<Variables> kinds) {
    Output body = new Output();
    Set<String> taken = new HashSet<>();
    book.movements()
        .forEach(movement -> new MovementVariables(movement, Set.of(), taken).write(kinds, body));
    Output out = new Output();
    out.line(VERSION);
    out.blankLine();
    return withDefinitions(out, body).text();
  }

  private static Output withDefinitions(Output head, Output body) {
    String text = body.text();
    Renames.definitionsFor(text).lines().forEach(head::line);
    Definitions.writeThoseUsedIn(text, head);
    head.add(body);
    return head;
  }
}
