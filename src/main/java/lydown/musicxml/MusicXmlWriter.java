package lydown.musicxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Movement;
import lydown.music.Part;

/**
 * Writes a book as one partwise MusicXML document. Movements follow one another, each on a new
 * page, and a part rests through those that it has no share in.
 */
public final class MusicXmlWriter {
  private static final String DOCTYPE =
      "\n<!DOCTYPE score-partwise PUBLIC \"-//Recordare//DTD MusicXML 4.0 Partwise//EN\""
          + " \"http://www.musicxml.org/dtds/partwise.dtd\">";

  private MusicXmlWriter() {}

  /** Leaves the stream open. Interrupting the thread cancels it. */
  public static void write(Book book, OutputStream out) throws IOException {
    Element score = score(book);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeDTD(DOCTYPE);
      score.writeTo(xml, "\n");
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.flush();
  }

  private static Element score(Book book) throws IOException {
    List<Movement> movements =
        book.movements().stream().filter(movement -> !movement.end().isZero()).toList();
    if (movements.isEmpty()) {
      throw new IOException("there is no music to write");
    }
    List<Part> parts = book.withMovements(movements).parts();
    Element score = new Element("score-partwise").set("version", "4.0");
    addCredits(score, book.credits(), movements.size() == 1 ? movements.get(0).title() : "");
    PageDefaults page = new PageDefaults(book.layout(), movements.get(0).layout().staffHeight());
    page.addTo(score);
    PartList.addTo(score, parts, movements);
    List<MovementPlan> plans =
        IntStream.range(0, movements.size())
            .mapToObj(index -> new MovementPlan(movements.get(index), index + 1))
            .toList();
    for (int place = 0; place < parts.size(); place++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("cancelled");
      }
      Element part = score.add("part").set("id", PartList.idOf(place));
      new PartWriter(part, parts.get(place), place, page).write(plans);
    }
    return score;
  }

  private static void addCredits(Element score, Credits credits, String movementTitle) {
    ifGiven(credits.opus(), opus -> score.child("work").add("work-number", opus));
    ifGiven(credits.title(), title -> score.child("work").add("work-title", title));
    ifGiven(
        movementTitle.isEmpty() ? credits.subtitle() : movementTitle,
        title -> score.add("movement-title", title));
    Element origin = score.add("identification");
    ifGiven(credits.composer(), name -> origin.add("creator", name).set("type", "composer"));
    ifGiven(credits.lyricist(), name -> origin.add("creator", name).set("type", "lyricist"));
    ifGiven(credits.translator(), name -> origin.add("creator", name).set("type", "translator"));
    ifGiven(credits.arranger(), name -> origin.add("creator", name).set("type", "arranger"));
    ifGiven(credits.edition(), name -> origin.add("creator", name).set("type", "editor"));
    ifGiven(credits.copyright(), rights -> origin.add("rights", rights));
    origin.add("encoding").add("software", "Lydown Studio");
    ifGiven(credits.source(), source -> origin.add("source", source));
  }

  private static void ifGiven(String text, Consumer<String> use) {
    if (!text.isBlank()) {
      use.accept(text);
    }
  }
}
