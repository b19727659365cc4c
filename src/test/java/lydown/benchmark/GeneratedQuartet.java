package lydown.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A string quartet in MusicXML, as long as Haydn's and as wordy as notation programs write it. */
final class GeneratedQuartet {
  private static final List<String> PARTS = List.of("Violin 1", "Violin 2", "Viola", "Violoncello");
  private static final List<String> CLEFS = List.of("G2", "G2", "C3", "F4");
  private static final List<Integer> LOWEST = List.of(33, 28, 23, 16);

  /** The lengths in a bar, in 16ths. */
  private static final List<String> RHYTHMS =
      List.of("444", "2244", "222222", "84", "111144", "426");

  private static final Map<Integer, String> TYPES =
      Map.of(1, "16th", 2, "eighth", 4, "quarter", 6, "quarter", 8, "half");
  private static final int BARS = 200;

  private final Writer out;
  private final Random random = new Random(1);

  private GeneratedQuartet(Writer out) {
    this.out = out;
  }

  static Path write(Path file, int movements) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      new GeneratedQuartet(out).score(movements);
    }
    return file;
  }

  private void score(int movements) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<score-partwise version=\"4.0\">\n");
    out.write("<work><work-title>Quartet</work-title></work>\n<part-list>\n");
    for (int part = 0; part < PARTS.size(); part++) {
      out.write(
          "<score-part id=\"P%d\"><part-name>%s</part-name></score-part>\n"
              .formatted(part, PARTS.get(part)));
    }
    out.write("</part-list>\n");
    for (int part = 0; part < PARTS.size(); part++) {
      out.write("<part id=\"P" + part + "\">\n");
      for (int bar = 0; bar < movements * BARS; bar++) {
        bar(part, bar % BARS + 1);
      }
      out.write("</part>\n");
    }
    out.write("</score-partwise>\n");
  }

  private void bar(int part, int number) throws IOException {
    out.write("    <measure number=\"" + number + "\" width=\"212.45\">\n");
    if (number == 1) {
      out.write(
          """
          <attributes><divisions>4</divisions><key><fifths>0</fifths></key>
          <time><beats>3</beats><beat-type>4</beat-type></time>
          <clef><sign>%s</sign><line>%s</line></clef></attributes>
          """
              .formatted(CLEFS.get(part).charAt(0), CLEFS.get(part).charAt(1)));
    }
    direction(
        switch (number % 8) {
          case 1 -> "<dynamics><p/></dynamics>";
          case 3 -> "<wedge type=\"crescendo\"/>";
          case 4 -> "<wedge type=\"stop\"/>";
          case 5 -> "<dynamics><f/></dynamics>";
          default -> "";
        });
    String rhythm = RHYTHMS.get(random.nextInt(RHYTHMS.size()));
    for (int at = 0; at < rhythm.length(); at++) {
      String sign =
          at < 2
              ? "<slur type=\"" + (at == 0 ? "start" : "stop") + "\" number=\"1\"/>"
              : "<articulations><staccato/></articulations>";
      note(LOWEST.get(part) + random.nextInt(9), rhythm.charAt(at) - '0', sign);
    }
    if (number == BARS) {
      out.write("<barline location=\"right\"><bar-style>light-heavy</bar-style></barline>\n");
    }
    out.write("    </measure>\n");
  }

  private void direction(String sign) throws IOException {
    if (!sign.isEmpty()) {
      out.write(
          "      <direction placement=\"below\"><direction-type>"
              + sign
              + "</direction-type></direction>\n");
    }
  }

  private void note(int position, int sixteenths, String sign) throws IOException {
    out.write(
        """
              <note default-x="%d.25" default-y="-25.00">
                <pitch>
                  <step>%s</step>
                  <octave>%d</octave>
                </pitch>
                <duration>%d</duration>
                <voice>1</voice>
                <type>%s</type>%s
                <stem>down</stem>
                <notations>
                  %s
                </notations>
              </note>
        """
            .formatted(
                random.nextInt(200),
                "CDEFGAB".charAt(position % 7),
                position / 7,
                sixteenths,
                TYPES.get(sixteenths),
                sixteenths == 6 ? "<dot/>" : "",
                sign));
  }
}
