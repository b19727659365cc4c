package lydown.ui.help;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import lydown.editing.Manual;
import lydown.editing.Manual.Topic;

/** The syntax reference. It can stay open beside the editor. */
final class ReferenceWindow extends Dialog<ButtonType> {
  private final Manual reference;
  private final TextField query = new TextField();
  private final ListView<Topic> topics = new ListView<>();
  private final ScrollPane page = new ScrollPane();

  ReferenceWindow(Manual reference) {
    this.reference = reference;
    query.setPromptText("Search: verse, triplet, margin…");
    query.setAccessibleText("Search the reference");
    query.addEventFilter(KeyEvent.KEY_PRESSED, this::browse);
    topics.setAccessibleText("Topics");
    topics.setPlaceholder(new Label("Nothing found"));
    topics.getStyleClass().add(Styles.DENSE);
    topics.getSelectionModel().selectedItemProperty().subscribe(topic -> showTopic());
    page.setFitToWidth(true);
    page.setFocusTraversable(true);
    page.setAccessibleText("Text of the topic");
    query
        .textProperty()
        .subscribe(
            text -> {
              topics.getSelectionModel().clearSelection();
              topics.getItems().setAll(reference.search(text));
              topics.getSelectionModel().selectFirst();
            });

    VBox index = new VBox(query, topics);
    index.getStyleClass().add("index");
    VBox.setVgrow(topics, Priority.ALWAYS);
    BorderPane content = new BorderPane(page, null, null, null, index);
    content.getStyleClass().add("reference");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    setTitle("Syntax Reference");
    setResizable(true);
    // Some X11 window managers open a resizable window at its least size.
    Stage window = (Stage) getDialogPane().getScene().getWindow();
    window.setMinWidth(820);
    window.setMinHeight(560);
    initModality(Modality.NONE);
  }

  void open() {
    show();
    getDialogPane().getScene().getWindow().requestFocus();
    Platform.runLater(query::requestFocus);
  }

  private void browse(KeyEvent key) {
    if (key.getCode() == KeyCode.DOWN) {
      topics.getSelectionModel().selectNext();
      key.consume();
    } else if (key.getCode() == KeyCode.UP) {
      topics.getSelectionModel().selectPrevious();
      key.consume();
    }
  }

  private void showTopic() {
    Topic topic = topics.getSelectionModel().getSelectedItem();
    page.setContent(
        topic == null
            ? null
            : new TopicView(topic, Manual.readingsOf(query.getText()), this::follow));
    page.setVvalue(0);
  }

  private void follow(String anchor) {
    query.clear();
    reference.topics().stream()
        .filter(topic -> topic.anchor().equals(anchor))
        .findFirst()
        .ifPresent(
            topic -> {
              topics.getSelectionModel().select(topic);
              topics.scrollTo(topic);
            });
  }
}
