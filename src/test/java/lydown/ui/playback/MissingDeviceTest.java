package lydown.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import lydown.playback.sound.SoundDevices;
import lydown.playback.sound.SoundSettings;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.Test;

class MissingDeviceTest extends WindowTest {
  @Override
  protected List<Feature> features(Services services) {
    try {
      new SoundSettings(null, "An Unplugged Piano", false).save(services.folders());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(new PlaybackFeature(services, SoundDevices::open));
  }

  @Test
  void saysSoEachTimeAndStaysStopped() throws IOException {
    open(file("tune.ld", "c'de"));
    choose("Play or Pause");
    Fx.await("a message", () -> dialogs.shown().size() == 1);
    choose("Play or Pause");
    Fx.await("another", () -> dialogs.shown().size() == 2);
    assertThat(dialogs.shown()).allMatch(message -> message.contains("cannot be heard"));
    assertThat(Fx.get(() -> services.workspace().playing().get())).isEmpty();
  }
}
