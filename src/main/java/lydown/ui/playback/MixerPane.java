package lydown.ui.playback;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import lydown.playback.performance.Performer;
import lydown.work.settings.Instruments;

/** Mute, solo, volume and sound for each part. */
final class MixerPane extends ScrollPane {
  private static final double LOUDEST = 1.5;

  private final MixerViewModel model;
  private final VBox strips = new VBox();
  private Subscription shown = Subscription.EMPTY;

  MixerPane(MixerViewModel model) {
    this.model = model;
    strips.getStyleClass().add("mixer");
    setContent(strips);
    setFitToWidth(true);
    model.performers.addListener((InvalidationListener) changed -> fill());
    fill();
  }

  private void fill() {
    shown.unsubscribe();
    shown = Subscription.EMPTY;
    strips.getChildren().setAll(model.performers.stream().map(this::strip).toList());
    if (model.performers.isEmpty()) {
      Label empty = new Label("The parts appear here once there is music to play.");
      empty.setWrapText(true);
      empty.getStyleClass().add(Styles.TEXT_MUTED);
      strips.getChildren().add(empty);
    } else {
      Button reset = new Button("Reset All");
      reset.getStyleClass().add(Styles.SMALL);
      reset.setOnAction(event -> model.reset());
      strips.getChildren().add(reset);
    }
  }

  private Node strip(Performer performer) {
    MixerViewModel.Strip strip = model.stripOf(performer);
    Label title = new Label(performer.title());
    title.getStyleClass().add(Styles.TEXT_BOLD);
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    HBox head =
        new HBox(
            title,
            toggle("Mute", performer, strip.muted()),
            toggle("Solo", performer, strip.solo()));
    HBox sound = new HBox(volume(performer, strip), sound(performer, strip));
    VBox box = new VBox(head, sound);
    box.getStyleClass().add("strip");
    return box;
  }

  private static Node toggle(String verb, Performer performer, BooleanProperty state) {
    ToggleButton button = new ToggleButton(verb.substring(0, 1));
    button.selectedProperty().bindBidirectional(state);
    button.setAccessibleText(verb + " " + performer.title());
    button.setTooltip(new Tooltip(verb));
    return button;
  }

  private static Node volume(Performer performer, MixerViewModel.Strip strip) {
    Slider slider = new Slider(0, LOUDEST, 1);
    slider.setSkin(new ProgressSliderSkin(slider));
    slider.getStyleClass().add(Styles.SMALL);
    slider.setBlockIncrement(0.1);
    slider.valueProperty().bindBidirectional(strip.volume());
    slider.setAccessibleText("Volume of " + performer.title());
    slider.setTooltip(new Tooltip("Volume"));
    HBox.setHgrow(slider, Priority.ALWAYS);
    return slider;
  }

  private Node sound(Performer performer, MixerViewModel.Strip strip) {
    ComboBox<String> box = new ComboBox<>();
    List<String> sounds = Instruments.sounds();
    box.getItems().setAll(sounds);
    shown =
        shown.and(
            strip
                .program()
                .subscribe(chosen -> box.setValue(sounds.get(chosen.orElse(performer.program())))));
    box.valueProperty()
        .subscribe(
            (before, sound) ->
                strip
                    .program()
                    .set(
                        Optional.of(sounds.indexOf(sound))
                            .filter(it -> it != performer.program())));
    box.setVisibleRowCount(16);
    box.setVisible(!performer.unpitched());
    box.setAccessibleText("Sound of " + performer.title());
    HBox.setHgrow(box, Priority.ALWAYS);
    return box;
  }
}
