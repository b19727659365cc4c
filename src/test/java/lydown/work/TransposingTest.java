package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Instrument;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.cut.Excerpt;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Transposition;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransposingTest {
  private static final String CLARINET = "- part: clarinet¶- instrument_key: B-¶";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          clarinet; B-; -2
          clarinet; Bb; -2
          clarinet; A; -3
          clarinet; E-; 3
          bass-clarinet; B-; -14
          contrabass-clarinet; E-; -21
          horn; F; -7
          horn; D; -10
          horn; C; -12
          horn; C alto; 0
          horn; B-; -2
          horn; B- basso; -14
          trumpet; D; 2
          trumpet; F; 5
          trumpet; F,; -7
          trumpet; B-; -2
          english-horn; F; -7
          alto-flute; G; -5
          soprano-sax; B-; -2
          alto-sax; E-; -9
          tenor-sax; B-; -14
          baritone-sax; E-; -21
          piccolo; D-; 13
          euphonium; B-; -14
          euphonium; C; 0
          tuba; E-; -21
          """)
  void theInstrumentGivesDirectionAndOctave(String name, String key, int semitones) {
    Instrument instrument = Instruments.of(name);
    Transposition read = InstrumentKeys.read(key, instrument).orElseThrow();
    assertThat(read.ofInstrument().semitones()).isEqualTo(semitones);
    assertThat(InstrumentKeys.read(InstrumentKeys.spelling(read, instrument), instrument))
        .contains(read);
  }

  @Test
  void notesAreTypedAsTheySoundAndPrintedAsTheyAreRead() {
    String source = "- key: E-¶" + CLARINET + "2e'\"Eb\" ah";
    for (Book book : List.of(Typed.score(source), Typed.part(source, "clarinet"))) {
      assertThat(Typed.variable(book, "music"))
          .isEqualTo("\\clef \"treble\" \\key f \\major \\transposition bes f'2 b'");
      assertThat(first(book).title()).isEqualTo("Clarinet in B♭");
      assertThat(first(book).staves().get(0).chordSymbols().get(0).harmony()).hasToString("F");
      assertThat(pitches(first(book).sounding().sounding())).isEqualTo("E♭4 A4");
    }
    assertThat(Typed.part(source, "clarinet").heading()).isEqualTo("Clarinet in B♭");
  }

  @Test
  void concertPitchIsForScoresOnly() {
    String source =
        "- score:¶  - concert_pitch: true¶- part: bass-clarinet¶- instrument_key: B-¶1c";
    Part concert = first(Typed.score(source));
    assertThat(Typed.variable(Typed.score(source), "music"))
        .startsWith("\\clef \"bass\" \\key c \\major");
    assertThat(pitches(concert)).isEqualTo("C3");
    assertThat(concert.transpositions().firstEntry().getValue().written(new Pitch(3, 0, 0)))
        .hasToString("D4");
    assertThat(pitches(first(Typed.part(source, "bass-clarinet")))).isEqualTo("D4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          - key: F¶; ; 2g'f; G4 F♯4; F4 E4
          - key: F¶; - key: D¶; 2c''f; C♯5 F♯5; B4 E5
          - key: F¶; - key_signature: hide¶; 2g'f; G4 F4; F4 E♭4
          - key: F#¶; ; 2a'd; A♭4 D♭5; F♯4 B4
          S \\key:D¶; ; 1c''c; C♯5 C♯5; B4 B4
          ; ; 1f' \\key:F \\instrumentKey:A b; F♯4 B♭4; E4 G4
          """)
  void writtenEntryIsAsThePlayerReads(
      @Nullable String work, @Nullable String own, String notes, String written, String sounding) {
    Part part =
        first(
            Typed.score(
                Objects.toString(work, "")
                    + CLARINET
                    + "- entry: written¶"
                    + Objects.toString(own, "")
                    + notes));
    assertThat(pitches(part)).isEqualTo(written);
    assertThat(pitches(part.sounding())).isEqualTo(sounding);
  }

  @Test
  void aKeyBeyondSevenSharpsIsRespelledForAsLongAsItLasts() {
    Book book = Typed.score("- key: F#¶" + CLARINET + "1f' \\key:B b");
    assertThat(Typed.text(book)).contains("\\key aes \\major", "\\key cis \\major");
    assertThat(pitches(first(book))).isEqualTo("A♭4 C♯5");
    assertThat(pitches(first(book).sounding())).isEqualTo("F♯4 B4");
  }

  @Test
  void aChangeOfInstrumentIsAnnouncedAndHoldsInAnExcerpt() {
    Book book = Typed.score(CLARINET + "1c'¶- instrument_key: A¶1cc");
    assertThat(Typed.text(book)).contains("\\key ees \\major \\transposition a", "in A");
    Movement movement = book.movements().get(0);
    Bar last = movement.bars().last();
    Part cut = Excerpt.of(movement, last, last).parts().get(0);
    assertThat(pitches(cut)).isEqualTo("E♭4");
    assertThat(pitches(cut.sounding())).isEqualTo("C4");
  }

  @Test
  void aPartWithNoSignatureHasNoneAtAChangeOfKeyEither() {
    Book book =
        Typed.score(
            "- key: D¶S \\key:E¶- part: horn¶- instrument_key: F¶- key_signature: hide¶1f'g");
    assertThat(Typed.text(book)).containsOnlyOnce("\\key ").contains("\\key c \\major");
    assertThat(pitches(first(book))).isEqualTo("C♯5 D♯5");
  }

  @Test
  void cuesAndBorrowedMusicAreTransposedForWhoeverReadsThem() {
    String source =
        "- colla_parte:¶  - clarinet: oboe, sax¶- parts:¶  - sax:¶    - instrument_key: E-¶"
            + CLARINET
            + "- entry: written¶1d''e¶- part: horn¶- instrument_key: F¶"
            + "\\quote:clarinet 1r \\unquote \\cue 1d' \\cueWhile r \\cueEnd";
    assertThat(pitches(first(Typed.part(source, "horn")))).isEqualTo("A4 G5");
    assertThat(pitches(first(Typed.part(source, "oboe")))).isEqualTo("C5 D5");
    assertThat(pitches(first(Typed.part(source, "sax")))).isEqualTo("A5 B5");
  }

  @ParameterizedTest
  @CsvSource({
    "tenor-sax, alto sax",
    "bass-clarinet, clarinet",
    "cornet, trumpet",
    "horn, french horn"
  })
  void aNameAloneTransposesNothing(String name, String sound) {
    Part part = first(Typed.score("- part: " + name + "¶1c'"));
    assertThat(pitches(part.sounding())).isEqualTo(pitches(part)).isEqualTo("C4");
    assertThat(part.instrument().sound()).isEqualTo(sound);
  }

  private static Part first(Book book) {
    return book.movements().get(0).parts().get(0);
  }

  private static String pitches(Part part) {
    return part.staves().get(0).voices().stream()
        .flatMap(Voice::notes)
        .flatMap(note -> note.pitches().stream())
        .map(Pitch::toString)
        .collect(Collectors.joining(" "));
  }
}
