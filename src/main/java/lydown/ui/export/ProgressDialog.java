package lydown.ui.export;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import lydown.text.Diagnostic;
import lydown.ui.export.ExportRun.Row;
import lydown.ui.export.ExportRun.State;
import lydown.ui.state.Dialogs;
import org.jspecify.annotations.Nullable;

/** Shows an export file by file, while the user goes on working. */
final class ProgressDialog extends Dialog<ButtonType> {
  private static final ButtonType SHOW = new ButtonType("Show Folder", ButtonData.OK_DONE);

  private final ExportRun run;

  ProgressDialog(ExportRun run, Dialogs dialogs) {
    this.run = run;
    setTitle("Export");
    setResizable(true);
    initModality(Modality.NONE);
    dialogs.adopt(this);

    Label summary = new Label();
    summary.setId("export-summary");
    summary.textProperty().bind(run.summary);
    ListView<Row> files = new ListView<>();
    files.getItems().setAll(run.rows());
    files.setAccessibleText("Files");
    files.setCellFactory(list -> new RowCell());
    VBox.setVgrow(files, Priority.ALWAYS);
    VBox content = new VBox(summary, files);
    content.getStyleClass().add("export-progress");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(SHOW, ButtonType.CANCEL);

    Node show = getDialogPane().lookupButton(SHOW);
    show.disableProperty().bind(run.running.or(run.anyWritten.not()));
    show.addEventHandler(ActionEvent.ACTION, event -> run.showFolder());
    Button cancel = (Button) getDialogPane().lookupButton(ButtonType.CANCEL);
    cancel.textProperty().bind(run.running.map(running -> running ? "Cancel" : "Close"));
    cancel.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          if (run.running.get()) {
            event.consume();
            run.cancel();
          }
        });
    // Closing the window only puts it away: it comes back with the result.
    run.running.addListener((observed, before, running) -> show());
  }

  private final class RowCell extends ListCell<Row> {
    RowCell() {
      // Lets the list's width decide, so that long messages wrap.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      setGraphic(row == null ? null : new VBox(headline(row), remarks(row)));
    }

    private Node headline(Row row) {
      Label name = new Label(row.name);
      name.getStyleClass().add("export-name");
      HBox.setHgrow(name, Priority.ALWAYS);
      ProgressBar bar = new ProgressBar();
      bar.setAccessibleText("Progress of " + row.name);
      bar.progressProperty().bind(row.progress);
      shownWhen(bar, row.state.isEqualTo(State.RUNNING));
      HBox line = new HBox(name, bar);
      for (State state : State.values()) {
        String word = state.name().toLowerCase(Locale.ROOT);
        Label label = new Label(word);
        label.setMinWidth(USE_PREF_SIZE);
        label.getStyleClass().addAll("export-state", word);
        shownWhen(label, row.state.map(now -> now == state && now != State.RUNNING));
        line.getChildren().add(label);
      }
      line.getStyleClass().add("export-row");
      return line;
    }

    private Node remarks(Row row) {
      VBox links = new VBox();
      // Held by the box, so that a row does not keep the boxes of cells that showed it before.
      ObjectProperty<List<Diagnostic>> remarks = new SimpleObjectProperty<>();
      links.setUserData(remarks);
      remarks.bind(row.remarks);
      remarks.subscribe(now -> links.getChildren().setAll(now.stream().map(this::link).toList()));
      return links;
    }

    private Node link(Diagnostic remark) {
      Hyperlink link = new Hyperlink(ExportWords.of(remark));
      link.setWrapText(true);
      link.setMnemonicParsing(false);
      link.setDisable(remark.span().isNowhere());
      link.setOnAction(event -> run.reveal(remark));
      link.maxWidthProperty().bind(widthProperty().subtract(getInsets().getLeft() * 2));

      return link;
    }

    private static void shownWhen(Node node, ObservableValue<Boolean> condition) {
      node.visibleProperty().bind(condition);
      node.managedProperty().bind(condition);
    }
  }
}
