package lydown.playback.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import lydown.playback.PlaybackException;

/** The places that sound can go: the built-in synthesizer, and external MIDI devices. */
public final class SoundDevices {
  private SoundDevices() {}

  /** The names of the MIDI outputs that are connected now. */
  public static List<String> external() {
    return outputs().stream().map(device -> device.getDeviceInfo().getName()).distinct().toList();
  }

  /** Opens what the settings name. Closing the receiver frees the device. */
  public static Receiver open(SoundSettings settings) throws PlaybackException {
    return settings.device().isEmpty() ? synthesizer(settings) : external(settings.device());
  }

  private static Receiver synthesizer(SoundSettings settings) throws PlaybackException {
    Optional<Soundbank> sounds = SoundFonts.load(settings.soundFont());
    try {
      Synthesizer synthesizer = MidiSystem.getSynthesizer();
      Gervill.openLive(synthesizer, sounds);
      return new Owning(synthesizer, synthesizer.getReceiver());
    } catch (MidiUnavailableException e) {
      throw new PlaybackException(
          "No sound device is available. Connect speakers or headphones and try again, or export"
              + " the music as MP3 or MIDI.",
          e);
    }
  }

  private static Receiver external(String name) throws PlaybackException {
    String advice = " Choose another output in Preferences.";
    MidiDevice device =
        outputs().stream()
            .filter(output -> output.getDeviceInfo().getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new PlaybackException("“" + name + "” is not connected." + advice));
    try {
      device.open();
      return new Owning(device, device.getReceiver());
    } catch (MidiUnavailableException e) {
      device.close();
      throw new PlaybackException("“" + name + "” is in use by another program." + advice, e);
    }
  }

  private static List<MidiDevice> outputs() {
    List<MidiDevice> outputs = new ArrayList<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      described(info)
          .filter(device -> !(device instanceof Synthesizer || device instanceof Sequencer))
          .filter(device -> device.getMaxReceivers() != 0)
          .ifPresent(outputs::add);
    }
    return outputs;
  }

  private static Optional<MidiDevice> described(MidiDevice.Info info) {
    try {
      return Optional.of(MidiSystem.getMidiDevice(info));
    } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
      return Optional.empty();
    }
  }

  private record Owning(MidiDevice device, Receiver receiver) implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      receiver.send(message, timeStamp);
    }

    @Override
    public void close() {
      device.close();
    }
  }
}
