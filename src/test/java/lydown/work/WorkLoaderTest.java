package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.music.Book;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.text.DecodedText;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.work.book.MovementOutline;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkLoaderTest {
  private static final String CLEAN =
      "- key: Bß\n- macros:\n  - é: 8._6_\n- layout:\n  - indent: 14mm\n4c'\\\"più\" {é}de 2f\n> Grü-ße an euch\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String lilyPond(Path path) {
    return Normalizer.normalize(
        Typed.text(Typed.clean(new WorkLoader().load(path).compile(Selection.score()))),
        Normalizer.Form.NFC);
  }

  private static String onlyError(Path path) {
    List<Diagnostic> errors =
        new WorkLoader().load(path).diagnostics().stream().filter(Diagnostic::isError).toList();
    assertThat(errors).hasSize(1);
    return errors.get(0).message();
  }

  @Test
  void aFolderIsAWorkAndStrayFilesAreNoPartOfIt() throws IOException {
    write("ő w/work.ld", "- key: G");
    write("ő w/10-b/alto.LD", "f'");
    write("ő w/02-a/movement.ld", "- time: 3/4");
    write("ő w/02-a/viola.lydown", "f'");
    for (String stray :
        List.of(
            ".DS_Store",
            "02-a/._viola.ld",
            "02-a/viola.ld~",
            "02-a/#viola.ld#",
            ".git/x.ld",
            "pdf/a.pdf")) {
      write("ő w/" + stray, "\0 junk");
    }
    Work work = new WorkLoader().load(folder.resolve("ő w"));
    assertThat(work.movements())
        .extracting(MovementOutline::title)
        .containsExactly("2. A", "10. B");
    assertThat(Typed.music(Typed.clean(work.compile(Selection.score())))).isEqualTo("fis'4");
  }

  @Test
  void aMovementsFolderGivesTheWorkAboveLimitedToIt() throws IOException {
    write("work.ld", "- key: G");
    write("a/viola.ld", "c'");
    Path part = write("b/viola.ld", "f'");
    Work work = new WorkLoader().load(folder.resolve("b"));
    assertThat(work.root()).isEqualTo(folder).isEqualTo(WorkLoader.workOf(part));
    assertThat(work.movements()).extracting(MovementOutline::name).containsExactly("b");
    assertThat(Typed.music(work.compile(Selection.score()).book())).isEqualTo("fis'4");
    assertThat(work.placeOf(part, 0)).isEqualTo(new Place("b", "viola"));
  }

  @Test
  void musicInWorkLdIsGlobalForItsOneMovement() throws IOException {
    write("work.ld", "S \\key:G");
    write("viola.ld", "1f'f");
    assertThat(lilyPond(folder)).contains("f'1", "fis'1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyEncodingAndLineEndGivesTheSameMusic(String charset) throws IOException {
    for (String lineEnd : List.of("\r\n", "\r")) {
      Path saved =
          Files.write(
              folder.resolve("saved.ld"),
              CLEAN.replace("\n", lineEnd).getBytes(Charset.forName(charset)));
      assertThat(lilyPond(saved)).isEqualTo(lilyPond(write("clean.ld", CLEAN)));
    }
  }

  @Test
  void whatEditorsAndWordProcessorsDoChangesNothing() throws IOException {
    String clean = lilyPond(write("clean.ld", CLEAN));
    for (String saved :
        List.of(
            "\uFEFF" + CLEAN,
            CLEAN.replace("  -", "\t-"),
            CLEAN.replace("\n", " \t\n"),
            CLEAN.replace(' ', '\u00A0'),
            CLEAN.replace("'", "’").replace("\"più\"", "“più”"),
            CLEAN.replace("- key", "– Key").replace("14mm", "1,4 cm"),
            Normalizer.normalize(CLEAN, Normalizer.Form.NFD))) {
      assertThat(lilyPond(write("saved.ld", saved))).as(saved).isEqualTo(clean);
    }
  }

  @Test
  void anEditResolvesOnlyThePartThatItTouches() throws IOException {
    write("a/viola.ld", "c'");
    Path edited = write("a/violino.ld", "c'");
    WorkLoader loader = new WorkLoader();
    Book before = loader.load(folder).compile(Selection.score()).book();
    Book after = loader.load(folder, Map.of(edited, "d'")).compile(Selection.score()).book();
    BiFunction<Book, String, Note> firstNote =
        (book, part) ->
            book.movements()
                .get(0)
                .part(part)
                .orElseThrow()
                .playedVoices()
                .flatMap(Voice::notes)
                .findFirst()
                .orElseThrow();
    assertThat(firstNote.apply(after, "viola")).isSameAs(firstNote.apply(before, "viola"));
    assertThat(firstNote.apply(after, "violino").pitches()).containsExactly(new Pitch(4, 1, 0));
  }

  @Test
  void aKeystrokeSeesTheDiskOnlyOnceItIsSaidToHaveChanged() throws IOException {
    Path typed = write("a/viola.ld", "c'");
    WorkLoader loader = new WorkLoader();
    assertThat(loader.loadTyped(folder, Map.of(typed, "d'")).files()).hasSize(1);
    write("a/oboe.ld", "c'");
    assertThat(loader.loadTyped(folder, Map.of(typed, "e'")).files())
        .extracting(SourceFile::text)
        .containsExactly("e'");
    loader.filesChanged();
    assertThat(loader.loadTyped(folder, Map.of(typed, "e'")).files()).hasSize(2);
  }

  @Test
  void aChangedSettingReachesPartsWhoseFilesDidNotChange() throws IOException {
    Path settings = write("work.ld", "- key: C");
    write("a/viola.ld", "f'");
    WorkLoader loader = new WorkLoader();
    assertThat(Typed.music(loader.load(folder).compile(Selection.score()).book())).isEqualTo("f'4");
    Files.writeString(settings, "- key: G");
    assertThat(Typed.music(loader.load(folder).compile(Selection.score()).book()))
        .isEqualTo("fis'4");
  }

  @Test
  void includedFilesAreTakenInWithTheirOwnIncludes() throws IOException {
    write("lib/inner.ly", "inner = 1");
    write("lib/outer.ly", "\\include \"inner.ly\"\nouter = 2");
    write("words.ly", "\\markup \"libretto\"");
    Path file =
        write(
            "a.ld",
            "- document:\n  - include: lib/outer.ly\n- lyrics_markup_file: words.ly\n- movement_title: T\nc");
    assertThat(lilyPond(file))
        .containsSubsequence("inner = 1", "outer = 2", "\"T\"", "libretto", "\\score")
        .doesNotContain("\\include");
  }

  @Test
  void includesThatFormACircleAreLeftOut() throws IOException {
    write("a.ly", "\\include \"a.ly\"");
    assertThat(new WorkLoader().load(write("a.ld", "- include: a.ly\nc")).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("circle");
  }

  @Test
  void whatIsBeyondALimitIsRefusedByName() throws IOException {
    assertThat(onlyError(write("a.ld", "R*999999999"))).contains("limit of 9999");
    assertThat(onlyError(write("a.ld", "R*9999 ".repeat(3)))).contains("limit of 20000 bars");
    assertThat(onlyError(write("a.ld", "|:*999999 c *|"))).contains("limit of 99");
    assertThat(onlyError(write("a.ld", "(".repeat(100_000)))).contains("limit of 50000 characters");
    assertThat(onlyError(write("a.ld", "{256_" + "@".repeat(9000) + "}" + "c".repeat(9000))))
        .contains("macros filled");
    assertThat(onlyError(write("a.ld", "4*1/997c4*1/991c4*1/983c"))).contains("too finely");
    assertThat(onlyError(write("a.ld", "c\n".repeat(DecodedText.MOST_BYTES))))
        .contains("limit of 2 MB");
    assertThat(onlyError(write("a.ld", "\u007FELF\2\1\1\0\0\0"))).contains("binary");
    for (String level : List.of("part", "movement")) {
      String many =
          IntStream.range(0, 1100)
              .mapToObj(number -> "- " + level + ": n" + number + "\nc\n")
              .collect(Collectors.joining());
      assertThat(onlyError(write("a.ld", many))).containsPattern("limit of \\d+ " + level);
    }
    assertThat(onlyError(Path.of(System.getProperty("user.home")))).contains("home");
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    assertThat(onlyError(folder)).contains("loops back");
  }
}
