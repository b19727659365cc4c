package lydown.ripple;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.music.Book;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.playback.Source;
import lydown.text.Diagnostic;
import lydown.translation.Translation;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RippleTest {
  static final Path MOTET = Path.of("src/test/resources/ripple/motet");

  @TempDir Path folder;

  private Translation translate(String music) throws IOException {
    return Ripple.translate(Files.writeString(folder.resolve("alto.rpl"), music));
  }

  private String text(String music) throws IOException {
    return translate(music).texts().get(Path.of("alto.ld")).replace("- part: alto\n", "").strip();
  }

  private static String notesOf(Part part) {
    return part.playedVoices()
        .flatMap(Voice::notes)
        .map(
            note ->
                note.pitches().stream().map(Object::toString).collect(joining("+"))
                    + ":"
                    + note.length())
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '§',
      value = {
        "cs css eb ebb bb as; 4c+'c++e-e--b-a+",
        "cis ees bes; 4c+'e-b-",
        "g c, c'' b!; 4gc,c''b!",
        "c6 d3 e f16 g\\breve; 6c' 3de 6f 0g",
        "(a8 [b c d]); 8(a[bcd])",
        "f6` g a; 6*2/3f'ga",
        "^e8 d4 c; 8^e' 4dc",
        "c2 d2.| e4; 2c' 2.!d 4e",
        "/1 a4 /2 b4 /u c; 1: 4a 2: b u: c",
        "<< { c d } \\\\ { a2 } >> c; 1: 4c'd 2: 2a u: c",
        "<e g c>2 d; 2<e'gc>d",
        "c-. d-- e-> f_\\p g^\"hi\" a\\fermata; 4c'.d_e\\accent f\\_p g\\\"hi\" a\\fermata",
        "c \\key a \\major c cs \\time 3/8 R4.*2 \\clef bass d4.; 4c' \\key:A chc \\time:3/8 R*2 \\clef:bass 4.d",
        "c \\key d \\dorian b; 4c' \\key:C b",
        "c {{d}} [[e]] f; 4c' \\score d \\all \\part e \\all f",
        "c m{{\\tempo 4=60}} d; 4c' \\tempo:(4=60) d",
        "\\times 2/3 { c8 d e } f \\grace { g6 a } b4; 8%c'de 8f 6°ga 4b",
        "\\repeat volta 2 { c1 } \\alternative { { d } { e } }; |:*2 1c' |* d |* e *|",
        "\\repeat unfold 2 { c e g } c; 4c'egc,egc",
        "$!(#8. #6)$ g g a a $$ b; {8.(_6_)}ggaa 6b",
        "c8 $!(# #)$ d e $!#4 r$ f; 8c' 8{(__)}de {4_r}f",
        "$!#8 g$ c d $$; 8c'gdg",
        "c \\override Stem #'length = #7 d \\bar \"||\"; 4c' \\\\Stem.length:7 d ||"
      })
  void translatesEachConstructIntoValidLydown(String ripple, String lydown) throws IOException {
    assertThat(translate("\\relative c' { " + ripple + " }").diagnostics()).isEmpty();
    assertThat(text("\\relative c' { " + ripple + " }")).isEqualTo(lydown);
    assertThat(Source.score(lydown).parts()).hasSize(1);
  }

  @Test
  void absoluteMusicAndSeveralRelativeBlocksKeepTheirOctaves() throws IOException {
    String text = text("{ c' g'' \\relative c, { d e } b }");
    assertThat(notesOf(Source.score(text).parts().get(0)))
        .isEqualTo("C4:1/4 G5:1/4 D2:1/4 E2:1/4 B3:1/4");
  }

  @Test
  void cueNotesAreShownInThePartAndLeaveTheScoreAlone() throws IOException {
    String text = text("\\relative c' { c1 {{R1}} ![[e2 f]] d1 }");
    assertThat(notesOf(Source.score(text).parts().get(0))).isEqualTo("C4:1 D4:1");
    Book part = Source.book("- part: alto\n" + text, Selection.part("alto"));
    assertThat(notesOf(part.parts().get(0))).isEqualTo("C4:1 D4:1");
    assertThat(part.parts().get(0).end()).hasToString("3");
  }

  @Test
  void whatCannotBeSaidStaysAsACommentWithAWarning() throws IOException {
    String music = "\\relative c' {\n  c \\set Staff.x = #1 d\n  m{{ e }} $lost f $$\n}";
    assertThat(text(music))
        .isEqualTo(
            "4c'd // not translated: \\set Staff.x = #1\n"
                + "f // not translated: m{{ e }}  not translated: $lost");
    assertThat(translate(music).diagnostics())
        .noneMatch(Diagnostic::isError)
        .extracting(found -> found.span().line() + ":" + found.span().column())
        .containsExactlyInAnyOrder("2:5", "3:3", "3:12");
  }

  @Test
  void figuresAndLyricsThatFindNoNotesAreKept() throws IOException {
    Files.writeString(folder.resolve("alto.fig"), "6/4 7 x");
    Files.writeString(folder.resolve("basso.lyr"), "lost words");
    translate("{ c4 }");
    Translation translation = Ripple.translate(folder);
    assertThat(translation.texts().get(Path.of("alto.ld")))
        .contains("4c<6>", "no note: 7", "not translated: x");
    assertThat(translation.texts().get(Path.of("work.ld"))).contains("// lost words");
    assertThat(translation.diagnostics()).hasSize(3);
  }

  @Test
  void aWorkKeepsItsLinesCommentsMacrosLyricsAndFigures() {
    Translation translation = Ripple.translate(MOTET);
    assertThat(translation.diagnostics()).isEmpty();
    assertThat(translation.texts().get(Path.of("01-coro/soprano.ld")))
        .isEqualTo(
            """
            - key: d major
            - time: 3/4
            - pickup: 4
            4a' // the upbeat
            d 8([cb]) 4a
            bch!b
            2a\\fermata :|

            =lyrics
            Sin-get dem Herrn__
            ein neu-es

            =lyrics(2)
            Lo-bet den Herrn__ in E-wig
            """);
    assertThat(translation.texts().get(Path.of("01-coro/continuo.ld")))
        .contains("de<6`>f<6> // first bar\n2.g4<><64><53>\n2d<#>");
    assertThat(translation.texts().get(Path.of("02-aria/continuo.ld")))
        .contains("2g,<b>b<6>c4<6`4'><5#>dd");
    assertThat(translation.texts().get(Path.of("02-aria/violino.ld")))
        .contains("{dotted}g'\\p abc {stems}de");
  }

  @Test
  void theYamlBecomesSettings() {
    Translation translation = Ripple.translate(MOTET);
    assertThat(translation.texts().get(Path.of("work.ld")))
        .isEqualTo(
            """
            // A short piece for tests
            - work:
              - title: Motet
              - subtitle: "Singet"
              - composer: Nobody
            - parts:
              - violoncello:
                - source: continuo
                - figures: hide
              - organo:
                - source: continuo
                - source_streams: music, figures
                - render_modes: score
            - score:
              - empty_staves: hide
              - order:
                - violino
                - [soprano, alto]
                - continuo
            - macros:
              - dotted: {8.(_6_)}
              - stems: {\\stemUp 4_ \\stemNeutral 8r8_\\trill}
            """);
    assertThat(translation.texts().get(Path.of("01-coro/movement.ld")))
        .isEqualTo("- midi_tempo: 4=98\n");
    assertThat(translation.texts().get(Path.of("02-aria/movement.ld")))
        .contains("page_break: before");
  }

  @Test
  void theTranslatedWorkCompilesToTheRightNotes() throws IOException {
    Ripple.translate(MOTET).writeTo(folder);
    assertThat(new WorkLoader().load(folder).diagnostics()).isEmpty();
    Book score = Source.scoreOf(folder);
    assertThat(notesOf(score.movements().get(1).parts().get(0)))
        .isEqualTo(
            "G4:3/16 A4:1/16 B♭4:3/16 C5:1/16 D5:1/4 E♭5:1/8"
                + " D5:1/24 D5:1/24 C5:1/24 B♭4:1/24 B♭4:1/24 A4:1/24"
                + " G4:1/24 G4:1/24 F♯4:1/24 G4:1/24 G4:1/24 A4:1/24"
                + " A4:0 G4:3/8 F♯4:1/8 F♯4:1/4 G4+B♭4:1/4 G4:1/2 D4:1/2");
    assertThat(score.movements().get(0).part("alto").orElseThrow().staves().get(0).lyrics())
        .hasSize(2);
  }

  @Test
  void aLoneFileBringsTheMacrosThatItCalls() {
    String text =
        Ripple.translate(MOTET.resolve("02-aria/violino.rpl")).texts().get(Path.of("violino.ld"));
    assertThat(notesOf(Source.score(text).parts().get(0))).startsWith("G4:3/16 A4:1/16");
  }

  @Test
  void movementsCanBeTranslatedOneAfterAnother() throws IOException {
    Ripple.translate(MOTET.resolve("01-coro")).writeTo(folder);
    assertThat(folder.resolve("02-aria")).doesNotExist();
    Translation second = Ripple.translate(MOTET.resolve("02-aria"));
    assertThat(second.conflictsIn(folder)).isEmpty();
    assertThat(second.writeTo(folder)).doesNotContain(folder.resolve("work.ld")).hasSize(3);
  }

  @Test
  void readsFilesAsOtherSystemsSaveThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.rpl"),
            "\uFEFF{\r\n\tc'4\u00A0d' % für\r\n}",
            StandardCharsets.UTF_16LE);
    assertThat(Ripple.translate(file).texts().values()).containsExactly("- part: a\n4c'd // für\n");
  }

  @Test
  void aLegacyEncodingIsReadWithAWarning() throws IOException {
    Files.writeString(
        folder.resolve("alto.lyrics"), "Sün4 --\u00A0_ der 61", StandardCharsets.ISO_8859_1);
    assertThat(text("{ c d e }")).endsWith("Sün--der 61");
    assertThat(translate("{ c d e }").diagnostics())
        .singleElement()
        .matches(it -> it.message().contains("UTF-8"));
  }

  @Test
  void valuesThatStrictYamlRefusesAreText() throws IOException {
    Files.writeString(
        folder.resolve("_work.yml"),
        "end_bar: || # double\ntitle: Aria: 's ist Zeit\nsubtitle: *1685\ncomposer: @ home\nopus: |\n  1\n");
    Translation translation =
        Ripple.translate(Files.writeString(folder.resolve("a.rpl"), "{ c }").getParent());
    assertThat(translation.diagnostics()).isEmpty();
    assertThat(String.join("", translation.texts().values()))
        .contains(
            "- end_barline: ||\n",
            "title: Aria: 's ist Zeit\n",
            "subtitle: *1685\n",
            "composer: @ home\n",
            "opus: 1\n");
  }

  @Test
  void faultsThatStopItAreErrorsWithAPlace() throws IOException {
    assertThat(Ripple.translate(folder).diagnostics().get(0).message()).contains("no Ripple music");
    assertThat(translate("\\repeat unfold 99 { ".repeat(9) + "c" + "}".repeat(9)).hasErrors())
        .isTrue();
    Files.writeString(folder.resolve("_work.yml"), "title: a\nparts: [\n");
    List<Diagnostic> found = translate("{ c }").diagnostics();
    assertThat(found).singleElement().matches(it -> it.isError() && it.span().line() == 3);
  }
}
