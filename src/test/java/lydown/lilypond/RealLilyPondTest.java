package lydown.lilypond;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.cut.Excerpt;
import lydown.music.mark.Mark;
import lydown.packages.Packages;
import lydown.syntax.Commands;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.work.Mutations;
import lydown.work.Sheets;
import lydown.work.Typed;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What we write, read by a plain LilyPond in a folder that holds nothing else. */
class RealLilyPondTest {
  private static final String HOSTILE = "q\"b\\s #(exit) $x %y {z} Жук";

  private static final String EDITION =
      """
      - movement: 01-air
      - part: violino
      4(c''\\editSlur d\\remark:"B has _e_") f+\\editAccidental g\\p\\editDynamic 2g~\\editTie g\\editNote
      1c.\\editSign\\after:2 \\f\\editDynamic R\\remark:"\\"A\\" has #(exit) }"
      - part: cembalo
      r: 1<c'eg>\\|p\\editDynamic\\editNote c\\remark:"blot" cc l: 1cccc
      - movement: 02-jig
      - part: violino
      1d''\\remark:"torn"
      """;

  @TempDir Path folder;

  @Test
  void remarksArePrintedWhereTheSettingSays() throws Exception {
    List<String> texts =
        Stream.of("- remarks: end\n", "- remarks: footnotes\n", "")
            .map(setting -> Typed.text(Typed.score(setting + EDITION)))
            .toList();
    assertThat(run(texts.subList(0, 2))).isEmpty();
    assertThat(linesOf("0.pdf"))
        .containsSequence(
            "Movement Bar Part Remark",
            "1. Air 1 Violino B has e",
            "1. Air 2 Cembalo blot",
            "1. Air 4 Violino \"A\" has #(exit) }",
            "2. Jig 1 Violino torn");
    assertThat(linesOf("1.pdf"))
        .contains("*) Bar 1, Violino: B has e", "*) Bar 4, Violino: \"A\" has #(exit) }");
    assertThat(texts.get(2))
        .doesNotContain("blot")
        .contains(
            "\\slurDashed",
            "\\tieDashed",
            "\\bracketedAccidental fis''!",
            "\\parenthesize g''",
            "<>-\\inBrackets \\f");
    assertThat(Typed.work(EDITION).ownCode()).isEmpty();
    assertThat(Typed.diagnostics("c'\\editSlur"))
        .singleElement()
        .asString()
        .contains("no start of a slur");
  }

