package lydown.musicxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import lydown.music.Book;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Written MusicXML, checked against the schema and read back as another program would. */
public record Score(Document document) {
  private static final Schema SCHEMA = schema();

  /** A pitch and its time in whole notes; tied notes are one. */
  record Sounding(Fraction start, Fraction end, Pitch pitch) {}

  public static Score of(Book book) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MusicXmlWriter.write(book, out);
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document document =
        factory.newDocumentBuilder().parse(new ByteArrayInputStream(out.toByteArray()));
    SCHEMA.newValidator().validate(new DOMSource(document));
    return new Score(document);
  }

  List<String> texts(String path) throws Exception {
    NodeList found =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return listed(found).stream()
        .map(node -> node.getTextContent().replaceAll("\\s*\\n\\s*", " ").strip())
        .toList();
  }

  List<Sounding> notesOf(int part) {
    List<Sounding> notes = new ArrayList<>();
    Fraction now = Fraction.ZERO;
    Fraction start = now;
    long divisions = 0;
    for (Node measure : children(document.getElementsByTagName("part").item(part), "measure")) {
      for (Node node : listed(measure.getChildNodes())) {
        divisions = Long.parseLong(text(node, "divisions", Long.toString(divisions)));
        Fraction length =
            Fraction.of(Long.parseLong(text(node, "duration", "0")), Math.max(1, 4 * divisions));
        switch (node.getNodeName()) {
          case "backup" -> now = now.minus(length);
          case "forward" -> now = now.plus(length);
          case "note" -> {
            start = children(node, "chord").isEmpty() ? now : start;
            now = start.plus(length);
            add(notes, node, start, now);
          }
          default -> {}
        }
      }
    }
    return notes;
  }

  private static void add(List<Sounding> notes, Node note, Fraction start, Fraction end) {
    for (Node written :
        children(note, "cue").isEmpty() ? children(note, "pitch") : List.<Node>of()) {
      Pitch pitch =
          new Pitch(
              Integer.parseInt(text(written, "octave", "")),
              Pitch.stepOf(text(written, "step", "").charAt(0)),
              Integer.parseInt(text(written, "alter", "0")));
      boolean tied =
          children(note, "tie").stream()
              .anyMatch(
                  tie -> tie.getAttributes().getNamedItem("type").getNodeValue().equals("stop"));
      append(notes, new Sounding(start, end, pitch), tied);
    }
  }

  /** Lengthens the note that it is tied from, if there is one. */
  static void append(List<Sounding> notes, Sounding next, boolean tied) {
    for (int index = notes.size() - 1; tied && index >= 0; index--) {
      Sounding earlier = notes.get(index);
      if (earlier.pitch.equals(next.pitch) && earlier.end.equals(next.start)) {
        notes.set(index, new Sounding(earlier.start, next.end, next.pitch));
        return;
      }
    }
    notes.add(next);
  }

  private static String text(Node node, String child, String otherwise) {
    return children(node, child).stream().map(Node::getTextContent).findFirst().orElse(otherwise);
  }

  private static List<Node> children(Node node, String name) {
    return listed(node.getChildNodes()).stream()
        .filter(child -> child.getNodeName().equals(name))
        .toList();
  }

  private static List<Node> listed(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }

  /** The library loosens the schema in places, and keeps the original there as a comment. */
  private static String original() {
    try (InputStream in = Score.class.getResourceAsStream("/META-INF/jaxb/xsd/musicxml.xsd")) {
      return new String(in.readAllBytes(), UTF_8)
          .replaceAll("(?s)<!--\\s*HB-old(.*?)-->\\s*<!-- HB-new -->.*?<!-- HB-end -->", "$1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The library has the schema, but not the two small ones that it imports. */
  private static Schema schema() {
    Source[] sources = {
      attributes(XMLConstants.XML_NS_URI, "lang", "space"),
      attributes(
          "http://www.w3.org/1999/xlink", "href", "type", "role", "title", "show", "actuate"),
      new StreamSource(new StringReader(original()))
    };
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      return factory.newSchema(sources);
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static Source attributes(String namespace, String... names) {
    StringBuilder text = new StringBuilder();
    text.append(
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='" + namespace + "'>");
    for (String name : names) {
      text.append("<attribute name='").append(name).append("' type='string'/>");
    }
    return new StreamSource(new StringReader(text + "</schema>"));
  }
}
