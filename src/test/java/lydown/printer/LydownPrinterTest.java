package lydown.printer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.mark.StyledText;
import org.junit.jupiter.api.Test;

/** How the text reads. That it means the right music is for {@link PrinterPropertyTest}. */
class LydownPrinterTest {
  @Test
  void aMelodyHasFourBarsToALineAndAnIndicatorForEveryEight() throws IOException {
    Printed printed =
        Printed.ofSource(
            """
            - accidentals: manual
            - key: G
            - time: 3/4
            - pickup: 4
            - part: flute
            4d''\\p 4d 8(g, 8a 8b 8c) 4d 4g,. 4g. 4e' 8c 8d 8e 8f+ 2.g
            4fh 4e- 8.d 16c 8%b 8%a 8%g 2d'~ 2.d R R R R R R R 2.g,\\fermata
            """);

    assertThat(printed.file("flute.ld"))
        .isEqualTo(
            """
            4d''\\p  d 8(g,a bc)  4dg,.g.  e' 8cd ef  2.g
            4fhe- 8.d16c  8%bag 2d'~  2.d  R*7

            (15): g,\\fermata
            """);
  }

  @Test
  void whatAllPartsShareStandsOnce() throws IOException {
    String music =
        "4g'ab |:*2 2.g |* a |* b *| \\key:g \\time:2/4 \\tempo:Presto:4=160 4b \\rmark a 2g :|\n";
    Printed printed =
        Printed.ofSource(
            "- work:\n  - title: Duo\n- key: G\n- time: 3/4\n- tempo: Andante\n- part: oboe\n"
                + music
                + "- part: violino\n"
                + music);

    assertThat(printed.file("work.ld"))
        .endsWith(
            """
            - key: G
            - time: 3/4
            - tempo: Andante

            (2): |:*2
            (3): |*
            (4): |*
            (5): *| \\key:g \\time:2/4 \\tempo:Presto:4=160
            (5:2): \\rmark
            (end): :|
            """)
        .startsWith("- work:\n  - title: Duo\n");
    assertThat(printed.file("violino.ld")).isEqualTo("4g'ab  2.g  a  b\n4ba  2g\n");
  }

  @Test
  void eachLineOfWordsStandsUnderItsNotes() throws IOException {
    Printed printed =
        Printed.ofSource(
            """
            - time: 2/4
            - part: soprano
            4g'a(bc)dc 2b 4ag 2g
            > 1. Sing a-loud__ this glad morn-ing too
            >(2) _ _ _ _ _ _ for-e-ver
            """);

    assertThat(printed.file("soprano.ld"))
        .isEqualTo(
            """
            4g'a  (bc)  dc  2b
            > 1. Sing a-loud__ this glad
            >(2) _ _ _ _ _ _

            4ag  2g
            > morn-ing too
            >(2) for-e-ver
            """);
  }

  @Test
  void voicesAreNamedOnlyWhereThereAreSeveral() throws IOException {
    Printed printed =
        Printed.ofSource(
            """
            - time: 2/4
            - part: piano
            r: 4<c'eg><ceg> 1: 2g' 2: 4e s u: 2c
            l: 2c R R
            """);

    assertThat(printed.file("piano.ld"))
        .isEqualTo(
            """
            r: 4<c'eg>@  1: 2g'  2: 4e u:  2c
            l: c  R*2
            """);
  }

  @Test
  void aTransposingPartIsTypedAsItsPlayerReadsIt() throws IOException {
    Printed printed =
        Printed.ofSource(
            """
            - key: F
            - part: flute
            1f' f
            - part: clarinet
            - instrument_key: B-
            4f'abe \\instrumentKey:A 1f
            - part: horn
            - instrument_key: E-
            - key_signature: hide
            1f' f
            """);

    assertThat(printed.file("work.ld")).contains("- key: F\n");
    assertThat(printed.file("clarinet.ld"))
        .isEqualTo(
            "- instrument_key: B-\n- entry: written\n\n4g'bcf  \\key:A- \\instrumentKey:A 1a\n");
    assertThat(printed.file("horn.ld"))
        .isEqualTo("- instrument_key: E-\n- entry: written\n- key_signature: hide\n\n1d''  d\n");
  }

  @Test
  void movementsAreFoldersAndAPartsTitleIsGivenOnce() throws IOException {
    Printed printed =
        Printed.ofSource(
            """
            - parts:
              - viola:
                - title: Bratsche
            - movement: 01-grave
            - part: viola
            1c'
            - movement: 02-fuga
            - movement_title: Fuge
            - part: viola
            1d'
            """);

    assertThat(printed.files().keySet())
        .containsExactly(
            Stream.of(
                    "work.ld",
                    "01-grave/movement.ld",
                    "01-grave/viola.ld",
                    "02-fuga/movement.ld",
                    "02-fuga/viola.ld")
                .map(Path::of)
                .toArray(Path[]::new));
    assertThat(printed.file("work.ld")).endsWith("- parts:\n  - viola:\n    - title: Bratsche\n");
    assertThat(printed.file("02-fuga/movement.ld")).startsWith("- movement_title: Fuge\n");
    assertThat(printed.file("02-fuga/viola.ld")).isEqualTo("1d'\n");
  }

  @Test
  void namesNeverLeadOutOfTheWorkOrOntoAnotherFile() throws IOException {
    Book book =
        Printed.score(
            "- movement: ../up\n- part: ../../x\n1c\n- part: work\n1d\n- part: Oboe\n1e'\n- part: oboe\n1f'\n- movement: /a\n- part: .hidden\n1c\n");
    Printed printed = Printed.of(book);

    assertThat(printed.files().keySet())
        .containsExactlyInAnyOrder(
            Stream.of(
                    "work.ld",
                    "01-up/movement.ld",
                    "01-up/Oboe.ld",
                    "01-up/oboe-2.ld",
                    "01-up/x.ld",
                    "01-up/work-1.ld",
                    "02-a/movement.ld",
                    "02-a/hidden.ld")
                .map(Path::of)
                .toArray(Path[]::new));
    assertThat(ScoreFacts.differences(book, printed.read().book())).isEmpty();
  }

  @Test
  void wordsAreEscapedOnlyWhereTheyWouldMeanSomething() {
    assertThat(Literals.settingValue("See https://example.org/a // and C:\\new\nOp. 1"))
        .isEqualTo("See https://example.org/a /\\|/ and C:\\|\\new\\nOp. 1");
    assertThat(Literals.text(StyledText.plain("{ \\bold x }"))).isEqualTo("\"\\|{ \\\\bold x }\"");
    assertThat(Literals.syllable("l’a-mi~")).isEqualTo("l’a\\-mi\\|~");
    assertThat(Literals.tempoWords("Allegro")).isEqualTo(":Allegro");
  }

  @Test
  void anExtractedPartIsRefused() {
    Book score = Printed.score("- part: oboe\n1c'");
    Book part =
        new Book(
            score.credits(),
            "oboe",
            "Oboe",
            score.movements(),
            score.layout(),
            score.matter(),
            score.environment());

    assertThatIllegalArgumentException().isThrownBy(() -> LydownPrinter.print(part));
  }

  @Test
  void aNoteMayEndOneSlurAndStartTheNext() throws IOException {
    Printed printed = Printed.ofSource("- part: oboe\n4(c'd(e)f)");

    assertThat(printed.file("oboe.ld")).isEqualTo("4(c'd(e)f)\n");
    assertThat(printed.read().diagnostics()).isEmpty();
  }
}
