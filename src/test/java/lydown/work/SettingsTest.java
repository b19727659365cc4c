package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Book;
import lydown.music.Instrument;
import lydown.work.book.Selection;
import lydown.work.settings.Instruments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @Test
  void theMostSpecificSettingWins() {
    List<String> levels =
        List.of(
            "- clef: tenor¶",
            "- parts:¶  - viola:¶    - clef: bass¶",
            "- movement: m¶- clef: soprano¶",
            "- parts:¶  - viola:¶    - clef: french¶",
            "- part: viola¶- clef: treble¶");
    List<String> clefs = new ArrayList<>();
    for (int count = 0; count <= levels.size(); count++) {
      Book book = Typed.score(String.join("", levels.subList(0, count)) + "- part: viola¶c'");
      clefs.add(Typed.variable(book, "music").split("\"", -1)[1]);
    }
    assertThat(clefs).containsExactly("alto", "tenor", "bass", "soprano", "french", "treble");
  }

  @Test
  void anEditionIsLaidOverItsLevel() {
    Work work = Typed.work("- editions:¶  - low:¶    - transpose: d c¶- key: D¶- transpose: c c¶f");
    assertThat(work.editions()).containsExactly("low");
    assertThat(Typed.variable(work.compile(Selection.score().inEdition("low")).book(), "music"))
        .endsWith("\\key c \\major e4");
    assertThat(Typed.variable(work.compile(Selection.score()).book(), "music"))
        .endsWith("\\key d \\major fis4");
  }

  @Test
  void scoreAndPartsHoldForTheirKindOfBook() {
    String source =
        "- score:¶  - layout:¶    - paper: A3¶- parts:¶  - layout:¶    - paper: A5¶- part: a¶c";
    assertThat(Typed.score(source).layout().paper()).isEqualTo("a3");
    assertThat(Typed.part(source, "a").layout().paper()).isEqualTo("a5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          - key: b- minor => \\key bes \\minor
          - Key: D Major => \\key d \\major
          -key:f# => \\key fis \\minor
          - key: Bß => \\key bes \\major
          - time: (5/4) => \\once \\omit Score.TimeSignature \\time 5/4
          - time: 5/4! => #end-of-line-invisible \\time 5/4
          - time: unmetered => \\once \\omit Score.TimeSignature \\time 1/4
          - midi_tempo: 96 4 => tempoHideNote = ##t \\tempo 4 = 96
          - beaming: manual => \\autoBeamOff
          - end_barline: :| => \\bar ":|."
          - work:¶  - composer: A\\nB => \\right-column { "A" "B" }
          - movement: 04a-aria => "4a. Aria"
          - movement_source: BWV 1 => \\italic "BWV 1"
          - part: viola-da-gamba2 => \\smallCaps "Viola da Gamba II"
          - title: Solo¶- instrument_name_style: normal => instrumentName = \\markup "Solo"
          - title: Solo¶- instrument_names: inline-right-align => <>-\\tweak self-alignment-X #RIGHT ^\\markup \\smallCaps "Solo"
          - bar_numbers: hide => \\omit BarNumber
          - empty_staves: hide => \\RemoveAllEmptyStaves
          - empty_staves: hide except first => \\RemoveEmptyStaves
          - mode: recitative => \\RemoveAllEmptyStaves
          - notation_size: tiny => fontSize = #-2
          - staff_size: -1 => staff-space = #(magstep -1)
          - original_clef: soprano¶- layout:¶  - original_clefs: show => \\incipit { \\omit Staff.TimeSignature \\clef "soprano"
          - midi_instrument: Oboe => midiInstrument = "oboe"
          - note_head_style: baroque => NoteHead.style = #'baroque
          - variability: on => \\Score \\handEngraved
          - set:¶  - flag: #t => #(define lydown:flag #t)
          - set:¶  - words: a) b => #(define lydown:words "a) b")
          - cover: show¶- work:¶  - title: T => \\abs-fontsize #28 "T"
          - contents: show => \\table-of-contents
          - layout:¶  - paper_size: A5 landscape => (set-paper-size "a5landscape")
          - layout:¶  - staff_size: 14 => (set-global-staff-size 14)
          - layout:¶  - inner_margin: 1,4cm => inner-margin = 14\\mm
          - layout:¶  - left_margin: 1in => left-margin = 25.4\\mm
          - layout:¶  - margin_top: 72.27pt => top-margin = 25.4\\mm
          - layout:¶  - indent: 14mm => indent = 14\\mm
          - layout:¶  - system_count: 1 => system-count = 1
          - layout:¶  - ragged_last: true => ragged-last = ##t
          - layout:¶  - horizontal_align: ragged => ragged-right = ##t
          - layout:¶  - vertical_align: justify => ragged-last-bottom = ##f
          - layout:¶  - vspace_after: 20 => \\vspace #20
          - movement: a¶c¶- movement: b¶- page_break: before => \\pageBreak
          - movement: a¶c¶- movement: b¶- page_break: bookpart before => \\newBookpart
          """)
  void eachSettingReachesLilyPond(String settings, String lilyPond) {
    assertThat(Typed.text(Typed.score(settings + "¶c"))).contains(lilyPond);
    assertThat(Typed.text(Typed.score("c"))).doesNotContain(lilyPond);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- mode: recitative¶- part: continuo",
        "- empty_staves: hide¶- remove_empty: false",
        "- empty_staves: hide except viola¶- part: viola"
      })
  void someStavesAreNeverHidden(String settings) {
    assertThat(Typed.text(Typed.score(settings + "¶c"))).doesNotContain("EmptyStaves");
  }

  @Test
  void thePlainStyleIsLilyPondsOwn() {
    assertThat(Typed.text(Typed.score("- style: plain¶- part: a¶c")))
        .doesNotContain("Stem.thickness", "smallCaps", "tagline");
  }

  @ParameterizedTest
  @CsvSource({
    "1soprano, soprano, treble, true",
    "Tenor-II, tenore, treble_8, true",
    "bass-clarinet, bass-clarinet, treble, false",
    "alto-flute, alto-flute, treble, false",
    "viola-da-gamba1, viola-da-gamba, bass, false",
    "Blockflöte, flauto, treble, false",
    "basso-continuo, continuo, bass, false",
    "theremin, '', treble, false"
  })
  void aPartsNameGivesItsInstrument(String part, String name, String clef, boolean manual) {
    assertThat(Instruments.of(part))
        .extracting(Instrument::name, it -> it.clef().name())
        .containsExactly(name, clef);
    assertThat(Instruments.beamsManually(part)).isEqualTo(manual);
  }

  @Test
  void everyInstrumentHasAGeneralMidiSound() {
    assertThat(Instruments.sounds()).hasSize(128);
    assertThat(Instruments.all()).allMatch(instrument -> instrument.program() >= 0);
  }
}
