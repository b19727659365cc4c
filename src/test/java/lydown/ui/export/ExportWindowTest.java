package lydown.ui.export;

import static lydown.export.SmallWork.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import lydown.export.ExportFormat;
import lydown.export.Printout;
import lydown.export.SmallWork;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportWindowTest extends WindowTest {
  private Path work;
  private Path out;

  @Override
  protected List<Feature> features(Services services) {
    return List.of(new ExportFeature(services));
  }

  @BeforeEach
  void writeWork() throws IOException {
    work = SmallWork.in(folder);
    out = work.resolve("export");
  }

  @Test
  void listsTheChosenFilesMakesThemAndOffersTheFolder() throws IOException {
    open(work);
    choose("Export…");
    awaitFiles("motet-score.pdf", "motet-viola.pdf", "motet-soprano.pdf", "motet-continuo.pdf");
    push("Viola");
    push("1. Intro");
    push("Full score");
    Fx.run(
        () -> lookup("#export-format").<ComboBox<ExportFormat>>query().setValue(ExportFormat.LY));
    awaitFiles("motet-02-air-soprano.ly", "motet-02-air-continuo.ly");

    push("Export");
    awaitText("Exported 2 files");
    push("Show Folder");

    assertThat(filesIn(out)).containsExactly("motet-02-air-continuo.ly", "motet-02-air-soprano.ly");
    assertThat(dialogs.shown()).containsExactly("Show in system\n" + out);
  }

  @Test
  void enterExportsAndEscapeClosesTheReport() {
    open(work);
    choose("Export MIDI…");
    awaitFiles("motet.midi");
    pressIn("#export-start", CheckBox.class, KeyCode.ENTER);
    awaitText("Exported 1 file");
    pressIn("#export-summary", ListView.class, KeyCode.ESCAPE);
    Fx.await("the report to close", () -> lookup("#export-summary").tryQuery().isEmpty());
  }

  @Test
  void aBadTurnIsListedAfterTheExportAndAClickGoesThere() throws IOException {
    String text = "- part: oboe\n- copies: 2\n1c''\n1d \\pageBreak\n1e \\pageBreak\n1f\n";
    open(file("solo.ld", text));
    choose("Export Parts…");
    push("All parts in one file, for two-sided printing");
    awaitFiles("solo-parts.pdf");
    Fx.run(() -> lookup("#export-copies-oboe").<Spinner<?>>query().increment());
    push("Export");
    awaitText("Exported 1 file");

    Fx.await("the list", () -> lookup(ExportWindowTest::isBadTurn).tryQuery().isPresent());
    Fx.run(() -> lookup(ExportWindowTest::isBadTurn).<Hyperlink>query().fire());
    assertThat(document().caret().get().position())
        .isBetween(text.indexOf("1d"), text.indexOf("1d") + 2);
    try (PDDocument set = Loader.loadPDF(folder.resolve("solo-parts.pdf").toFile())) {
      assertThat(set.getNumberOfPages()).isEqualTo(11);
    }
  }

  private static boolean isBadTurn(Node node) {
    return node instanceof Hyperlink link
        && link.getText().endsWith("page 1 of Oboe, before bar 3");
  }

  private void pressIn(String dialogsNode, Class<?> focused, KeyCode key) {
    Scene scene = Fx.get(() -> lookup(dialogsNode).query().getScene());
    Fx.await("the focus", () -> focused.isInstance(scene.getFocusOwner()));
    Fx.run(
        () ->
            scene
                .getFocusOwner()
                .fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
  }

  @Test
  void asksBeforeOverwriting() throws IOException {
    Path older = file("motet/export/motet.midi", "older");
    open(work);
    choose("Export MIDI…");
    awaitFiles("motet.midi");

    push("Export");
    Fx.await("the question", () -> !dialogs.shown().isEmpty());
    assertThat(dialogs.shown()).containsExactly("Replace 1 file in this folder?\nmotet.midi");
    assertThat(older).hasContent("older");

    dialogs.willAnswer("Replace");
    push("Export");
    awaitText("Exported 1 file");
    assertThat(Files.readAllBytes(older)).startsWith('M', 'T', 'h', 'd');
  }

  @Test
  void cancelEndsLilyPond() throws IOException {
    file("motet/01-intro/viola.ld", "6c'" + "defgfedc".repeat(3000));
    open(work);
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    choose("Export Score…");
    awaitFiles("motet-score.pdf");
    push("Export");
    Fx.await(
        "LilyPond",
        () -> ProcessHandle.current().children().anyMatch(ExportWindowTest::isEngraving));

    push("Cancel");

    awaitText("Cancelled after 0 of 1 file");
    Fx.await("its end", () -> ProcessHandle.current().children().allMatch(before::contains));
    assertThat(filesIn(out)).isEmpty();
  }

  @Test
  void brokenMusicIsNotPrinted() throws IOException {
    open(file("motet/01-intro/viola.ld", "4cdef\n4cxef\n"));
    choose("Print…");

    Fx.await("the message", () -> !dialogs.shown().isEmpty());
    assertThat(dialogs.shown().get(0))
        .startsWith("Cannot print\n" + Path.of("01-intro", "viola.ld") + ", line 2: ");
  }

  @Test
  void thePrintDialogKeepsNumbersWithinThePages() throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    try (PDDocument blank = new PDDocument()) {
      blank.addPage(new PDPage());
      blank.addPage(new PDPage());
      blank.save(pdf);
    }
    Printout printout = new Printout("motet, score", pdf.toByteArray());
    PrintService printer =
        StreamPrintServiceFactory.lookupStreamPrintServiceFactories(null, null)[0].getPrintService(
            OutputStream.nullOutputStream());
    PrintDialog dialog = Fx.get(() -> new PrintDialog(printout, List.of(printer), dialogs));
    Fx.run(dialog::show);
    Fx.run(
        () -> {
          List<Spinner<?>> numbers =
              List.copyOf(lookup(".dialog-pane .spinner").<Spinner<?>>queryAll());
          numbers.get(0).getEditor().setText("12");
          numbers.get(1).getEditor().setText("");
          numbers.get(2).getEditor().setText("99");
        });
    push("On both sides of the paper");
    push("Print");

    assertThat(Fx.get(dialog::getResult)).isEqualTo(new Printout.Order(printer, 12, 1, 2, true));
  }

  private static boolean isEngraving(ProcessHandle process) {
    return process.info().commandLine().filter(line -> line.contains("-dbackend")).isPresent();
  }

  private void awaitFiles(String... names) {
    Fx.await(
        "the files " + List.of(names),
        () ->
            lookup("#export-files")
                .<ListView<String>>tryQuery()
                .filter(list -> list.getItems().equals(List.of(names)))
                .isPresent());
  }

  private void awaitText(String text) {
    Fx.await(text, () -> withText(text).isPresent());
  }

  private void push(String text) {
    awaitText(text);
    Fx.run(() -> ((ButtonBase) withText(text).orElseThrow()).fire());
  }

  /** In a dialog, and so not the project tree's label of the same text. */
  private Optional<Node> withText(String text) {
    return lookup(".dialog-pane")
        .lookup((Node node) -> node instanceof Labeled labeled && text.equals(labeled.getText()))
        .tryQuery();
  }
}
