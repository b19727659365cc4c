package lydown.ui.playback;

import java.util.List;
import lydown.playback.live.Player;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** The Play menu, the transport bar and the mixer. */
public final class PlaybackFeature implements Feature {
  private final Services services;
  private final Player player = new Player();
  private final SoundOutput output;
  private final TransportViewModel transport;

  public PlaybackFeature(Services services, SoundOpener opener) {
    this.services = services;
    output = new SoundOutput(services, player, opener);
    transport = new TransportViewModel(services, player, output);
  }

  @Override
  public void install(Slots slots) {
    Action play =
        action("Play or Pause", transport::playOrPause).icon(Material2MZ.PLAY_ARROW).shortcut("F5");
    Action fromCaret =
        action("Play from Caret", transport::playFromCaret)
            .icon(Material2MZ.PLAYLIST_PLAY)
            .shortcut("Shortcut+Enter");
    Action stop =
        action("Stop", transport::stop).icon(Material2MZ.STOP).shortcut("Shortcut+Period");
    Action loop =
        Action.toggle("Loop Selection", transport.looping)
            .icon(Material2MZ.REPEAT)
            .shortcut("Shift+F5")
            .enabledWhen(services.workspace().hasWork());
    Action metronome = Action.toggle("Metronome", transport.metronome).icon(Material2AL.AV_TIMER);
    slots.menu(
        MenuSection.PLAY_TRANSPORT,
        play,
        fromCaret,
        stop,
        action("Back One Bar", () -> transport.step(-1)).shortcut("Shift+F7"),
        action("Forward One Bar", () -> transport.step(1)).shortcut("F7"));
    slots.menu(
        MenuSection.PLAY_OPTIONS,
        loop,
        action("Loop Bars…", transport::askForBarsToLoop),
        metronome,
        Action.toggle("Sound Notes as They Are Typed", output.soundAsTyped));
    slots.stylesheet("playback");
    slots.toolBar(
        Slots.ToolBarPlace.MIDDLE,
        new TransportBar(transport, play, List.of(stop, fromCaret, loop, metronome)));

    MixerViewModel mixer = new MixerViewModel(transport.performance, player);
    services.workspace().root().addListener((observed, before, root) -> mixer.reset());
    slots.sidePanel("Mixer", Material2MZ.TUNE, "Shortcut+3", () -> new MixerPane(mixer));

    SoundPreferences preferences = new SoundPreferences(output, services.background());
    slots.preference("Sound output", preferences::device);
    slots.preference("SoundFont", preferences::soundFont);
    new TypedNotes(services, output, player).listen();
  }

  @Override
  public void started() {
    services.workspace().firstPage().thenRun(output::warmUp);
  }

  @Override
  public void close() {
    transport.close();
    output.close();
  }

  private Action action(String text, Runnable effect) {
    return Action.of(text, effect).enabledWhen(services.workspace().hasWork());
  }
}
