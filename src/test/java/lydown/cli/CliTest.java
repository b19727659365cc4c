package lydown.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lydown.export.SmallWork.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import lydown.cli.console.Console;
import lydown.cli.console.Subcommand;
import lydown.cli.console.Words;
import lydown.export.SmallWork;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags, names and messages. {@link BuiltCommandTest} has what needs a process. */
class CliTest {
  @TempDir Path folder;
  private Path work;

  private record Ran(int exitCode, String out, String err) {}

  @BeforeEach
  void writeWork() throws IOException {
    work = SmallWork.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          motet --ly                        | motet-score.ly motet-viola.ly motet-soprano.ly motet-continuo.ly
          compile --ly -s motet             | motet-score.ly
          motet -f ly --score-only          | motet-score.ly
          motet --ly --no_score -m 2        | motet-02-air-soprano.ly motet-02-air-continuo.ly
          motet --ly -p viola,Continuo      | motet-viola.ly motet-continuo.ly
          motet --ly -s -p viola            | motet-score.ly motet-viola.ly
          motet --ly -s -e high -m air      | motet-high-02-air-score.ly
          motet --ly -sS                    | motet-01-intro-score.ly motet-02-air-score.ly
          motet --ly -S -p viola            | motet-01-intro-viola.ly
          motet --ly --vocal                | motet-vocal-score.ly
          motet/02-air --ly -s              | motet-02-air-score.ly
          motet --midi                      | motet.midi
          motet --mp3 -m 02-air             | motet-02-air.mp3
          motet -s -f midi,musicxml         | motet.midi motet-score.musicxml
          motet --variables                 | motet-score-variables.ly
          motet --ly -s -o out/             | out/motet-score.ly
          motet --ly -s -o motet            | motet/motet-score.ly
          motet --ly -s -o out/final        | out/final-score.ly
          motet -p viola -o mine.ly         | mine.ly
          motet -m 1 -p viola --bars 4-2 -o mine.ly | mine.ly
          motet -p viola,soprano -o mine.ly | mine-viola.ly mine-soprano.ly
          """)
  void makesTheFilesThatTheFlagsName(String call, String files) {
    Ran ran = run(call);

    assertThat(ran.err()).isEmpty();
    assertThat(ran.exitCode()).isZero();
    assertThat(ran.out().lines()).containsExactlyInAnyOrder(files.split(" "));
    assertThat(ran.out().lines())
        .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          motet -p tuba            | the parts are: viola, continuo, soprano
          motet -m 3               | the movements are: 01-intro, 02-air
          motet -e low             | the editions are: high
          motet -f doc             | the formats are: pdf, png
          motet -s -n              | exclude each other
          motet --pdf --crop       | --crop is for --png and --svg
          motet --bars 1-2         | choose one of: 01-intro, 02-air
          motet -m 1 --bars 9-     | the bars are 1 to 8
          motet -m 1 --bars x      | write 53, 53-54 or 53-
          motet -m 1 --vocal       | no voices
          motet --ly -n -o -       | too many for standard output
          motet --sore_only        | --score_only
          motet -p viola soprano   | a list takes commas
          motte                    | did you mean 'motet'?
          chekc                    | did you mean 'check'?
          motet --score            | did you mean '--score_only'?
          new duo --key h          | not a value of key
          new motet -m X --time 5  | not a value of time
          translate gone           | there is no file or folder 'gone'
          new motet                | there already is a work
          new duo --ensemble band  | string-quartet
          """)
  void aWrongCallSaysWhatWouldBeRight(String call, String hint) throws IOException {
    Ran ran = run(call);

    assertThat(ran.err()).contains(hint);
    assertThat(ran.exitCode()).isEqualTo(2);
    assertThat(filesIn(folder)).containsExactly("motet");
  }

