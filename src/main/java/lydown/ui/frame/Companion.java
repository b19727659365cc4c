package lydown.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;

/** Holds the panel that is read while typing, next to the text or in a window of its own. */
final class Companion extends BorderPane {
  private enum Site {
    ABOVE("Above the Text"),
    BESIDE("Beside the Text"),
    WINDOW("In Its Own Window");

    private final String words;

    Site(String words) {
      this.words = words;
    }
  }

  private final Preferences preferences;
  private final ObjectProperty<Boolean> shown;
  private final ObjectProperty<Site> site;
  private final BooleanProperty docked = new SimpleBooleanProperty();
  private Optional<Node> content = Optional.empty();
  private Optional<Stage> ownWindow = Optional.empty();

  Companion(Preferences preferences) {
    this.preferences = preferences;
    this.shown = preferences.of(Preference.flag("companion-shown", false));
    this.site = preferences.of(Preference.choice("companion-site", Site.ABOVE));
    getStyleClass().add("dock");
  }

  ObjectProperty<Boolean> shown() {
    return shown;
  }

  ObservableValue<Boolean> docked() {
    return docked;
  }

  ObservableValue<Orientation> orientation() {
    return site.map(now -> now == Site.BESIDE ? Orientation.HORIZONTAL : Orientation.VERTICAL);
  }

  List<MenuItem> siteItems() {
    ToggleGroup group = new ToggleGroup();
    return Stream.of(Site.values())
        .<MenuItem>map(
            choice -> {
              RadioMenuItem item = new RadioMenuItem(choice.words);
              item.setToggleGroup(group);
              item.setSelected(site.get() == choice);
              item.setOnAction(
                  event -> {
                    site.set(choice);
                    shown.set(true);
                  });
              return item;
            })
        .toList();
  }

  /** From now on the panel is where the user wants it, for as long as a work is open. */
  void begin(String title, Supplier<Node> maker, Window main, ObservableValue<Boolean> workOpen) {
    Runnable place =
        () -> {
          boolean wanted = shown.get() && workOpen.getValue() && main.isShowing();
          boolean apart = wanted && site.get() == Site.WINDOW;
          if (wanted && content.isEmpty()) {
            content = Optional.of(maker.get());
          }
          if (!apart) {
            ownWindow.ifPresent(Stage::close);
            ownWindow = Optional.empty();
          }
          setCenter(wanted && !apart ? content.orElseThrow() : null);
          docked.set(wanted && !apart);
          if (apart && ownWindow.isEmpty()) {
            ownWindow = Optional.of(open(title, main));
          }
        };
    Stream.of(shown, site, workOpen, main.showingProperty())
        .forEach(it -> it.subscribe((before, now) -> place.run()));
    place.run();
  }

  private Stage open(String title, Window main) {
    BorderPane holder = new BorderPane(content.orElseThrow());
    Scene scene = new Scene(holder);
    scene.getStylesheets().setAll(main.getScene().getStylesheets());
    scene.getAccelerators().putAll(main.getScene().getAccelerators());
    // After a click in the panel, typing goes on in the text.
    scene.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        click -> {
          if (click.isStillSincePress()
              && click.getTarget() instanceof ImageView
              && click.getButton() == MouseButton.PRIMARY) {
            main.requestFocus();
          }
        });
    Stage stage = new Stage();
    stage.setTitle(title);
    stage.setScene(scene);
    if (main instanceof Stage first) {
      Bindings.bindContent(stage.getIcons(), first.getIcons());
    }
    Placement placement = new Placement(stage, "companion", preferences);
    stage.setOnCloseRequest(event -> shown.set(false));
    stage.setOnHiding(
        event -> {
          placement.remember();
          holder.setCenter(null);
        });
    placement.restore();
    stage.show();
    return stage;
  }
}
