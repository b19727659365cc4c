package lydown.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lydown.importing.XmlScores.FOUR_FOUR;
import static lydown.importing.XmlScores.note;
import static lydown.importing.XmlScores.score;
import static lydown.importing.XmlScores.sung;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lydown.translation.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms that a MusicXML file comes in, and the files that are refused. */
class MusicXmlFileTest {
  private static final String BAR = FOUR_FOUR + note("C5", 48, sung("été"));
  private static final String SONG = score("Voice", BAR);

  @TempDir Path folder;

  private Map<Path, String> texts(byte[] content) {
    Translation translation = XmlScores.translate(folder, content);
    assertThat(translation.errors()).isEmpty();
    return translation.texts();
  }

  private String refusal(byte[] content) {
    Translation translation = XmlScores.translate(folder, content);
    assertThat(translation.texts()).isEmpty();
    return translation.errors().get(0).message();
  }

  private String refusal(String xml) {
    return refusal(xml.getBytes(UTF_8));
  }

  private static byte[] zip(String name, String text, int times) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("META-INF/container.xml"));
      zip.write(
          "<container><rootfiles><rootfile full-path='a/song.data'/></rootfiles></container>"
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry(name));
      for (int i = 0; i < times; i++) {
        zip.write(text.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void everyFormGivesTheSameWork() throws IOException {
    Map<Path, String> plain = texts(SONG.getBytes(UTF_8));
    assertThat(plain.get(Path.of("voice.ld"))).contains("été");
    for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-32", "windows-1252")) {
      assertThat(texts(SONG.getBytes(Charset.forName(charset)))).as(charset).isEqualTo(plain);
    }
    String timewise =
        "<score-timewise><part-list><score-part id='P'><part-name>Voice</part-name></score-part></part-list><measure number='1'><part id='P'>"
            + BAR
            + "</part></measure></score-timewise>";
    String withType =
        SONG.replace(
            "<score-partwise>", "<!DOCTYPE score-partwise SYSTEM 'missing.dtd'><score-partwise>");
    for (String xml :
        List.of(
            timewise,
            "\uFEFF\n" + SONG,
            withType.replace("é", "&eacute;"),
            SONG.replace(">48<", "> 48.0 <"))) {
      assertThat(texts(xml.getBytes(UTF_8))).as(xml).isEqualTo(plain);
    }
    assertThat(texts(zip("a/song.data", SONG, 1))).isEqualTo(plain);
    assertThat(texts(zip("unnamed.musicxml", SONG, 1))).isEqualTo(plain);
  }

  @Test
  void aBrokenOrForeignFileIsToldByLineAndCause() throws IOException {
    assertThat(refusal(SONG.replace("<step>C", "<step>H")))
        .startsWith("piece.xml, line 5, column")
        .endsWith("<step> should hold a letter from A to G, and not 'H'");
    assertThat(refusal(SONG.replace("</note>", ""))).contains("line 5", "not well-formed");
    assertThat(refusal(SONG.substring(0, 300))).contains("line 5", "stops before its end");
    assertThat(refusal("<?xml version='1.0'?>\n<svg/>"))
        .contains("line 2", "not MusicXML", "<svg>");
    assertThat(refusal("%PDF-1.4")).contains("line 1", "not an XML file");
    assertThat(refusal("")).contains("empty");
    assertThat(refusal(zip("song.mscx", SONG, 1))).contains("holds no MusicXML");
    assertThat(refusal(Arrays.copyOf(zip("song.xml", SONG, 1), 200))).contains("damaged");
  }

  @Test
  void noEntityIsExpanded() throws IOException {
    Path secret = Files.writeString(folder.resolve("outside.txt"), "outside");
    for (String value : List.of("SYSTEM '" + secret.toUri() + "'", "'inside'")) {
      String xml =
          SONG.replace(
              "<score-partwise>",
              "<!DOCTYPE score-partwise [<!ENTITY own " + value + ">]><score-partwise>");
      assertThat(refusal(xml.replace("été", "&own;"))).contains("line 5", "&own; is not read");
    }
  }

  @Test
  void whatIsOverALimitIsRefused() throws IOException {
    assertThat(refusal(zip("a/song.data", " ".repeat(1 << 20), 101)))
        .contains("unpacked", "100 MB");
    assertThat(refusal(score("Voice", "<a>".repeat(40) + "</a>".repeat(40)))).contains("32 levels");
    assertThat(refusal(score("Voice", "<!--" + "x".repeat(1_100_000) + "-->")))
        .contains("1,000,000 characters");
    assertThat(refusal(score("Voice", "<print/>".repeat(10_001))))
        .contains("10,000 notes and signs");
    assertThat(refusal(score("Voice", note("r", 999_999_999)))).contains("500 whole notes");
    assertThat(refusal(score("Voice", XmlScores.words("la".repeat(1000)).repeat(800))))
        .contains("150,000 notes, signs and words");
  }

  @Test
  void readingTellsItsProgressAndCanBeCancelled() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.xml"),
            score("Voice", Collections.nCopies(2000, BAR).toArray(String[]::new)));
    List<Double> shares = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new MusicXmlImporter()
                    .read(
                        file,
                        done -> {
                          shares.add(done);
                          if (shares.size() == 2) {
                            Thread.currentThread().interrupt();
                          }
                        }))
        .isInstanceOf(InterruptedException.class);
    Thread.interrupted();
    assertThat(shares).hasSize(2).isSorted().allMatch(share -> share > 0 && share < 0.5);
  }
}
