package lydown.importing.xml;

import java.util.ArrayList;
import java.util.List;

/** An element with what is in it. What is missing reads as empty, so paths need no checks. */
public final class Tag {
  private static final Tag NONE = new Tag("", new String[0], 0, 0);
  private static final int LONGEST_QUOTE = 30;

  private final String name;

  /** Names and values in turn. */
  private final String[] attributes;

  private final int line;
  private final int column;
  private List<Tag> children = List.of();
  private String text = "";

  Tag(String name, String[] attributes, int line, int column) {
    this.name = name;
    this.attributes = attributes;
    this.line = line;
    this.column = column;
  }

  void add(Tag child) {
    if (children.isEmpty()) {
      children = new ArrayList<>();
    }
    children.add(child);
  }

  void setText(String content) {
    text = content;
  }

  public String name() {
    return name;
  }

  public boolean exists() {
    return !name.isEmpty();
  }

  public String attribute(String key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(key)) {
        return attributes[i + 1].strip();
      }
    }
    return "";
  }

  public boolean is(String key, String value) {
    return attribute(key).equals(value);
  }

  public List<Tag> children() {
    return children;
  }

  public List<Tag> children(String childName) {
    List<Tag> named = new ArrayList<>();
    for (Tag child : children) {
      if (child.name.equals(childName)) {
        named.add(child);
      }
    }
    return named;
  }

  /** The first of that name. */
  public Tag child(String childName) {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).name.equals(childName)) {
        return children.get(i);
      }
    }
    return NONE;
  }

  public boolean has(String childName) {
    return child(childName).exists();
  }

  /** With the white space at its ends, which matters between pieces of one text. */
  public String rawText() {
    return text;
  }

  public String text() {
    return text.strip();
  }

  public String text(String childName) {
    return child(childName).text();
  }

  public XmlFault fault(String message) {
    return new XmlFault(line, column, message);
  }

  /** The fault that its text is not what it should be. */
  public XmlFault isNot(String expected) {
    String value = text().replaceAll("\\s+", " ");
    String quote = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value;
    return fault("<%s> should hold %s, and not '%s'".formatted(name, expected, quote));
  }
}
