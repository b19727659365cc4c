package lydown.musicxml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import lydown.music.mark.Mark;

/** An XML element that is being put together. It holds either text or other elements. */
final class Element {
  /** XML has no way to write these, even escaped. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private String text = "";

  Element(String name) {
    this.name = name;
  }

  /** To three places at most, and never with an exponent. */
  static String decimal(double number) {
    return BigDecimal.valueOf(number)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** MusicXML's word for a constant that is named after it. */
  static String wordFor(Enum<?> constant, char between) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', between);
  }

  /** Adds an empty child, and returns the child. */
  Element add(String childName) {
    Element child = new Element(childName);
    children.add(child);
    return child;
  }

  /** Adds a child that holds text, and returns the child. */
  Element add(String childName, Object content) {
    Element child = add(childName);
    child.text = allowed(content);
    return child;
  }

  /** Adds a child that holds text, and returns this element. */
  Element with(String childName, Object content) {
    add(childName, content);
    return this;
  }

  /** The last child of that name, which is added if there is none. */
  Element child(String childName) {
    return children.stream()
        .filter(child -> child.name.equals(childName))
        .reduce((first, second) -> second)
        .orElseGet(() -> add(childName));
  }

  boolean isFilled() {
    return !children.isEmpty();
  }

  /** Adds the other, unless it has nothing in it. */
  void addIfFilled(Element other) {
    if (other.isFilled()) {
      children.add(other);
    }
  }

  void append(Element other) {
    children.add(other);
  }

  Element set(String attribute, Object value) {
    attributes.put(attribute, allowed(value));
    return this;
  }

  /** Sets the side of the staff, if one was chosen. */
  Element placed(Mark.Placement placement) {
    return placement == Mark.Placement.AUTO
        ? this
        : set("placement", placement == Mark.Placement.BELOW ? "below" : "above");
  }

  Element dashedIf(boolean dashed) {
    return dashed ? set("line-type", "dashed") : this;
  }

  private static String allowed(Object content) {
    return content instanceof Number
        ? content.toString()
        : FORBIDDEN.matcher(content.toString()).replaceAll("");
  }

  void writeTo(XMLStreamWriter out, String lineStart) throws XMLStreamException {
    out.writeCharacters(lineStart);
    boolean empty = children.isEmpty() && text.isEmpty();
    if (empty) {
      out.writeEmptyElement(name);
    } else {
      out.writeStartElement(name);
    }
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    if (!empty) {
      for (Element child : children) {
        child.writeTo(out, lineStart + "  ");
      }
      out.writeCharacters(children.isEmpty() ? text : lineStart);
      out.writeEndElement();
    }
  }
}
