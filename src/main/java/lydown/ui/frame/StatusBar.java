package lydown.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import lydown.ui.state.Status;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;

/** Shows the caret's place in the music, passing messages, and the progress of the newest job. */
final class StatusBar extends HBox {
  private final Label message = new Label();
  private final Label activity = new Label();
  private final ProgressBar progress = new ProgressBar(0);
  private final PauseTransition fading = new PauseTransition();

  StatusBar(Status status, ObservableValue<Boolean> anyTab) {
    getStyleClass().add("status-bar");
    Label caret = new Label();
    caret.setId("caret-status");
    caret.textProperty().bind(status.caret());
    caret.visibleProperty().bind(anyTab);
    caret.managedProperty().bind(anyTab);
    caret.setMinWidth(Region.USE_PREF_SIZE);
    message.setId("status-message");
    message.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(message, Priority.ALWAYS);
    progress.getStyleClass().add(Styles.SMALL);
    progress.accessibleTextProperty().bind(activity.textProperty());
    // An animated bar for unknown progress would take processor time from LilyPond.
    progress.visibleProperty().bind(progress.progressProperty().greaterThan(0));
    activity.visibleProperty().bind(activity.textProperty().isNotEmpty());
    activity
        .graphicProperty()
        .bind(
            activity
                .visibleProperty()
                .map(busy -> busy ? new FontIcon(Material2AL.HOURGLASS_EMPTY) : null));
    progress.managedProperty().bind(progress.visibleProperty());
    getChildren().addAll(caret, message, activity, progress);

    fading.setOnFinished(event -> message.setText(""));
    status.messages().listen(this::show);
    status.activities().addListener((InvalidationListener) changed -> follow(status.activities()));
    follow(status.activities());
  }

  void add(Node node) {
    getChildren().add(node);
  }

  private void show(Status.Message shown) {
    message.setText(shown.text());
    message.pseudoClassStateChanged(Styles.STATE_WARNING, shown.warning());
    fading.setDuration(Duration.seconds(shown.warning() ? 15 : 6));
    fading.playFromStart();
  }

  private void follow(List<Status.Activity> activities) {
    if (activities.isEmpty()) {
      activity.textProperty().unbind();
      activity.setText("");
      progress.progressProperty().unbind();
      progress.setProgress(0);
    } else {
      Status.Activity newest = activities.get(activities.size() - 1);
      activity.textProperty().bind(newest.text());
      progress
          .progressProperty()
          .bind(newest.progress().map(share -> Math.max(0, share.doubleValue())));
    }
  }
}
