package lydown.ui.importing;

import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import lydown.ui.state.Dialogs;

/** Shows how far the reading is, and lets the user give it up. */
final class ReadingDialog extends Dialog<ButtonType> {
  private final ProgressBar bar = new ProgressBar();

  /** An import that is over at once should not flash a dialog. */
  private final PauseTransition delay = new PauseTransition(Duration.millis(200));

  ReadingDialog(String name, Dialogs dialogs) {
    setTitle("Import");
    dialogs.adopt(this);
    Label reading = new Label("Importing " + name + "…");
    reading.setMnemonicParsing(false);
    bar.setAccessibleText("Progress of the import");
    VBox content = new VBox(reading, bar);
    content.getStyleClass().add("import-progress");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
  }

  void showUntilFinished(Runnable onCancel) {
    setOnHidden(hidden -> onCancel.run());
    delay.setOnFinished(over -> show());
    delay.play();
  }

  void advance(double done) {
    bar.setProgress(done);
  }

  void finish() {
    delay.stop();
    setOnHidden(null);
    close();
  }
}
