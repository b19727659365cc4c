package lydown.ui.playback;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javax.sound.midi.Receiver;
import lydown.host.UserFolders;
import lydown.playback.PlaybackException;
import lydown.playback.live.Player;
import lydown.playback.sound.SoundFonts;
import lydown.playback.sound.SoundSettings;
import lydown.text.FileProblem;
import lydown.ui.state.Background;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import org.jspecify.annotations.Nullable;

/** The user's choice of sound, and the player's connection to it. */
final class SoundOutput {
  final ObjectProperty<Optional<Path>> soundFont = new SimpleObjectProperty<>(Optional.empty());

  /** Empty for the built-in synthesizer. */
  final StringProperty device = new SimpleStringProperty("");

  final BooleanProperty soundAsTyped = new SimpleBooleanProperty();

  private final Player player;
  private final SoundOpener opener;
  private final Background background;
  private final Background.Lane saving;
  private final Dialogs dialogs;
  private final Status status;
  private final UserFolders folders;
  private @Nullable Receiver receiver;
  private @Nullable Request waiting;

  private record Request(Runnable action, Consumer<String> onProblem) {}

  private record Opened(SoundSettings settings, @Nullable Receiver receiver, String problem) {}

  SoundOutput(Services services, Player player, SoundOpener opener) {
    this.player = player;
    this.opener = opener;
    background = services.background();
    saving = background.lane();
    dialogs = services.dialogs();
    status = services.status();
    folders = services.folders();
    SoundSettings stored = SoundSettings.read(folders);
    soundFont.set(Optional.ofNullable(stored.soundFont()));
    device.set(stored.device());
    soundAsTyped.set(stored.soundAsTyped());
    soundFont.addListener((observed, before, now) -> outputChanged());
    device.addListener((observed, before, now) -> outputChanged());
    soundAsTyped.addListener((observed, before, now) -> save());
  }

  /** Starts the synthesizer, so that the first Play is quick. An external device is left free. */
  void warmUp() {
    if (device.get().isEmpty() && waiting == null) {
      whenConnected(() -> {}, problem -> {});
    }
  }

  /** Of the requests that arrive while the device opens, only the newest is kept. */
  void whenConnected(Runnable action, Consumer<String> onProblem) {
    if (player.isConnected()) {
      action.run();
      return;
    }
    boolean opening = waiting != null;
    waiting = new Request(action, onProblem);
    if (!opening) {
      disconnect();
      SoundSettings settings = settings();
      background.run(() -> open(settings), this::connect);
    }
  }

  private void connect(Opened opened) {
    Request request = Objects.requireNonNull(waiting);
    waiting = null;
    receiver = opened.receiver;
    player.connect(receiver);
    if (!opened.settings.equals(settings())) {
      disconnect();
    } else if (receiver == null) {
      request.onProblem.accept(opened.problem);
      return;
    }
    whenConnected(request.action, request.onProblem);
  }

  void chooseSoundFont() {
    dialogs
        .chooseFile("Choose a SoundFont", Dialogs.FileKind.of("SoundFonts", "*.sf2", "*.dls"))
        .ifPresent(
            file ->
                background.run(
                    () -> {
                      SoundFonts.check(file);
                      return Optional.of(file);
                    },
                    soundFont::set,
                    problem ->
                        dialogs.error(
                            "That file has no usable sounds",
                            Objects.toString(problem.getMessage(), ""))));
  }

  void close() {
    player.close();
    if (receiver != null) {
      receiver.close();
    }
  }

  private Opened open(SoundSettings settings) {
    try {
      return new Opened(settings, opener.open(settings), "");
    } catch (PlaybackException problem) {
      return new Opened(settings, null, Objects.toString(problem.getMessage(), ""));
    }
  }

  private void outputChanged() {
    player.pause();
    disconnect();
    save();
    warmUp();
  }

  private void disconnect() {
    player.connect(null);
    if (receiver != null) {
      background.start(receiver::close);
      receiver = null;
    }
  }

  private SoundSettings settings() {
    return new SoundSettings(soundFont.get().orElse(null), device.get(), soundAsTyped.get());
  }

  private void save() {
    SoundSettings settings = settings();
    saving.run(
        () -> {
          try {
            settings.save(folders);
            return Optional.<String>empty();
          } catch (IOException problem) {
            return Optional.of(FileProblem.describe(problem));
          }
        },
        problem -> problem.ifPresent(why -> status.warn("The choice was not stored: " + why)));
  }
}
