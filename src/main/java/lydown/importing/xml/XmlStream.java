package lydown.importing.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/**
 * Walks down the large elements of a document and hands over the small ones whole, so that the
 * document is never in memory. It reads no DTD and no entity that the document declares.
 */
public final class XmlStream {
  private static final int DEEPEST = 32;
  private static final int MOST_ELEMENTS = 6_000_000;
  private static final int MOST_IN_ONE = 50_000;
  private static final int LONGEST_TEXT = 100_000;
  private static final String[] NO_ATTRIBUTES = {};

  private final XmlCharacters characters;
  private final XMLStreamReader parser;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> namedCharacters = new HashMap<>();
  private int depth;
  private int elements;
  private int elementsBeforeWhole;

  XmlStream(XmlCharacters characters) {
    this.characters = characters;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      parser = factory.createXMLStreamReader(characters);
    } catch (XMLStreamException broken) {
      throw fault(broken);
    }
  }

  /**
   * The start of the next element inside the current one, which it then becomes; or null at the
   * current one's end. Follow it with {@link #whole}, or with more calls until this gives null.
   */
  public @Nullable Tag enter() {
    while (true) {
      switch (advance()) {
        case XMLStreamConstants.START_ELEMENT -> {
          return started();
        }
        case XMLStreamConstants.END_ELEMENT, XMLStreamConstants.END_DOCUMENT -> {
          depth--;
          return null;
        }
        default -> {}
      }
    }
  }

  /** Reads the rest of the element that was just entered. */
  public Tag whole(Tag entered) {
    elementsBeforeWhole = elements;
    return filled(entered);
  }

  /** Whether some bytes were not in the encoding that the file states. */
  public boolean guessedEncoding() {
    return characters.guessed();
  }

  private Tag filled(Tag tag) {
    text.setLength(0);
    while (true) {
      switch (advance()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (elements - elementsBeforeWhole > MOST_IN_ONE) {
            throw here("one element is over the limit of 50,000 elements inside it");
          }
          tag.add(filled(started()));
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (tag.children().isEmpty()) {
            text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
          }
        }
        case XMLStreamConstants.ENTITY_REFERENCE -> text.append(character(parser.getLocalName()));
        case XMLStreamConstants.END_ELEMENT -> {
          depth--;
          if (tag.children().isEmpty()) {
            tag.setText(text.toString());
          }
          text.setLength(0);
          return tag;
        }
        default -> {}
      }
      if (text.length() > LONGEST_TEXT) {
        throw here("this text is over the limit of 100,000 characters");
      }
    }
  }

  private Tag started() {
    if (++depth > DEEPEST) {
      throw here("the elements are nested deeper than the limit of " + DEEPEST + " levels");
    }
    if (++elements > MOST_ELEMENTS) {
      throw here("the file is over the limit of 6,000,000 elements");
    }
    int count = parser.getAttributeCount();
    String[] attributes = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
    for (int i = 0; i < count; i++) {
      attributes[2 * i] = parser.getAttributeLocalName(i);
      attributes[2 * i + 1] = parser.getAttributeValue(i);
    }
    String name = parser.getLocalName();
    Location place = parser.getLocation();
    return new Tag(
        name.substring(name.indexOf(':') + 1),
        attributes,
        place.getLineNumber() + characters.skippedLines(),
        place.getColumnNumber());
  }

  /** MusicXML's DTD declares HTML's names for accented letters, which Markdown knows too. */
  private String character(String name) {
    String reference = "&" + name + ";";
    String letter =
        namedCharacters.computeIfAbsent(
            reference,
            unknown ->
                org.commonmark.parser.Parser.builder()
                            .build()
                            .parse(unknown)
                            .getFirstChild()
                            .getFirstChild()
                        instanceof Text known
                    ? known.getLiteral()
                    : unknown);
    if (letter.length() > 2) {
      throw here("the entity " + reference + " is not read, for safety; put its text in its place");
    }
    return letter;
  }

  private int advance() {
    try {
      characters.startPiece();
      return parser.next();
    } catch (XMLStreamException broken) {
      throw fault(broken);
    } catch (XmlFault limit) {
      throw limit.hasPlace() ? limit : here(String.valueOf(limit.getMessage()));
    } catch (MissingResourceException wordless) {
      // The JDK lacks the message for some faults in a document type.
      throw here("this is not well-formed XML");
    }
  }

  private XmlFault here(String message) {
    Location place = parser.getLocation();
    return new XmlFault(
        place.getLineNumber() + characters.skippedLines(), place.getColumnNumber(), message);
  }

  private XmlFault fault(XMLStreamException broken) {
    if (broken.getNestedException() instanceof IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*?Message: ", "").strip();
    String message =
        elements == 0
            ? "this is not an XML file (" + cause + ")"
            : characters.ended()
                ? "the file stops before its end; it may not have been copied or saved whole"
                : "this is not well-formed XML: " + cause;
    Location place = broken.getLocation();
    return place == null
        ? new XmlFault(message)
        : new XmlFault(
            Math.max(1, place.getLineNumber()) + characters.skippedLines(),
            Math.max(1, place.getColumnNumber()),
            message);
  }
}
