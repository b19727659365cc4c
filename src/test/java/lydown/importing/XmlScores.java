package lydown.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.music.Book;
import lydown.translation.Translation;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** Small MusicXML scores for tests. A quarter is 12 ticks unless a test says otherwise. */
final class XmlScores {
  static final String FOUR_FOUR = attributes("<divisions>12</divisions>" + time(4, 4));
  static final String PIANO =
      attributes("<divisions>12</divisions>" + time(4, 4) + "<staves>2</staves>");
  static final String SLUR = notations("<slur type='start'/>");
  static final String SLUR_END = notations("<slur type='stop'/>");
  static final String TIE = "<tie type='start'/>";
  static final String FINAL = "<barline><bar-style>light-heavy</bar-style></barline>";
  static final String REPEAT = "<barline><repeat direction='backward'/></barline>";

  private XmlScores() {}

  /** One part with these bars. */
  static String score(String name, String... bars) {
    return score("", List.of(name), List.of(List.of(bars)));
  }

  /** A bar that does not start with its own tag is numbered by its place. */
  static String score(String head, List<String> names, List<List<String>> parts) {
    StringBuilder xml =
        new StringBuilder(
            "<?xml version='1.0' encoding='UTF-8'?>\n<score-partwise>\n" + head + "<part-list>");
    for (int part = 0; part < names.size(); part++) {
      xml.append(
          "<score-part id='P%d'><part-name>%s</part-name></score-part>"
              .formatted(part, names.get(part)));
    }
    xml.append("</part-list>\n");
    for (int part = 0; part < names.size(); part++) {
      xml.append("<part id='P").append(part).append("'>\n");
      int number = 0;
      for (String bar : parts.get(part)) {
        number++;
        xml.append(bar.startsWith("<measure") ? "" : "<measure number='" + number + "'>")
            .append(bar)
            .append("</measure>\n");
      }
      xml.append("</part>\n");
    }
    return xml + "</score-partwise>\n";
  }

  /** A pitch such as {@code C4}, or {@code r} for a rest. */
  static String note(String pitch, int ticks, String... more) {
    String sound =
        pitch.equals("r")
            ? "<rest/>"
            : "<pitch><step>%s</step><octave>%s</octave></pitch>"
                .formatted(pitch.charAt(0), pitch.charAt(1));
    return "<note>"
        + sound
        + (ticks > 0 ? "<duration>" + ticks + "</duration>" : "<grace/>")
        + String.join("", more)
        + "</note>";
  }

  static String back(int ticks) {
    return "<backup><duration>" + ticks + "</duration></backup>";
  }

  static String voice(int number, int staff, String stem) {
    return "<voice>%d</voice><stem>%s</stem><staff>%d</staff>".formatted(number, stem, staff);
  }

  static String tuplet(String type, int actual, int normal) {
    return "<type>%s</type><time-modification><actual-notes>%d</actual-notes><normal-notes>%d</normal-notes></time-modification>"
        .formatted(type, actual, normal);
  }

  static String sung(String text) {
    return "<lyric><text>" + text + "</text></lyric>";
  }

  static String attributes(String inside) {
    return "<attributes>" + inside + "</attributes>";
  }

  static String time(int beats, int unit) {
    return "<time><beats>%d</beats><beat-type>%d</beat-type></time>".formatted(beats, unit);
  }

  static String notations(String inside) {
    return "<notations>" + inside + "</notations>";
  }

  static String direction(String side, String inside) {
    return "<direction placement='"
        + side
        + "'><direction-type>"
        + inside
        + "</direction-type></direction>";
  }

  static String words(String text) {
    return direction("above", "<words>" + text + "</words>");
  }

  static String ending(String passes) {
    return "<barline location='left'><ending type='start' number='" + passes + "'/></barline>";
  }

  static Translation translate(Path folder, byte[] content) {
    try {
      return new MusicXmlImporter()
          .read(Files.write(folder.resolve("piece.xml"), content), done -> {});
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static Translation translate(Path folder, String xml) {
    return translate(folder, xml.getBytes(StandardCharsets.UTF_8));
  }

  /** The work that the imported texts make. */
  static Work load(Translation translation) {
    assertThat(translation.errors()).isEmpty();
    try {
      Path folder = Files.createTempDirectory(translation.origin().getParent(), "work");
      translation.writeTo(folder);
      return new WorkLoader().load(folder);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Its score, which must give no warning. */
  static Book book(Translation translation) {
    Compilation compiled = load(translation).compile(Selection.score());
    assertThat(compiled.diagnostics()).as("%s", translation.texts()).isEmpty();
    return compiled.book();
  }
}
