package lydown.musicxml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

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

  /** Adds an empty child, and returns the child. */
  Element add(String childName) {
    Element child = new Element(childName);
    children.add(child);
    return child;
  }

  /** Adds a child that holds text, and returns the child. */
  Element add(String childName, Object content) {
    Element child = add(childName);
    child.text = FORBIDDEN.matcher(content.toString()).replaceAll("");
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

  Element set(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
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
