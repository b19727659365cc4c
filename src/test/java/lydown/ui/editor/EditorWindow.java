package lydown.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.document.Caret;
import lydown.ui.help.HelpFeature;
import lydown.ui.layout.LayoutFeature;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.fxmisc.richtext.CodeArea;

/** The window with the editor and its panels, and no preview. */
public abstract class EditorWindow extends WindowTest {
  @Override
  protected List<Feature> features(Services services) {
    return List.of(
        new EditorFeature(services), new HelpFeature(services), new LayoutFeature(services));
  }

  /** Opens a file of this text, with the caret at its end. */
  protected void edit(String text) throws IOException {
    open(file("piece.ld", text));
    select(text.length(), text.length());
  }

  protected void select(int start, int end) {
    Fx.run(() -> services.documents().reveal(activePath(), new Caret(start, end)));
    Fx.await("the focus", () -> stage.getScene().getFocusOwner() instanceof CodeArea);
  }

  protected CodeArea area() {
    return (CodeArea) Fx.get(() -> stage.getScene().getFocusOwner());
  }

  protected void hit(KeyCode key) {
    Fx.run(
        () ->
            Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
  }

  protected void awaitText(String expected) {
    Fx.await(
        "the text " + expected,
        () -> services.documents().active().get().orElseThrow().text().getValue().equals(expected));
  }

  /** Waits until the labels that a selector finds hold this text among them. */
  protected void awaitLabel(String selector, String expected) {
    Fx.await(
        expected + " in " + selector,
        () ->
            stage.getScene().getRoot().lookupAll(selector).stream()
                .anyMatch(it -> textOf(it).contains(expected)));
  }

  private static String textOf(Node node) {
    return node instanceof Text text ? text.getText() : ((Labeled) node).getText();
  }

  private Path activePath() {
    return services.documents().active().get().orElseThrow().path();
  }
}
