package lydown.ui.session;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import lydown.ui.Fx;
import lydown.ui.ShellTest;
import lydown.ui.document.Caret;
import lydown.work.book.MovementOutline;
import org.junit.jupiter.api.Test;

class SessionTest extends ShellTest {
  @Test
  void theFirstStartOpensACopyOfASample() {
    restart();

    assertThat(document().path()).isEqualTo(folder.resolve("Samples/hello.ld")).isWritable();
  }

  @Test
  void tabsCaretsAndPanelsComeBack() throws IOException {
    file("w/work.ld", "");
    open(file("w/alto.ld", "4c'def"));
    Path basso = file("w/basso.ld", "4cdef");
    Fx.run(() -> services.documents().reveal(basso, Caret.at(3)));
    choose("Project");
    Fx.run(() -> stage.setWidth(1000));
    choose("Quit");

    restart();

    assertThat(tabs()).containsExactly("alto.ld", "basso.ld");
    assertThat(document().path()).isEqualTo(basso);
    assertThat(Fx.get(document().caret()::get)).isEqualTo(Caret.at(3));
    assertThat(Fx.get(stage::getWidth)).isEqualTo(1000);
    assertThat(Fx.get(() -> stage.getScene().lookup("#project-tree"))).isNull();
  }

  @Test
  void damagedPreferencesStillGiveAWindow() throws IOException {
    choose("Quit");
    closeWindow();
    Files.writeString(
        home.resolve("preferences.yml"),
        "theme: plaid\nopen-work: \"\\0\"\nwindow-bounds: a b\nrecent-works: 'http://x'\nused-before: true\n");

    restart();

    assertThat(node(".welcome-entry", Button.class).isVisible()).isTrue();
  }

  @Test
  void closingUnsavedTextAsks() throws IOException {
    Path tune = file("tune.ld", "1c'");
    open(tune);
    edit("1d'");

    choose("Quit");
    assertThat(Fx.get(stage::isShowing)).isTrue();
    assertThat(text()).isEqualTo("1d'");

    dialogs.willAnswer("Save");
    choose("Quit");
    assertThat(Fx.get(stage::isShowing)).isFalse();
    assertThat(tune).hasContent("1d'");
  }

  @Test
  void savingKeepsEncodingLineEndsPermissionsAndLinks() throws IOException {
    Path real = Files.write(folder.resolve("real.txt"), "\uFEFF// é\r\n1c'\r\n".getBytes(UTF_16LE));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("tune.ld"), real);
    open(link);
    edit("// é\n1d'\n");

    choose("Save");

    assertThat(link).isSymbolicLink();
    assertThat(real).hasBinaryContent("\uFEFF// é\r\n1d'\r\n".getBytes(UTF_16LE));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFailedSaveKeepsTheTextForSaveAs() throws IOException {
    Path tune = file("gone/tune.ld", "1c'");
    open(tune);
    edit("1d'");
    Files.delete(tune);
    Files.delete(tune.getParent());
    Files.createFile(tune.getParent());

    choose("Save");
    awaitDialog("tune.ld could not be saved");
    dialogs.willAnswer(folder.resolve("rescued"));
    choose("Save As…");

    assertThat(folder.resolve("rescued.ld")).hasContent("1d'");
    assertThat(tabs()).containsExactly("rescued.ld");
  }

  @Test
  void aWorkSavedElsewhereKeepsItsTiesToTheSameScan() throws IOException {
    String ties =
        "lydown manuscript 1\n\n\"%1$s\" holds score\n\"%1$s\" tie \"\" \"\" bar 9 page 3 at 412\n";
    Path original = file("tune.manuscript.txt", ties.formatted("scan.pdf"));
    open(file("tune.ld", "1c'"));
    dialogs.willAnswer(folder.resolve("copies/air.ld"));

    choose("Save As…");

    assertThat(folder.resolve("copies/air.manuscript.txt"))
        .hasContent(ties.formatted("../scan.pdf"));
    assertThat(original).hasContent(ties.formatted("scan.pdf"));
  }

  @Test
  void theWelcomeScreenOpensARecentWork() throws IOException {
    open(file("tune.ld", "1c'"));
    choose("Close Work");

    Fx.run(node(".welcome-entry", Button.class)::fire);

    assertThat(tabs()).containsExactly("tune.ld");
  }

  @Test
  void aDroppedFileOpens() throws IOException {
    Path tune = file("tune.ld", "1c'");
    Node source = node(".welcome-heading", Node.class);
    Fx.run(
        () ->
            source.setOnDragDetected(
                event ->
                    source
                        .startDragAndDrop(TransferMode.COPY)
                        .setContent(Map.of(DataFormat.FILES, List.of(tune.toFile())))));

    drag(source).moveBy(0, 60).moveBy(0, 60).drop();

    Fx.await("the work", services.workspace().hasWork()::get);
    assertThat(tabs()).containsExactly("tune.ld");
  }

  @Test
  void aMovementsFolderOpensItsWorkThere() throws IOException {
    file("w/work.ld", "");
    file("w/01-a/alto.ld", "1c'");
    open(file("w/02-b/viola.ld", "1c'").getParent());

    assertThat(tabs()).containsExactly("viola.ld");
    assertThat(work().movements()).hasSize(2);
  }

  @Test
  void aFolderWithoutMusicIsRefused() throws IOException {
    Path papers = file("papers/tax.txt", "").getParent();

    Fx.run(() -> services.workspace().open(papers));

    awaitDialog("“papers” was not opened");
    assertThat(Fx.get(services.workspace().root()::getValue)).isEqualTo(Optional.empty());
  }

  @Test
  void theNewWorkDialogRefusesABadPlanAndOpensAGoodOne() {
    Platform.runLater(menuItem("New Work…")::fire);
    fill("#title", "Kleine Kantate");
    fill("#movements", "Aria; Choral");
    fill("#parts", "");
    Button create = node("Create", Button.class);
    Fx.run(create::fire);
    assertThat(Fx.get(node("#refusal", Label.class)::getText))
        .isEqualTo("A work needs at least one part.");

    ComboBox<?> ensemble = node("#ensemble", ComboBox.class);
    Fx.run(() -> ensemble.getSelectionModel().select(ensemble.getItems().indexOf("Trio sonata")));
    Fx.run(create::fire);

    Fx.await("the work", services.workspace().hasWork()::get);
    assertThat(work().movements())
        .extracting(MovementOutline::title)
        .containsExactly("1. Aria", "2. Choral");
    assertThat(document().path()).isEqualTo(folder.resolve("kleine-kantate/01-aria/violino1.ld"));
    assertThat(Fx.get(document().caret()::get)).isEqualTo(new Caret(0, 3));
  }

  @Test
  void theChosenThemeIsAppliedAndKept() {
    choose("Preferences…");
    ComboBox<?> theme = node("#theme", ComboBox.class);
    Fx.run(() -> theme.getSelectionModel().selectLast());
    assertThat(Application.getUserAgentStylesheet()).contains("dark");
    Fx.run(() -> Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet()));

    restart();

    assertThat(Application.getUserAgentStylesheet()).contains("dark");
  }

  private void fill(String selector, String text) {
    TextField field = node(selector, TextField.class);
    Fx.run(() -> field.setText(text));
  }
}
