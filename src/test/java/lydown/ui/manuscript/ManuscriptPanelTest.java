package lydown.ui.manuscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import lydown.manuscript.scan.MadeScans;
import lydown.manuscript.scan.MadeScans.Encoding;
import lydown.text.TextEdit;
import lydown.ui.Fx;
import lydown.ui.editor.EditorFeature;
import lydown.ui.editor.EditorWindow;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.Test;

class ManuscriptPanelTest extends EditorWindow {
  private static final String DUO =
      "- part: violino\n1c''cccdddd eeee\n- part: viola\n1c'ccc dddd e";

  @Override
  protected List<Feature> features(Services services) {
    return List.of(new EditorFeature(services), new ManuscriptFeature(services));
  }

  @Test
  void itFollowsTheCaretAndLeadsBackToTheText() throws IOException {
    Path scan =
        MadeScans.pdf(
            folder.resolve("score.pdf"), Encoding.CCITT, List.of(MadeScans.ruled(2, 2)), 3);
    edit(DUO);
    add(scan);
    tieAt("1c''", "bar 1 page 1 at 250");
    tieAt("dddd", "bar 5 page 1 at 750");

    select(DUO.length(), DUO.length());
    awaitStaff("2", 0.275);
    typeText("eee");
    awaitStaff("2", 0.775);
    clickAt(0.6, 0.225);
    Fx.await(
        "the violin's bar 11",
        () -> services.documents().caret().getValue().position() == DUO.indexOf("eeee") + 2);

    Fx.run(
        () ->
            services
                .documents()
                .active()
                .get()
                .orElseThrow()
                .edit(
                    List.of(TextEdit.insertion(DUO.indexOf("dddd e", 40) + 1, "\\remark:blot "))));
    choose("Critical Notes");
    awaitLabel("#remarks .table-cell .text", "blot");
    Fx.run(() -> lookup("#remarks").queryTableView().getSelectionModel().selectFirst());
    Fx.run(() -> lookup("#remarks").query().requestFocus());
    hit(KeyCode.ENTER);
    awaitStaff("1", 0.775);
    select(DUO.indexOf("eeee") + 2, DUO.indexOf("eeee") + 2);
    awaitStaff("2", 0.225);

    ImageIO.write(MadeScans.ruled(4, 1), "png", folder.resolve("violin.png").toFile());
    add(folder.resolve("violin.png"));
    awaitStaff("1", 0.125);
    choose("Next Source");
    awaitStaff("2", 0.225);

    choose("In Its Own Window");
    assertThat(
            Fx.get(
                () ->
                    Window.getWindows().stream()
                        .filter(it -> it.getScene().lookup(".manuscript") != null)
                        .toList()))
        .singleElement()
        .isNotEqualTo(stage);
    choose("Beside the Text");

    Files.move(scan, folder.resolve("moved.pdf"));
    restart();
    awaitLabel(".manuscript .notice .label", "score.pdf cannot be shown: no such file");
    dialogs.willAnswer(folder.resolve("moved.pdf"));
    choose("Locate Source…");
    awaitStored("\"moved.pdf\" tie \"\" \"violino\" bar 5 page 1 at 750");
  }

  @Test
  void aRulerServesWhereNoStavesAreFound() throws IOException {
    ImageIO.write(MadeScans.ruled(0, 0), "png", folder.resolve("faded.png").toFile());
    edit(DUO);
    add(folder.resolve("faded.png"));
    awaitLabel(".manuscript .advice", "No staves found");
    clickAt(0.5, 0.2);
    tieAt("1c''", "bar 1 page 1 at 200");
    tieAt("dddd", "bar 5 page 1 at 290");
    select(DUO.indexOf("ccc"), DUO.indexOf("ccc"));
    awaitStaff("1", 0.2);
  }

  private void add(Path scan) {
    dialogs.willAnswer(scan);
    choose("Add Source…");
    Fx.await(
        "the page",
        () ->
            stage.getScene().lookup(".manuscript .image-view") instanceof ImageView view
                && view.getImage() != null);
  }

  private void tieAt(String notes, String stored) {
    select(DUO.indexOf(notes), DUO.indexOf(notes));
    choose("Tie System to This Bar");
    awaitStored(stored);
  }

  private void awaitStored(String line) {
    Path file = folder.resolve("piece.manuscript.txt");
    Fx.await(line, () -> Files.exists(file) && Files.readString(file).contains(line));
  }

  private void awaitStaff(String page, double height) {
    Fx.await(
        "the mark on page " + page + " at " + height,
        () ->
            ((TextField) stage.getScene().lookup(".scan-tools .text-field")).getText().equals(page)
                && stage.getScene().getRoot().lookupAll(".scan .staff").stream()
                    .anyMatch(
                        mark ->
                            Math.abs(
                                    mark.getBoundsInParent().getCenterY() / picture().getFitHeight()
                                        - height)
                                < 0.005));
  }

  private void clickAt(double across, double height) {
    Fx.run(
        () -> {
          Point2D point =
              picture()
                  .localToScene(
                      across * picture().getFitWidth(), height * picture().getFitHeight());
          for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_CLICKED)) {
            Event.fireEvent(
                picture(),
                new MouseEvent(
                    type,
                    point.getX(),
                    point.getY(),
                    0,
                    0,
                    MouseButton.PRIMARY,
                    1,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
          }
        });
  }

  private ImageView picture() {
    return (ImageView) stage.getScene().lookup(".manuscript .image-view");
  }
}
