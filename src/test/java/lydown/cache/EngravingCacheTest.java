package lydown.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.engraving.Link;
import lydown.engraving.Message;
import lydown.host.FontFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.load.Prelude;
import lydown.packages.spec.Version;
import lydown.text.Diagnostic.Severity;
import lydown.text.SourceFile;
import lydown.text.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngravingCacheTest {
  private static final long MOST_BYTES = 10_000;

  @TempDir Path folder;
  private EngravingCache cache;
  private LilyPond lilyPond;

  @BeforeEach
  void open() throws IOException {
    cache =
        new EngravingCache(
            folder.resolve("kept"), MOST_BYTES, new FontFolders(List.of(folder.resolve("fonts"))));
    lilyPond = new LilyPond(file("lilypond", "one build"), Version.of(2, 24), false);
  }

  @Test
  void knowsWhichWorksWerePreviewedUntilItIsCleared() throws IOException {
    cache.markPreviewed(folder);

    assertThat(cache.wasPreviewed(folder)).isTrue();
    assertThat(cache.wasPreviewed(folder.resolve("other"))).isFalse();
    cache.clear();
    assertThat(cache.wasPreviewed(folder)).isFalse();
  }

  @Test
  void givesBackFilesAndWarningsUnderTheSameJobOnly() {
    Span included = new SourceFile(folder.resolve("mine.ily"), "{ c) }").span(3, 4);
    List<Message> warnings =
        List.of(
            new Message(Severity.WARNING, "hier übel", new Link(1, 2), Span.NOWHERE),
            new Message(Severity.WARNING, "there", null, included));
    EngravingJob job = job("{ c }");
    cache
        .entryFor(job, "")
        .write(new Engraving(List.of(new byte[] {1}, new byte[] {2, 3}), warnings, job.source()));

    Engraving found = cache.entryFor(job, "").read().orElseThrow();
    assertThat(found.files()).containsExactly(new byte[] {1}, new byte[] {2, 3});
    assertThat(found.messages()).isEqualTo(warnings);
    LilyPond newer = new LilyPond(lilyPond.program(), Version.of(2, 26), false);
    assertThat(
            List.of(
                job("{ d }"),
                job.withLinks(),
                job.withCropping(true),
                job.withResolution(72),
                EngravingJob.of(lilyPond, job.source(), folder, DrawingFormat.SVG),
                EngravingJob.of(newer, job.source(), folder, DrawingFormat.PDF)))
        .allMatch(other -> cache.entryFor(other, "").read().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lilypond",
        "fonts/serif/new.otf",
        "outer.ily",
        "sub/inner.ily",
        "sub/deep.scm",
        "logo.eps",
        "absent.txt",
        "code/bare.ly",
        "style/package.ly",
        "style/fonts/notes.otf"
      })
  void forgetsAResultWhenAnythingThatItReadsChanges(String changed) throws IOException {
    file("outer.ily", "\\include \"sub/inner.ily\" \\include \"outer.ily\"");
    file("sub/inner.ily", "#(load \"deep.scm\")");
    for (String name : List.of("sub/deep.scm", "logo.eps", "code/bare.ly", "style/package.ly")) {
      file(name, "% one");
    }
    String prelude =
        "#(lyp:stand-for %s) #(getcwd) #(lyp:declare %s)"
            .formatted(quoted(folder.resolve("code")), quoted(folder.resolve("style")));
    EngravingJob job =
        job(
            prelude
                + "\n\\include \"outer.ily\"\n\\pinclude \"bare\"\n"
                + "\\markup { \\epsfile #X #9 \"logo.eps\" \\verbatim-file \"absent.txt\" }");
    EngravingCache.Entry early = cache.entryFor(job, prelude);
    early.write(result(job, "pages"));
    file("unrelated.ly", "% beside it");
    assertThat(cache.entryFor(job, prelude).read()).isPresent();

    file(changed, "% two");
    assertThat(cache.entryFor(job, prelude).read()).isEmpty();
    cache.clear();
    early.write(result(job, "engraved while the file changed"));
    assertThat(entries()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#(strftime \"%F\" (localtime (current-time)))",
        "#(getenv \"USER\")",
        "#(ly:gulp-file (string-append name \".txt\"))",
        "\\include #name",
        "\\lyp-load \"styles/*.ly\"",
        "#(open-output-file \"log\")"
      })
  void keepsNothingOfCodeWhoseResultCannotBeForeseen(String code) {
    keep(code, "pages");
    assertThat(read(code)).isEmpty();
  }

  @Test
  void keepsNoFailure() {
    EngravingJob job = job("{ x }");
    Message error = new Message(Severity.ERROR, "no", null, Span.NOWHERE);
    cache.entryFor(job, "").write(new Engraving(List.of(), List.of(error), job.source()));
    assertThat(read("{ x }")).isEmpty();
  }

  @Test
  void takesADamagedEntryForAbsentAndReplacesIt() throws IOException {
    keep("{ c }", "pages");
    Path entry = entries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 16;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(entry, damaged);
        assertThat(read("{ c }")).isEmpty();
      }
    }
    keep("{ c }", "pages");
    assertThat(read("{ c }")).contains("pages");
  }

  @Test
  void dropsWhatWasUnusedLongestAndWhatAKilledWriterLeft() throws IOException {
    String third = "x".repeat((int) MOST_BYTES / 3 - 100);
    List.of("a", "b", "c").forEach(text -> keep(text, third));
    Path draft = file("kept/.lydown-1", "half");
    for (Path entry : entries()) {
      Files.setLastModifiedTime(entry, java.nio.file.attribute.FileTime.fromMillis(1000));
    }
    assertThat(read("a")).isPresent();
    assertThat(read("c")).isPresent();
    keep("d", third);

    assertThat(Stream.of("a", "b", "c", "d").filter(text -> read(text).isPresent()))
        .containsExactly("a", "c", "d");
    assertThat(draft).doesNotExist();
  }

  @Test
  void readersSeeAWholeEntryOrNoneWhileOthersWriteAndEvict() {
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            round -> {
              String text = "piece " + round % 5;
              String pages = text.repeat(500);
              keep(text, pages);
              assertThat(read(text).orElse(pages)).isEqualTo(pages);
            });
  }

  @Test
  void worksOnWithoutAFolderToWriteIn() throws IOException {
    file("kept", "a file is in the way");
    keep("{ c }", "pages");
    assertThat(read("{ c }")).isEmpty();
  }

  private void keep(String text, String pages) {
    cache.entryFor(job(text), "").write(result(job(text), pages));
  }

  private Optional<String> read(String text) {
    return cache.entryFor(job(text), "").read().map(it -> new String(it.files().get(0), UTF_8));
  }

  private static Engraving result(EngravingJob job, String pages) {
    return new Engraving(List.of(pages.getBytes(UTF_8)), List.of(), job.source());
  }

  private EngravingJob job(String text) {
    return EngravingJob.of(
        lilyPond, new LilyPondSource(text, List.of()), folder, DrawingFormat.PDF);
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(cache.folder())) {
      return files.toList();
    }
  }

  private static String quoted(Path path) {
    return Prelude.quote(path.toString());
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