  @Test
  void aLoneFileNeedsNoExtensionAndItsNamesStayInTheFolder() throws IOException {
    Files.writeString(folder.resolve("tune.ld"), "4cdef\n");
    Files.writeString(folder.resolve("duo.ld"), "- part: ../up\n1c\n- part: score\n1c\n");

    assertThat(run("tune --ly").out().lines()).containsExactly("tune-score.ly");
    assertThat(run("duo --ly").out().lines())
        .containsExactlyInAnyOrder("duo-score.ly", "duo-.._up.ly", "duo-score-2.ly");
  }

  @Test
  void anErrorIsToldOnceWithItsPlaceAndSparesTheOtherParts() throws IOException {
    Files.writeString(work.resolve("01-intro/viola.ld"), "4cdef\n4cxef\n");

    Ran ran = run("motet --ly");

    assertThat(ran.exitCode()).isEqualTo(1);
    assertThat(ran.err())
        .containsOnlyOnce("motet/01-intro/viola.ld:2:3: error: ")
        .contains("4cxef\n  ^");
    assertThat(filesIn(folder)).containsExactly("motet", "motet-continuo.ly", "motet-soprano.ly");
  }

  @Test
  void aWarningStopsNothingAndCanBeSilenced() throws IOException {
    Files.writeString(work.resolve("02-air/movement.ld"), "- tmepo: Largo\n");

    Ran ran = run("motet --ly");

    assertThat(ran.exitCode()).isZero();
    assertThat(ran.err()).containsOnlyOnce("warning: ");
    assertThat(run("motet --ly -q")).isEqualTo(new Ran(0, "", ""));
  }

  @Test
  void anOutputFolderThatCannotBeMadeIsAFault() throws IOException {
    Files.writeString(folder.resolve("taken"), "");

    Ran ran = run("motet --ly -s -o taken/");

    assertThat(ran.exitCode()).isEqualTo(1);
    assertThat(ran.err()).contains("is not a folder");
  }

  @Test
  void standardInputGoesToStandardOutput() throws IOException {
    Ran ran = run("--ly -", "4c'def\n> one two three four\n");

    assertThat(ran.out()).contains("\\version", "three");
    assertThat(filesIn(folder)).containsExactly("motet");
    assertThat(run("--ly -", "4x").out()).isEmpty();
  }

  @Test
  void theMusicSoFarBecomesMovementOneIfItIsGivenATitle() {
    run("new duo -p flute");
    run("new duo -m Gigue --first Air");

    assertThat(run("duo --ly -sS").out().lines())
        .containsExactlyInAnyOrder("duo-01-air-score.ly", "duo-02-gigue-score.ly");
  }

  @Test
  void musicBeforeTheNamedMovementsIsAMovementToo() {
    run("new duo -p flute");
    run("new duo -m Gigue");

    assertThat(run("duo --ly -sS").out().lines())
        .containsExactlyInAnyOrder("duo-opening-score.ly", "duo-02-gigue-score.ly");
    assertThat(run("duo --ly -s -m 1").out().lines()).containsExactly("duo-opening-score.ly");
    assertThat(run("duo --ly -s -m opening,2").out().lines())
        .containsExactly("duo-opening+02-gigue-score.ly");
    assertThat(run("duo --ly --bars 2").err()).contains("choose one of: opening, 02-gigue");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--midi", "--wav", "--musicxml", "--musicxml -o -"})
  void aSilentPartMakesNoEmptyFile(String format) throws IOException {
    Ran ran = run("motet -m 2 -p viola " + format);

    assertThat(ran)
        .isEqualTo(new Ran(1, "", "error: there is no music for viola in this selection\n"));
    assertThat(filesIn(folder)).containsExactly("motet");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "- part: viola\n", "- key: d major\n\\clef:bass\n"})
  void inputWithNoNotesNamesNoTemporaryFile(String input) {
    Ran ran = run("--musicxml -", input);

    assertThat(ran.exitCode()).isEqualTo(1);
    assertThat(ran.err()).contains("there is no music").doesNotContainPattern("lydown\\d");
  }

