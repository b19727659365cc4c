package lydown.lilypond;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.packages.lilypond.LilyPond;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamesTest {
  private static final String OLD_FILE =
      """
      keySignature = { \\stemUp }
      \\paper { oddFooterMarkup = \\markup \\on-the-fly #first-page \\note #"4." #UP }
      \\paper { #(define fonts (make-pango-font-tree "Nimbus Sans" "Nimbus Sans" "Nimbus Mono PS" 1)) }
      \\layout {
        \\context { \\RemoveEmptyStaffContext \\consists "Output_property_engraver" }
        \\context { \\Score markFormatter = #format-mark-box-numbers \\override ParenthesesItem.font-size = #0 }
      }
      #(define (now context) (ly:context-now context))
      old = {
        \\keySignature \\applyContext #now
        \\set Timing.baseMoment = #(ly:make-moment 1/8) \\unset Timing.baseMoment
        \\set tupletSpannerDuration = #(ly:make-moment 1 4)
        \\set Staff.timeSignatureFraction = 4/4
        \\override Staff.TimeSignature.style = #'single-digit
        \\override TextScript.font-family = #'roman
        \\override TextScript.font-series = #'medium
        <>^\\markup\\roman { \\medium a \\musicglyph #"scripts.upbow" \\musicglyph "scripts.trilelement" }
      }
      """;

  @Test
  void aWorkFor218EngravesWithoutAWordFromLilyPond(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("old.ily"), OLD_FILE);
    Path work =
        Files.writeString(
            folder.resolve("a.ld"),
            """
            - document:
              - include: old.ily
            \\old \\compressFullBarRests \\override:"Score.FootnoteItem #'annotation-line = ##f"
            \\set:"Score.markFormatter = #format-mark-circle-numbers"
            1c R*3 |:*2 1d |* 1e |* 1f *| 1g
            """);
    Compilation compiled = new WorkLoader().load(work).compile(Selection.score());
    assertThat(compiled.diagnostics()).isEmpty();
    LilyPondSource source = LilyPondWriter.write(compiled.book(), WriterOptions.DEFAULT);
    assertThat(source.text())
        .contains("\\compressEmptyMeasures", "Score.Footnote.")
        .doesNotContain("markFormatter");
    LilyPond lilyPond = new Packages(UserFolders.under(folder)).lilyPonds().find().orElseThrow();
    try (Engraver engraver = new Engraver(1)) {
      Engraving result =
          engraver.engrave(EngravingJob.of(lilyPond, source, folder, DrawingFormat.PDF)).join();
      assertThat(result.diagnostics()).isEmpty();
      assertThat(lettersInTextFonts(result.files().get(0)))
          .as("the endings' numbers are in the music font")
          .containsExactly("a NimbusSans-Regular");
      assertThat(
              engraver
                  .engrave(EngravingJob.of(lilyPond, checkOfTheTable(), folder, DrawingFormat.PDF))
                  .join()
                  .diagnostics())
          .isEmpty();
    }
  }

  /** Warns of each old command or procedure that is still unknown after our definitions. */
  private static LilyPondSource checkOfTheTable() {
    String pairs = Rename.ALL.stream().flatMap(Rename::aliases).collect(Collectors.joining(" "));
    return new LilyPondSource(
        Renames.allDefinitions()
            + "#(for-each (lambda (pair) (unless (defined? (car pair)) (ly:warning \"~a\" pair))) (list "
            + pairs
            + "))",
        List.of());
  }

  @Test
  void wordsCommentsAndTheUsersOwnNamesStay() {
    String code =
        """
        autochange = { c4 } % \\partcombine
        keySignature = \\markup { markFormatter "\\\\partcombine FootnoteItem" }
        #(define (music-has-type music) "ly:context-now" '(single-digit roman)) ; ly:context-now
        { \\autochange \\keySignature }
        """;
    assertThat(Renames.inFile(code)).isEqualTo(code);
  }

  @Property(tries = 300, seed = "13")
  void codeWithoutOldNamesIsUntouchedHoweverBroken(
      @ForAll
          @StringLength(max = 40)
          @Chars({'a', ' ', '\n', '#', '$', '\'', '(', ')', '{', '}', '"', '\\', '%', ';'})
          String code) {
    assertThat(Renames.inFile(code)).isEqualTo(code);
  }

  private static List<String> lettersInTextFonts(byte[] file) throws IOException {
    List<String> letters = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(file)) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          letters.add(
              letter.getUnicode() + " " + letter.getFont().getName().replaceAll(".*\\+", ""));
        }
      }.getText(pdf);
    }
    return letters.stream().filter(letter -> !letter.contains("Emmentaler")).toList();
  }
}
