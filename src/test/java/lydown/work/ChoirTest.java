package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.mark.StyledText;
import lydown.music.page.Matter;
import lydown.music.sign.Clef;
import lydown.playback.PlaybackException;
import lydown.playback.performance.Performance;
import lydown.text.Diagnostic;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a hymn and its kin need: shared staves and words, a reduction, and settings put back. */
class ChoirTest {
  private static final String VOICES =
      "- part: soprano¶4g'\\p(ab)c 1c¶> A-men, so be¶- part: alto¶4e'\\p(dd)e 1e¶- part: tenore¶2c'g 1g¶- part: basso¶2cg 1c¶";

  @Test
  void voicesShareAStaffWithStemsUpAndDownAndKeepTheirOwnParts() throws PlaybackException {
    Book book = Typed.score("- order:¶  - [soprano+alto, tenore+basso]¶" + VOICES);
    assertThat(Typed.text(book).split("\\\\new Staff", -1)).hasSize(3);
    assertThat(Typed.variable(book, "soprano-alto/music")).contains("\\voiceOne", "g'4^\\p");
    assertThat(Typed.variable(book, "soprano-alto/voice2"))
        .contains("\\voiceTwo")
        .doesNotContain("\\p", "\\clef");
    assertThat(Typed.variable(book, "tenore-basso/music")).startsWith("\\clef \"bass\"");
    assertThat(Performance.of(book).performers()).hasSize(4);
    assertThat(Typed.music(Typed.part("- order: soprano+alto¶" + VOICES, "alto")))
        .doesNotContain("voiceTwo");
  }

  @Test
  void twoPlayersOnAStaffAreCombined() {
    assertThat(Typed.text(Typed.score("- order: oboe1+oboe2¶- part: oboe1¶1g'¶- part: oboe2¶1e'")))
        .contains("\\partCombine", "aDueText = \"a 2\"");
  }

  @Test
  void partsInDifferentKeysStayApartWithAWarning() {
    assertThat(
            Typed.work("- order: a+b¶- part: a¶- key: D¶1d¶- part: b¶1c")
                .compile(Selection.score())
                .diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("a and b stay on their own staves");
  }

  @Test
  void aReductionHasTwoStavesAndSoundsOnlyWithoutItsSources() throws PlaybackException {
    String source =
        "- transpose: c d¶"
            + VOICES
            + "- part: organo¶- reduction: soprano, alto, tenore, basso¶r: R l: R";
    Book organ = Typed.part(source, "organo");
    assertThat(Typed.variable(organ, "right/music")).endsWith("a'4 b' cis'' d'' d''1");
    assertThat(Typed.variable(organ, "left/voice2")).endsWith("d2 a, d1");
    assertThat(Performance.of(organ).tones()).isNotEmpty();
    assertThat(Typed.names(Typed.score(source).movements().get(0))).contains("organo");
    assertThat(Performance.of(Typed.score(source)).tones())
        .noneMatch(tone -> tone.part().equals("organo"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    2e'f 1g => 0 one 1/2 two 1 three
    4e'dfe 1g => 0 one 1/2 two 1 three
    2r e' f g => 1/2 one 1 two 3/2 three
    2.e'8fe 1g => 0 one 3/4 two 1 three
    """)
  void sharedWordsFindTheSingersOwnNotes(String alto, String laid) {
    Book book =
        Typed.part(
            "- part: soprano¶2g'a 1b¶> one two three¶- part: alto¶- lyrics_source: soprano¶" + alto,
            "alto");
    assertThat(
            book.parts().get(0).staves().get(0).lyrics().get(0).syllables().stream()
                .map(each -> each.start() + " " + each.text()))
        .containsExactly(laid.split("(?<=\\D) (?=\\d)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
    - pickup: 1¶1c => 1:11 warning: a pickup is shorter than a bar
    - layout:¶  - staff_size: 7¶c => 2:17 warning: a number with no unit is in points
    - part: a¶c¶> la¶- part: b¶- source_streams: lyrics¶c => 5:3 warning: a part with notes of its own takes nothing
    - part: a¶cd¶> la la¶- part: b¶- lyrics_source: a¶2c => 5:18 warning: these words have more syllables
    - part: a¶c¶- part: b¶- reduction: a¶c => 4:3 warning: a reduction belongs under a keyboard part
    - part: a¶- instrument: violn¶c => 2:15 warning: 'violn' is not a value of instrument
    """)
  void slips(String source, String start) {
    assertThat(Typed.diagnostics(source)).singleElement().asString().startsWith(start);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "default", "0"})
  void aMovementCanDoWithoutTheWorksPickup(String value) {
    Book book =
        Typed.score("- pickup: 4¶- movement: 1¶4c 1d¶- movement: 2¶- pickup: " + value + "¶R*2");
    assertThat(book.movements())
        .extracting(movement -> movement.bars().first().number())
        .containsExactly(0, 1);
  }

  @Test
  void anInheritedSettingCanBePutBack() {
    Book book =
        Typed.score(
            "- key: D¶- transpose: c d¶- clef: alto¶- movement: 1¶- key: default¶- transpose: default¶- clef: default¶f");
    assertThat(Typed.variable(book, "music")).isEqualTo("\\clef \"treble\" \\key c \\major f4");
  }

  @Test
  void anyNameCanHaveAnInstrument() {
    Movement movement =
        Typed.score("- part: men¶- instrument: basso¶1c¶- part: organo¶1c¶- part: soprano¶1g'")
            .movements()
            .get(0);
    assertThat(Typed.names(movement)).containsExactly("soprano", "men", "organo");
    assertThat(movement.parts().get(1).instrument().clef()).isEqualTo(Clef.BASS);
    assertThat(movement.parts().get(1).layout().bracket())
        .isEqualTo(movement.parts().get(0).layout().bracket());
  }

  @Test
  void aPartThatIsTacetInAHymnHasNoneOfItsVerses() {
    String work =
        "- movement: hymn¶=verses¶2. Praise¶- part: soprano¶1c'¶- movement: postlude¶- part: flute¶1c''";

    assertThat(Typed.text(Typed.part(work, "soprano"))).contains("Praise");
    assertThat(Typed.text(Typed.part(work, "flute"))).contains("tacet").doesNotContain("Praise");
  }

  @Test
  void versesKeepTheirLinesAndCreditsTheirRoles() {
    Book book =
        Typed.score(
            "- work:¶  - lyricist: Tate¶  - translator: Neale¶  - arranger: Harmonised by Bach¶1c¶=verses¶2. One¶two¶3. Three");
    assertThat(book.matter().outro())
        .containsExactly(
            new Matter.Verses(
                List.of(
                    new Matter.Verse(
                        "2.", List.of(StyledText.plain("One"), StyledText.plain("two"))),
                    new Matter.Verse("3.", List.of(StyledText.plain("Three"))))));
    assertThat(Typed.text(book)).contains("\"Tate\"", "\"tr. Neale\"", "\"Harmonised by Bach\"");
  }
}
