package lydown.ui.state;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the status bar shows. Use it on the JavaFX thread. */
public final class Status {
  private final Signal<Message> messages = new Signal<>();
  private final ObservableList<Activity> activities = FXCollections.observableArrayList();
  private final StringProperty caret = new SimpleStringProperty("");

  /** A line that is shown for a few seconds. */
  public record Message(String text, boolean warning) {}

  /** Something under way, shown with a progress bar until it ends. */
  public final class Activity {
    private final StringProperty text = new SimpleStringProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty(-1);

    private Activity() {}

    public StringProperty text() {
      return text;
    }

    /** From 0 to 1, or negative while it is unknown. */
    public DoubleProperty progress() {
      return progress;
    }

    public void end() {
      activities.remove(this);
    }
  }

  public void say(String text) {
    messages.send(new Message(text, false));
  }

  public void warn(String text) {
    messages.send(new Message(text, true));
  }

  public Activity begin(String text) {
    Activity activity = new Activity();
    activity.text.set(text);
    activities.add(activity);
    return activity;
  }

  /** Words about the place of the caret: its bar, beat and note. */
  public StringProperty caret() {
    return caret;
  }

  public Signal<Message> messages() {
    return messages;
  }

  public ObservableList<Activity> activities() {
    return activities;
  }
}
