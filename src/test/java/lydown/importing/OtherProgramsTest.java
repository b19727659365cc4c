package lydown.importing;

import static lydown.importing.XmlScores.FOUR_FOUR;
import static lydown.importing.XmlScores.PIANO;
import static lydown.importing.XmlScores.TIE;
import static lydown.importing.XmlScores.attributes;
import static lydown.importing.XmlScores.back;
import static lydown.importing.XmlScores.direction;
import static lydown.importing.XmlScores.notations;
import static lydown.importing.XmlScores.note;
import static lydown.importing.XmlScores.score;
import static lydown.importing.XmlScores.sung;
import static lydown.importing.XmlScores.time;
import static lydown.importing.XmlScores.tuplet;
import static lydown.importing.XmlScores.voice;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Voice;
import lydown.musicxml.MusicXmlWriter;
import lydown.translation.Loss;
import lydown.translation.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The habits of Finale, Sibelius and MuseScore, and the lydown text that they give. */
class OtherProgramsTest {
  private static final String WHOLE = note("C5", 48);
  private static final String OTTAVA = direction("above", "<octave-shift type='down' size='8'/>");
  private static final String LOCO = direction("above", "<octave-shift type='stop' size='8'/>");

  @TempDir Path folder;
  private Translation translation;

  private Book imported(String xml) {
    translation = XmlScores.translate(folder, xml);
    return XmlScores.book(translation);
  }

  private String text(String file) {
    return translation.texts().get(Path.of(file)).replaceAll("\\s+", " ").strip();
  }

  private List<String> losses() {
    return translation.losses().stream().map(Loss::kind).toList();
  }

  private static String onPage(String side, int points, String text) {
    return "<credit page='1'><credit-words default-y='1500' justify='%s' font-size='%d'>%s</credit-words></credit>"
        .formatted(side, points, text);
  }

  @Test
  void creditsAreToldByTheirPlacesAndComeBackFromOurExport() throws IOException {
    String head =
        onPage("left", 10, "Full Score")
            + onPage("center", 22, "Evening")
            + onPage("center", 14, "A round")
            + onPage("right", 10, "Anonymous")
            + onPage("right", 10, "arr. for a choir")
            + onPage("left", 10, "Psalm 4")
            + onPage("left", 10, "Translated in 1611");
    Book book =
        imported(
            score(head, List.of("Alto"), List.of(List.of(FOUR_FOUR + note("C5", 48, sung("Ah"))))));
    Credits credits =
        new Credits(
            "Evening",
            "A round",
            "Anonymous",
            "Psalm 4",
            "Translated in 1611",
            "arr. for a choir",
            "",
            "",
            "",
            "");
    assertThat(book.credits()).isEqualTo(credits);
    assertThat(losses()).isEmpty();

    ByteArrayOutputStream exported = new ByteArrayOutputStream();
    MusicXmlWriter.write(book, exported);
    assertThat(imported(exported.toString(StandardCharsets.UTF_8)).credits()).isEqualTo(credits);
  }

  @Test
  void fourFourKeepsItsNumbersOrItsSymbol() {
    String cut = "<time symbol='cut'><beats>2</beats><beat-type>2</beat-type></time>";
    imported(score("Flute", FOUR_FOUR + WHOLE, attributes(cut) + WHOLE));
    assertThat(text("work.ld")).endsWith("- time: 4/4n (2): \\time:2/2");
  }

  @Test
  void aStepForwardAfterRoundedTripletsLandsOnItsBeat() {
    String third = note("C5", 85, tuplet("eighth", 3, 2));
    String forward = "<forward><duration>%d</duration></forward>";
    imported(
        score(
            "Flute",
            attributes("<divisions>256</divisions>" + time(3, 4))
                + third.repeat(3)
                + forward.formatted(256)
                + note("D5", 256)
                + back(219)
                + direction("below", "<dynamics><p/></dynamics>")));
    assertThat(text("flute.ld")).isEqualTo("8%c''cc 4sd\\p");
  }

  @Test
  void anOctaveLineCoversOneNoteStartsAgainOrStopsAtTheBarline() {
    imported(
        score(
            "Flute",
            FOUR_FOUR + OTTAVA + LOCO + WHOLE,
            WHOLE,
            OTTAVA + WHOLE + LOCO,
            OTTAVA + WHOLE,
            WHOLE));
    assertThat(text("flute.ld"))
        .isEqualTo("\\ottava:1 1c'' \\ottava:0 c \\ottava:1 c \\ottava:1 c \\ottava:0 c");
    assertThat(losses())
        .containsExactly("lines and hairpins that never end stop at the next barline");
  }

