package lydown.ui.preview;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.preview.live.Leaves;
import lydown.ui.state.Workspace;

/** Says why there are no pages, or floats over the last good ones to say that they are old. */
final class Notice extends VBox {
  private static final PseudoClass OVER_PAGES = PseudoClass.getPseudoClass("over-pages");

  private final Workspace workspace;
  private final Label words = new Label();
  private final Button button = new Button();

  Notice(
      ObservableValue<Condition> condition, ObservableValue<Leaves> leaves, Workspace workspace) {
    this.workspace = workspace;
    setId("preview-notice");
    getStyleClass().add("notice");
    setPickOnBounds(false);
    words.setWrapText(true);
    words.setMouseTransparent(true);
    button.getStyleClass().add(Styles.ACCENT);
    button.managedProperty().bind(button.visibleProperty());
    getChildren().addAll(words, button);
    Runnable update = () -> show(condition.getValue(), leaves.getValue().pages().isEmpty());
    condition.addListener((observed, before, now) -> update.run());
    leaves.addListener((observed, before, now) -> update.run());
    update.run();
  }

  private void show(Condition condition, boolean blank) {
    pseudoClassStateChanged(OVER_PAGES, !blank);
    words.setText(wordsFor(condition, blank));
    setVisible(!words.getText().isEmpty());
    button.setVisible(condition == Condition.UNTRUSTED || condition == Condition.NO_LILYPOND);
    if (condition == Condition.UNTRUSTED) {
      button.setText("Trust This Folder…");
      button.setOnAction(event -> workspace.requestTrust());
    } else {
      button.setText("Download LilyPond");
      button.setOnAction(event -> workspace.installRequests().send("lilypond@stable"));
    }
  }

  private static String wordsFor(Condition condition, boolean blank) {
    return switch (condition) {
      case ENGRAVING -> blank ? "Engraving…" : "";
      case CURRENT -> blank ? "There is no music here yet. Type some notes, such as 4cdef." : "";
      case BROKEN ->
          blank
              ? "Nothing can be engraved yet. The Problems panel tells why."
              : "The pages will follow when the errors are mended.";
      case UNTRUSTED ->
          "This work brings code of its own, which LilyPond would run. It is not engraved until you trust its folder.";
      case NO_LILYPOND ->
          "LilyPond engraves the pages. You can write and listen without it.\n\n"
              + LilyPondLocator.HOW_TO_GET;
    };
  }
}
