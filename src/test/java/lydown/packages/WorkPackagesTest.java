package lydown.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.load.Needs;
import lydown.packages.load.Setup;
import lydown.packages.spec.Version;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WorkPackagesTest extends InPackageWorld {
  private static final String STAMP =
      "stamp = \\markup \"Stamped %s\"\n\\paper { oddFooterMarkup = \\stamp }\n";

  @Test
  void anOrdinaryWorkGetsNoPrelude() throws Exception {
    Setup setup = setUp(file("a.ld", "- require: house-style\n1c\n"));
    assertThat(setup.options()).isEqualTo(WriterOptions.DEFAULT);
    assertThat(setup.unmet()).isEmpty();
  }

  @Test
  void anInstalledHouseStyleReplacesTheBuiltInOneWhereItIsRequired() throws Exception {
    world.install("house-style@dev:" + file("style/package.ly", "").getParent());
    assertThat(setUp(file("a.ld", "- require: house-style\n1c\n")).options().builtInHouseStyle())
        .isFalse();
    assertThat(setUp(file("a.ld", "1c\n")).options().builtInHouseStyle()).isTrue();
  }

  @Test
  @Tag("posix")
  void whatIsMissingIsAWarningThatSaysWhatToInstall() throws Exception {
    world.release("v2.98.0");
    world.publish("frames", "1.2", "package.ly", "");
    Path work = file("a.ld", "- require: frames>=1\n- lilypond: ~>2.98.0\n1c\n");
    Setup setup = setUp(work);
    assertThat(setup.unmet())
        .map(unmet -> unmet.warning().span().line() + " " + unmet.reference().orElseThrow())
        .containsExactly("1 frames>=1", "2 lilypond~>2.98.0");
    assertThat(setup.lilyPond()).isPresent();
    assertThat(world.server.requests()).isEmpty();

    world.packages.installer().installMissing(Needs.of(book(work), work), world);
    assertThat(setUp(work).unmet()).isEmpty();
    assertThat(setUp(work).lilyPond().orElseThrow().version()).isEqualTo(Version.of(2, 98, 0));
  }

  @Test
  void aLypadfileChoosesVersionsButBringsNoCodeOfItsOwn() throws Exception {
    file("style/package.ly", "");
    file("Lypadfile", "house-style@dev:style\n");
    assertThat(setUp(file("a.ld", "- require: house-style\n1c\n")).options().prelude()).isEmpty();
  }

  @Test
  void theResidentEngraverLoadsEachWorksOwnVersionAndForgetsIt() throws Exception {
    world.publish("stamp", "1.0", "package.ly", STAMP.formatted("one"));
    world.publish("stamp", "2.0", "package.ly", STAMP.formatted("two"));
    world.install("stamp@1.0");
    world.install("stamp");
    file("own/code.ily", "\\require \"stamp@1.0\" \\pinclude \"more\"");
    file("own/more.ily", "\\paper { oddFooterMarkup = \\markup { \\stamp again } }");
    try (Engraver engraver = new Engraver(1)) {
      assertThat(engrave(engraver, "- require: stamp\n1c\n")).contains("Stamped two");
      assertThat(engrave(engraver, "- document:\n  - include: own/code.ily\n1c\n"))
          .contains("Stamped one again");
      assertThat(engrave(engraver, "- require: absent\n1c\n")).doesNotContain("Stamped");
      assertThat(engraver.fallbackNotice()).isEmpty();
    }
  }

  @Test
  void fontsWorkInPlaceAndInAnExportThatOutlivesThePackage() throws Exception {
    Path fonts = Files.createDirectories(world.repository("jazz").resolve("fonts/otf"));
    LilyPond lilyPond = world.packages.lilyPonds().find().orElseThrow();
    String shipped =
        run(
            lilyPond,
            "-s",
            "-e",
            "(begin (display ((@ (lily) ly:find-file) \"emmentaler-20.otf\")) (primitive-exit))");
    for (int size : List.of(11, 13, 14, 16, 18, 20, 23, 26)) {
      byte[] font =
          Files.readAllBytes(Path.of(shipped).resolveSibling("emmentaler-" + size + ".otf"));
      Files.write(
          fonts.resolve("jazz-" + size + ".otf"), renamed(font, "Emmentaler", "Jazzsymbol"));
    }
    try (InputStream sans =
        Loader.class.getResourceAsStream("resources/ttf/LiberationSans-Regular.ttf")) {
      Files.write(
          fonts.resolve("words.ttf"), renamed(sans.readAllBytes(), "Liberation", "Jazzletter"));
    }
    world.publish(
        "stamp",
        "1.0",
        "package.ly",
        "\\pinclude \"a/b\"",
        "a/b.ily",
        STAMP.formatted("für \\\"$#(x)"));
    world.publish(
        "jazz",
        "1.0",
        "package.ly",
        """
        \\require "stamp"
        \\paper {
          #(define fonts (set-global-fonts #:music "jazz" #:roman "Jazzletter Sans"))
        }
        """);
    world.install("jazz");
    String text = "- require: jazz\n- part: piano\n1c\\f\n";
    try (Engraver engraver = new Engraver(1)) {
      for (int round = 0; round < 2; round++) {
        assertThat(engrave(engraver, text))
            .contains("Jazzsymbol", "Jazzletter", "Stamped für \"$#(x)")
            .doesNotContain("Emmentaler-20");
      }
      assertThat(engrave(engraver, "1c\n")).doesNotContain("Jazz");
      assertThat(engrave(engraver, text)).contains("Jazzsymbol", "Jazzletter");
    }

    Path work = file("a.ld", text);
    String exported =
        LilyPondWriter.write(book(work), world.packages.setUpStandalone(book(work), work).options())
            .text();
    assertThat(exported).doesNotContain(scratch.toString());
    file("a.ly", exported);
    world.packages.installer().uninstall("jazz", true, world);
    world.packages.installer().uninstall("stamp", true, world);
    assertThat(run(lilyPond, "--loglevel=WARNING", "a.ly")).isEmpty();
    assertThat(textOf(Files.readAllBytes(project.resolve("a.pdf"))))
        .contains("Jazzsymbol", "Jazzletter", "Stamped für \"$#(x)");
  }

  /** A font that no system has. */
  private static byte[] renamed(byte[] font, String name, String other) {
    return new String(font, ISO_8859_1)
        .replace(name, other)
        .replace(String.join("\0", name.split("")), String.join("\0", other.split("")))
        .getBytes(ISO_8859_1);
  }

  private String run(LilyPond lilyPond, String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(lilyPond.program().toString()), Stream.of(arguments)).toList();
    Process process =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private String engrave(Engraver engraver, String text) throws Exception {
    Path work = file("a.ld", text);
    Setup setup = setUp(work);
    Engraving engraving =
        engraver
            .engrave(
                EngravingJob.of(
                        setup.lilyPond().orElseThrow(),
                        LilyPondWriter.write(book(work), setup.options()),
                        project,
                        DrawingFormat.PDF)
                    .withLinks())
            .get();
    assertThat(engraving.diagnostics()).isEmpty();
    return textOf(engraving.files().get(0));
  }

  /** The words on its pages, and the names of their fonts. */
  private static String textOf(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      StringBuilder text = new StringBuilder(new PDFTextStripper().getText(document));
      PDResources resources = document.getPage(0).getResources();
      for (COSName font : resources.getFontNames()) {
        text.append(resources.getFont(font).getName()).append(' ');
      }
      return text.toString();
    }
  }

  private Setup setUp(Path work) {
    return world.packages.setUp(book(work), work);
  }

  private static Book book(Path work) {
    return new WorkLoader().load(work).compile(Selection.score()).book();
  }
}