  @Test
  void lettersOfAMusicFontBecomeSignsAndBoldWordsATempo() {
    String maestro = direction("above", "<words font-family='Maestro'>%s</words>");
    String marks =
        "<technical><up-bow/></technical><ornaments><trill-mark/><accidental-mark>flat</accidental-mark></ornaments>";
    imported(
        score(
            "Violin",
            FOUR_FOUR
                + direction("above", "<words font-weight='bold'>With spirit</words>")
                + maestro.formatted("U")
                + WHOLE,
            maestro.formatted("%")
                + maestro.formatted("g")
                + direction("above", "<words>~C64,127</words>")
                + note("C5", 48, notations(marks)),
            direction(
                    "above",
                    "<metronome><beat-unit>quarter</beat-unit><beat-unit>quarter</beat-unit><beat-unit-dot/></metronome>")
                + WHOLE));
    assertThat(text("violin.ld")).isEqualTo("1c''\\fermata c\\upbow\\trill\\\"♭\" c");
    assertThat(text("work.ld"))
        .endsWith("- tempo: With spirit (2): \\segno (3): \\tempo:\"♩ = ♩.\"");
    assertThat(losses())
        .containsExactly("left out: symbols from a music font", "left out: invisible signs");
  }

  @Test
  void aBeamAcrossTheStavesLiesBetweenThem() {
    String beam = "<beam>%s</beam>";
    imported(
        score(
            "Piano",
            PIANO
                + note("C3", 3, voice(1, 2, "down"), beam.formatted("begin"))
                + note("G3", 3, voice(1, 2, "up"), beam.formatted("continue"))
                + note("E4", 3, voice(1, 1, "down"), beam.formatted("continue"))
                + note("C5", 3, voice(1, 1, "up"), beam.formatted("end"))
                + note("C5", 36, voice(1, 1, "down"))));
    assertThat(text("piano.ld")).startsWith("r: \\stemUp \\l 16cg' \\stemDown \\r e'c' 2.c");
  }

  @Test
  void beamsThatDivideABeatBetweenTheHandsAreWritten() {
    String begin = "<beam>begin</beam>";
    String end = "<beam>end</beam>";
    imported(
        score(
            "Piano",
            PIANO
                + note("C3", 3, voice(1, 2, "down"), begin)
                + note("G3", 3, voice(1, 2, "down"), end)
                + note("E4", 3, voice(1, 1, "up"), begin)
                + note("G4", 3, voice(1, 1, "up"), end)
                + note("C5", 36, voice(1, 1, "up"))));
    assertThat(text("piano.ld")).startsWith("r: \\stemDown \\l 16[cg'] \\stemUp \\r e'g 2.c");
  }

  @Test
  void aFifthVoiceIsBorrowedFromTheOtherHand() {
    String five =
        IntStream.range(0, 5)
            .mapToObj(index -> note("CDEFG".charAt(index) + "5", 48, voice(index + 1, 1, "up")))
            .collect(Collectors.joining(back(48)));
    Book book = imported(score("Piano", PIANO + five));
    assertThat(book.movements().get(0).parts().get(0).playedVoices().flatMap(Voice::notes))
        .hasSize(5);
    assertThat(losses()).isEmpty();
  }

  @Test
  void aTieIntoAnotherVoiceHasBothItsHalves() {
    imported(
        score(
            "Guitar",
            FOUR_FOUR
                + note("C5", 24, TIE, voice(1, 1, "up"))
                + note("E5", 24, voice(1, 1, "up"))
                + back(48)
                + note("A4", 24, voice(2, 1, "down"))
                + note("C5", 24, voice(2, 1, "down"))));
    assertThat(text("guitar.ld")).endsWith("1: 2c''\\laissezVibrer e 2: a,c\\repeatTie");
  }

  @Test
  void aSmallStaffThatMostlyRestsIsHiddenWhereItDoes() {
    String small = attributes("<staff-details><staff-size>70</staff-size></staff-details>");
    String rest = note("r", 48);
    imported(
        score(
            "",
            List.of("Flute", "Oboe"),
            List.of(
                List.of(FOUR_FOUR + small + WHOLE, rest, rest, rest, rest),
                List.of(FOUR_FOUR + WHOLE, WHOLE, WHOLE, WHOLE, WHOLE))));
    assertThat(text("flute.ld")).startsWith("- empty_staves: hide - staff_size: -3");
  }
}
