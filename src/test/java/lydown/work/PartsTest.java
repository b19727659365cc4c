package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.music.Book;
import lydown.music.Part;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;

/** What scores and extracted parts hold. */
class PartsTest {
  private static final String CANTATA =
      """
      - parts:
        - violoncello:
          - source: continuo
          - include_parts: tenore1
        - tenore1:
          - source: tenore
          - render_modes: none
        - alto:
          - music_source: tenore
        - organo:
          - source: continuo
          - source_streams: music, figures
      - movement: 01-aria
      - colla_parte:
        - tenore: viola
      - part: continuo
      \\tempo:Largo 1c<6> d
      - part: tenore
      1c' :| \\clef:bass b \\dacapo
      > A-men
      - movement: 02-sinfonia
      - part: violino2
      1c''
      - part: oboe
      1e''
      """;

  private static Part first(String part) {
    return Typed.part(CANTATA, part).movements().get(0).part(part).orElseThrow();
  }

  @Test
  void aScoreHasOnlyWrittenPartsInTheUsualOrder() {
    assertThat(Typed.score(CANTATA).movements().stream().map(Typed::names))
        .containsExactly(List.of("tenore", "continuo"), List.of("oboe", "violino2"));
  }

  @Test
  void allPartsIncludesBorrowedOnesThatMayBeExtracted() {
    assertThat(Typed.work(CANTATA).extractableParts(Selection.score()))
        .containsExactly(
            "oboe", "violino2", "viola", "alto", "tenore", "violoncello", "organo", "continuo");
  }

  @Test
  void aBorrowerKeepsItsClefAndTakesOnlyTheNotes() {
    assertThat(Typed.variable(Typed.part(CANTATA, "viola"), "music"))
        .isEqualTo("\\clef \"alto\" \\key c \\major c'1 b1");
    assertThat(first("viola").staves().get(0).lyrics()).isEmpty();
    assertThat(first("violoncello").staves().get(0).figures()).isEmpty();
    assertThat(first("organo").staves().get(0).figures()).hasSize(1);
  }

  @Test
  void aVoiceTakesTheLyricsUnlessItNamesAMusicSource() {
    assertThat(first("tenore1").staves().get(0).lyrics()).hasSize(1);
    assertThat(first("alto").staves().get(0).lyrics()).isEmpty();
  }

  @Test
  void anIncludedPartComesWithItsLyricsAndAMovementWithNothingIsTacet() {
    Book book = Typed.part(CANTATA, "violoncello");
    assertThat(Typed.names(book.movements().get(0))).containsExactly("tenore1", "violoncello");
    assertThat(book.movements().get(0).parts().get(0).staves().get(0).lyrics()).hasSize(1);
    assertThat(Typed.text(book))
        .containsPattern("\"2. Sinfonia\".*tacet")
        .contains("skipBars = ##t");
  }

  @Test
  void aPartGetsTheRepeatsAndTemposThatOnlyOthersHave() {
    assertThat(Typed.variable(Typed.part(CANTATA, "continuo"), "structure"))
        .contains("\\bar \":|.\"", "Da capo");
    assertThat(Typed.variable(Typed.part(CANTATA, "tenore"), "structure")).contains("Largo");
  }

  @Test
  void lyricsAndFiguresCanBeHidden() {
    Book book = Typed.score("- lyrics: hide¶- figures: hide¶c<6>¶> a");
    assertThat(Typed.text(book)).doesNotContain("\\new Lyrics", "\\new FiguredBass");
  }

  @Test
  void aVocalScoreHasTheVoicesAndTheContinuo() {
    Book book =
        Typed.clean(Typed.work(CANTATA + "- part: continuo\n1c").compile(Selection.vocalScore()));
    assertThat(book.movements().stream().map(Typed::names))
        .containsExactly(List.of("tenore", "continuo"), List.of("continuo"));
  }

  @Test
  void anOrderWithBracketsOverridesTheTable() {
    Book book =
        Typed.score(
            "- score:¶  - order:¶    - z¶    - [y, x]¶- part: x¶c¶- part: y¶c¶- part: z¶c¶- part: w¶c");
    assertThat(Typed.names(book.movements().get(0))).containsExactly("z", "y", "x", "w");
    assertThat(Typed.text(book)).containsOnlyOnce("\\new StaffGroup");
  }

  @Test
  void globalMusicGovernsKeysAndMetres() {
    Book book =
        Typed.score(
            "- time: 3/4¶S \\key:G \\time:2/4 (end): ||¶- part: a¶R*2 2f¶- part: b¶2.f (end):");
    assertThat(Typed.variable(book, "a/music")).endsWith("R2. R2 fis2");
    assertThat(Typed.variable(book, "b/music")).endsWith("f2. R2*2");
    assertThat(Typed.variable(book, "b/shared")).isEqualTo("s2. \\key g \\major");
    assertThat(Typed.variable(book, "structure"))
        .isEqualTo("\\time 3/4 s2. \\time 2/4 s1 \\bar \"||\"");
  }

  @Test
  void cuesAreInPartsOnlyAndMoveNoNote() {
    String source =
        "- part: flute¶4c''(def) 1g¶- part: oboe¶2r \\quote:flute r \\unquote \\cue:flute 4g''a \\cueWhile 2r \\cueEnd e'";
    assertThat(Typed.text(Typed.score(source))).doesNotContain("CueVoice");
    Book part = Typed.part(source, "oboe");
    assertThat(Typed.variable(part, "quotes"))
        .isEqualTo("s2 \\voiceOne e''4(^\\markup \"Flute\" f'')");
    assertThat(Typed.variable(part, "cues")).isEqualTo("s1 \\voiceOne g''4^\\markup \"Flute\" a''");
    assertThat(Typed.music(part)).endsWith("\\oneVoice e'");
  }
}
