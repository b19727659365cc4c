package lydown.ui.playback;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.playback.live.Player;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Performance;
import lydown.playback.performance.Performer;

/** A strip for each part that plays. A part keeps its settings through edits and movements. */
final class MixerViewModel {
  /** One part's controls. With no {@code program} it has its own sound. */
  record Strip(
      BooleanProperty muted,
      BooleanProperty solo,
      DoubleProperty volume,
      ObjectProperty<Optional<Integer>> program) {
    private void reset() {
      muted.set(false);
      solo.set(false);
      volume.set(1);
      program.set(Optional.empty());
    }

    private Mix.Strip state() {
      return new Mix.Strip(muted.get(), solo.get(), volume.get(), program.get().orElse(null));
    }
  }

  final ObservableList<Performer> performers = FXCollections.observableArrayList();

  private final Map<String, Strip> strips = new HashMap<>();
  private final Player player;

  MixerViewModel(ObservableValue<Performance> performance, Player player) {
    this.player = player;
    performance.addListener(
        (observed, before, now) -> {
          if (!now.performers().equals(performers)) {
            performers.setAll(now.performers());
            apply();
          }
        });
  }

  Strip stripOf(Performer performer) {
    return strips.computeIfAbsent(performer.name(), name -> newStrip());
  }

  void reset() {
    strips.values().forEach(Strip::reset);
  }

  private Strip newStrip() {
    Strip strip =
        new Strip(
            new SimpleBooleanProperty(),
            new SimpleBooleanProperty(),
            new SimpleDoubleProperty(1),
            new SimpleObjectProperty<>(Optional.empty()));
    for (Observable control : List.of(strip.muted, strip.solo, strip.volume, strip.program)) {
      control.addListener(changed -> apply());
    }
    return strip;
  }

  /** Only the parts that play count: an absent part's solo must not silence them all. */
  private void apply() {
    Map<String, Mix.Strip> states = new HashMap<>();
    performers.forEach(performer -> states.put(performer.name(), stripOf(performer).state()));
    player.mix(new Mix(Map.copyOf(states)));
  }
}
