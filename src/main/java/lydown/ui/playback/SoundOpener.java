package lydown.ui.playback;

import javax.sound.midi.Receiver;
import lydown.playback.PlaybackException;
import lydown.playback.sound.SoundSettings;

/** Opens the receiver that the settings name. */
public interface SoundOpener {
  Receiver open(SoundSettings settings) throws PlaybackException;
}