  @Test
  void aPitchThatMidiLacksIsLeftOut() {
    Ran ran = run("--midi --wav -", "4b'''''' 4b,,,,,,,,,,,, 4c'''''\n");

    assertThat(ran.out().lines()).containsExactlyInAnyOrder("stdin.midi", "stdin.wav");
  }

  @Test
  void aWorkThatIsOnlyPartsNeedsNoScore() throws IOException {
    String text = "- parts:\n  - viola:\n    - render_modes: part\n- part: viola\n1c'\n";
    Files.writeString(folder.resolve("solo.ld"), text);

    assertThat(run("solo --ly")).isEqualTo(new Ran(0, "solo-viola.ly\n", ""));
    assertThat(run("solo --midi")).isEqualTo(new Ran(0, "solo-viola.midi\n", ""));
    assertThat(run("solo --ly -s").exitCode()).isEqualTo(1);
  }

  @Test
  void checkGivesJson() {
    Ran ran = run("check --json -", "4cdef\n4cxef\n");

    JsonObject first =
        JsonParser.parseString(ran.out())
            .getAsJsonObject()
            .getAsJsonArray("diagnostics")
            .get(0)
            .getAsJsonObject();
    assertThat(ran.exitCode()).isEqualTo(1);
    assertThat(first.get("severity").getAsString()).isEqualTo("error");
    assertThat(first.get("line").getAsInt()).isEqualTo(2);
    assertThat(first.get("column").getAsInt()).isEqualTo(3);
    assertThat(run("check motet")).isEqualTo(new Ran(0, "", "no errors, no warnings\n"));
  }

  @Test
  void newMakesAWorkAndAddsToIt() throws IOException {
    assertThat(run("new duo -p flute,cello --key 'd major' -m Adagio").exitCode()).isZero();
    assertThat(run("new duo -m 'Tempo di Gavotta' --time 2/2").exitCode()).isZero();

    assertThat(filesIn(folder.resolve("duo/02-tempo-di-gavotta")))
        .containsExactly("cello.ld", "flute.ld", "movement.ld");
    assertThat(run("check duo").err()).isEqualTo("no errors, no warnings\n");
  }

  @ParameterizedTest
  @EnumSource
  void everyCommandIsListedAndHasExamples(Subcommand command) {
    assertThat(run("--help").out()).contains("\n  " + command.word() + " ");
    assertThat(run("help " + command.word()).out())
        .contains("Usage: lydown " + command.word(), "Examples:");
  }

  @Test
  void theManualNamesEveryFlagOfItsCommands() throws IOException {
    String manual = Files.readString(Path.of("docs/command-line.md"));
    for (String word : Words.of("compile check new proof shell")) {
      Help help = new Help(console("", new StringWriter(), new StringWriter()), path -> 0);
      assertThat(manual)
          .contains(
              help.parser(Subcommand.named(word).orElseThrow())
                  .getCommandSpec()
                  .optionsMap()
                  .keySet());
    }
  }

  private Ran run(String call) {
    return run(call, "");
  }

  private Ran run(String call, String input) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = new Cli(console(input, out, err), path -> 0).run(Words.of(call));
    return new Ran(exitCode, out.toString(), err.toString());
  }

  private Console console(String input, StringWriter out, StringWriter err) {
    return new Console(
        folder,
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintWriter(out),
        new PrintWriter(err),
        false);
  }

  @Test
  void barsWarnBeforeTheyReplaceTheirMovementsFile() {
    assertThat(run("motet --ly -s -m 1 --bars 2").err()).isEmpty();
    assertThat(run("motet --ly -s -m 1 --bars 2-3").err())
        .contains("warning: bars 2-3 replace motet-01-intro-score.ly");
    assertThat(run("motet -s -m 1 --bars 2 -o motet-01-intro-score.ly").err()).isEmpty();
  }
}