  private List<String> linesOf(String name) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
      return new PDFTextStripper()
          .getText(pdf)
          .lines()
          .map(line -> line.replaceAll("\\s+", " ").strip())
          .toList();
    }
  }

  /** LilyPond's warnings and errors. */
  private String run(List<String> texts, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(
        new Packages(UserFolders.current()).lilyPonds().find().orElseThrow().program().toString());
    command.add("--loglevel=WARN");
    command.addAll(List.of(options));
    for (int index = 0; index < texts.size(); index++) {
      command.add(Files.writeString(folder.resolve(index + ".ly"), texts.get(index)).toString());
    }
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    return log;
  }

  @Test
  void everyConstructAndEverySampleEngravesWithoutAWarning()
      throws IOException, InterruptedException {
    Book sheet = Typed.score(Sheets.everyConstruct());
    Movement first = sheet.movements().get(0);
    Book bars =
        sheet.withMovements(
            first.bars().all().stream().map(bar -> Excerpt.of(first, bar, bar)).toList());
    Set<Span> all =
        first
            .parts()
            .get(0)
            .playedVoices()
            .flatMap(Voice::notes)
            .map(Note::span)
            .collect(Collectors.toSet());
    List<String> texts =
        new ArrayList<>(
            List.of(Typed.text(sheet), Typed.text(Typed.part(Sheets.everyConstruct(), "oboe"))));
    texts.add(LilyPondWriter.write(bars, WriterOptions.DEFAULT.asBare().highlighting(all)).text());
    texts.add(Typed.text(Typed.score("- style: plain¶\\clef:bass")));
    for (String sample :
        List.of("hello.ld", "chorale.ld", "minuet.ld", "song.ld", "band.ld", "cantata", "hymn")) {
      Work work = new WorkLoader().load(Path.of("samples", sample));
      assertThat(work.diagnostics()).isEmpty();
      assertThat(work.ownCode()).isEmpty();
      texts.add(Typed.text(work.compile(Selection.score()).book()));
    }
    assertThat(run(texts, "--ps")).isEmpty();
    assertThat(folder.resolve(texts.size() - 1 + ".ps")).isNotEmptyFile();
  }

  @Test
  void usersTextIsPrintedAsItWasTyped() throws IOException, InterruptedException {
    String quoted = "\"" + HOSTILE.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    List<String> places =
        List.of(
            "- work:\n  - title: %s",
            "  - subtitle: %s",
            "  - composer: %s",
            "  - opus: %s",
            "  - source: %s",
            "  - edition: %s",
            "  - copyright: %s",
            "=intro\n%s",
            "- movement: %s",
            "- movement_source: %s",
            "- tempo: %s",
            "- part: %s\n- heading_title: x",
            "- title: %s");
    String source =
        places.stream().map(place -> place.formatted(HOSTILE)).collect(Collectors.joining("\n"))
            + "\n- instrument_name_style: normal\n- set:\n  - a: "
            + HOSTILE
            + "\n1c\\"
            + quoted
            + " \\break \\instr:"
            + quoted
            + " c \\break ::"
            + HOSTILE
            + ":: c \\break ccccccc\n> a b c "
            + HOSTILE;
    assertThat(run(List.of(Typed.text(Typed.score(source))))).isEmpty();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("0.pdf").toFile())) {
      String page = new PDFTextStripper().getText(pdf);
      assertThat(Pattern.compile("#\\(exit\\)").matcher(page).results()).hasSize(16);
      assertThat(page).contains("q\"b\\s", "$x", "%y", "{z}", "Жук");
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(HOSTILE);
    }
  }

  /** For a longer run: {@code -Dfuzz.files=3000}. */
  @Test
  void whatWeAcceptIsNeverASyntaxErrorToLilyPond() throws IOException, InterruptedException {
    List<String> sheets = Sheets.all();
    List<String> texts = new ArrayList<>();
    for (int seed = 0; texts.size() < Integer.getInteger("fuzz.files", 60); seed++) {
      Work work = Typed.work(Mutations.of(sheets.get(seed % sheets.size()), new Random(seed)));
      Compilation compilation =
          work.compile(seed % 2 == 0 ? Selection.score() : Selection.part("oboe"));
      if (!compilation.hasErrors() && !passesThrough(work)) {
        texts.add(
            "#(define default-toplevel-book-handler list)\n" + Typed.text(compilation.book()));
      }
    }
    assertThat(run(texts)).doesNotContain("error");
  }

  private static boolean passesThrough(Work work) {
    return Grammar.parse(work.files().get(0)).items().stream()
        .flatMap(
            item -> item instanceof Item.Macro macro ? macro.pattern().stream() : Stream.of(item))
        .anyMatch(
            item ->
                (item instanceof Item.Command command && Commands.named(command.name()).isEmpty())
                    || item instanceof Item.Tweak
                    || (item instanceof Item.Marking marking
                        && marking.mark() instanceof Mark.Markup));
  }

  @Test
  void eachNoteInTheTextLeadsBackToItsSource() {
    LilyPondSource source =
        LilyPondWriter.write(Typed.score("c\\\"𝄞\" {8_6_}d+e"), WriterOptions.DEFAULT);
    List<String> lines = source.text().lines().toList();
    String line = lines.stream().filter(each -> each.contains("dis8")).findFirst().orElseThrow();
    int column = line.codePointCount(0, line.indexOf("dis8"));
    assertThat(source.spanAt(lines.indexOf(line) + 1, column)).map(Span::text).hasValue("d+");
  }

  @Test
  void commonNotationEngravesWithoutAWarningWholeAndBarByBar()
      throws IOException, InterruptedException {
    Book sheet = Typed.score(Sheets.commonNotation());
    Book bars =
        sheet.withMovements(
            sheet.movements().stream()
                .flatMap(
                    movement ->
                        movement.bars().all().stream().map(bar -> Excerpt.of(movement, bar, bar)))
                .toList());
    assertThat(
            run(
                List.of(
                    Typed.text(sheet),
                    LilyPondWriter.write(bars, WriterOptions.DEFAULT.asBare()).text()),
                "--ps"))
        .isEmpty();
  }
}
