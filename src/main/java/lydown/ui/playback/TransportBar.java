package lydown.ui.playback;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lydown.playback.performance.Performance;
import lydown.playback.performance.PerformanceTimeline;
import lydown.playback.performance.PlayedBar;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;

/** The buttons, the position slider and the speed, for the tool bar. */
final class TransportBar extends HBox {
  private static final List<Integer> SPEEDS =
      List.of(25, 33, 40, 50, 60, 70, 80, 90, 100, 110, 125, 150, 175, 200);

  private final TransportViewModel model;
  private final Slider slider = new Slider();
  private boolean following;

  TransportBar(TransportViewModel model, Action play, List<Action> others) {
    this.model = model;
    getStyleClass().add("transport");
    getChildren().add(playButton(play));
    others.stream().map(ActionControls::iconButton).forEach(getChildren()::add);
    VBox position = new VBox(slider(), new BarRuler(model));
    position.getStyleClass().add("position");
    HBox.setHgrow(position, Priority.ALWAYS);
    HBox.setHgrow(this, Priority.ALWAYS);
    getChildren().addAll(position, place(), speed());
  }

  private ButtonBase playButton(Action play) {
    ButtonBase button = ActionControls.iconButton(play);
    button
        .graphicProperty()
        .bind(
            sceneProperty()
                .flatMap(shown -> model.playing)
                .map(on -> new FontIcon(on ? Material2MZ.PAUSE : Material2MZ.PLAY_ARROW)));
    button.accessibleTextProperty().bind(model.playing.map(on -> on ? "Pause" : "Play"));
    return button;
  }

  /** Its value counts played bars, so each has the same width and an arrow key moves by one. */
  private Slider slider() {
    slider.setSkin(new ProgressSliderSkin(slider));
    slider.getStyleClass().add(Styles.SMALL);
    slider.setAccessibleText("Position");
    slider.setBlockIncrement(1);
    slider.disableProperty().bind(model.performance.map(it -> it.length() == 0));
    model.position.addListener((observed, before, tick) -> follow());
    model.performance.addListener((observed, before, performance) -> follow());
    slider.valueChangingProperty().addListener((observed, before, dragged) -> follow());
    slider
        .valueProperty()
        .addListener(
            (observed, before, bars) -> {
              if (!following) {
                model.seekBar(bars.intValue());
              }
            });
    return slider;
  }

  private void follow() {
    if (!slider.isValueChanging()) {
      PerformanceTimeline timeline = model.performance.get().timeline();
      following = true;
      slider.setMax(Math.max(1, timeline.bars().size()));
      slider.setValue(timeline.barsAt(model.position.get()));
      following = false;
    }
  }

  private Label place() {
    Label label = new Label();
    label.getStyleClass().add("place");
    label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    // It only ever grows while one performance lasts, so the slider beside it keeps still.
    label.widthProperty().subscribe(width -> label.setMinWidth(width.doubleValue()));
    model.performance.subscribe(performance -> label.setMinWidth(0));
    label
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                this::describePlace, model.position, model.performance, model.percent));
    return label;
  }

  private String describePlace() {
    Performance performance = model.performance.get();
    long tick = model.position.get();
    return performance
        .timeline()
        .barAt(tick)
        .map(this::describe)
        .map(bar -> bar + "  ·  " + clock(tick) + " / " + clock(performance.length()))
        .orElse("");
  }

  /** The movement is named only when there are several to tell apart. */
  private String describe(PlayedBar played) {
    List<PlayedBar> bars = model.performance.get().timeline().bars();
    boolean several = !bars.get(0).movement().equals(bars.get(bars.size() - 1).movement());
    String title = played.movementTitle().isBlank() ? played.movement() : played.movementTitle();
    return (several ? title.replace('\n', ' ') + "  ·  " : "")
        + (played.bar().number() == 0 ? "Pickup" : "Bar " + played.bar().number());
  }

  private String clock(long tick) {
    long seconds =
        (long) (model.performance.get().tempo().microsAt(tick) / 1e4 / model.percent.get());
    return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
  }

  private ComboBox<Integer> speed() {
    ComboBox<Integer> box = new ComboBox<>();
    box.getItems().setAll(SPEEDS);
    box.setVisibleRowCount(SPEEDS.size());
    box.setConverter(new ChoiceLabels<>(percent -> percent + "%"));
    box.valueProperty().bindBidirectional(model.percent);
    box.getStyleClass().add("speed");
    box.setAccessibleText("Playback speed");
    box.setTooltip(new Tooltip("Playback speed"));
    return box;
  }
}
