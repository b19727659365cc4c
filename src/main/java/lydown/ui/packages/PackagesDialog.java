package lydown.ui.packages;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** Packages, LilyPond versions and their addresses, above the progress of the job under way. */
final class PackagesDialog extends Dialog<ButtonType> {
  private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

  private final TabPane tabs;

  PackagesDialog(PackagesViewModel model) {
    setTitle("Packages and LilyPond");
    initModality(Modality.NONE);
    setResizable(true);
    tabs =
        new TabPane(
            new Tab("Packages", RowsPane.ofPackages(model)),
            new Tab("LilyPond", RowsPane.ofLilyPonds(model)),
            new Tab("Addresses", new AddressesPane(model)));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    VBox content = new VBox(tabs, progressOf(model.jobs));
    content.getStyleClass().add("packages-dialog");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
  }

  void showTab(boolean lilyPond) {
    tabs.getSelectionModel().select(lilyPond ? 1 : 0);
    show();
    ((Stage) getDialogPane().getScene().getWindow()).toFront();
  }

  private static HBox progressOf(Jobs jobs) {
    Label message = new Label();
    message.textProperty().bind(jobs.message);
    message.setMinHeight(Region.USE_PREF_SIZE);
    message.pseudoClassStateChanged(FAILED, jobs.failed.get());
    jobs.failed.addListener((failed, before, now) -> message.pseudoClassStateChanged(FAILED, now));
    HBox.setHgrow(message, Priority.ALWAYS);
    ProgressBar bar = new ProgressBar();
    bar.setAccessibleText("Progress");
    bar.progressProperty().bind(Bindings.when(jobs.busy).then(jobs.fraction).otherwise(0));
    Button cancel = new Button("Cancel");
    cancel.setOnAction(event -> jobs.cancel());
    for (Node whileBusy : List.of(bar, cancel)) {
      whileBusy.visibleProperty().bind(jobs.busy);
      whileBusy.managedProperty().bind(jobs.busy);
    }
    HBox row = new HBox(message, bar, cancel);
    row.getStyleClass().add("packages-progress");
    return row;
  }
}
