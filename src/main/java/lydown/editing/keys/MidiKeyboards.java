package lydown.editing.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import javax.sound.midi.Transmitter;

/** The MIDI devices that are listened to. Its methods can be slow, and any thread may call them. */
public final class MidiKeyboards {
  /** A key going down or up, at a time that only serves to be compared with others. */
  public record KeyMove(int key, boolean down, long millis) {}

  /** The names of the devices that are heard, and of those that would not open. */
  public record Connections(List<String> heard, List<String> busy) {}

  private final Consumer<KeyMove> listener;
  private final Map<MidiDevice, Transmitter> open = new HashMap<>();

  /** The listener is called on the devices' own threads. */
  public MidiKeyboards(Consumer<KeyMove> listener) {
    this.listener = listener;
  }

  public static List<String> names() {
    return present().stream().map(MidiKeyboards::nameOf).distinct().toList();
  }

  /** Listens to the wanted devices that are plugged in now, and lets go of all others. */
  public synchronized Connections listenTo(Predicate<String> wanted) {
    List<MidiDevice> devices =
        present().stream().filter(device -> wanted.test(nameOf(device))).toList();
    for (MidiDevice device : List.copyOf(open.keySet())) {
      if (!devices.contains(device) || !device.isOpen()) {
        release(device);
      }
    }
    List<String> busy = new ArrayList<>();
    for (MidiDevice device : devices) {
      try {
        connect(device);
      } catch (MidiUnavailableException | IllegalStateException taken) {
        device.close();
        busy.add(nameOf(device));
      }
    }
    return new Connections(
        open.keySet().stream().map(MidiKeyboards::nameOf).sorted().toList(), busy);
  }

  public synchronized void close() {
    List.copyOf(open.keySet()).forEach(this::release);
  }

  private void connect(MidiDevice device) throws MidiUnavailableException {
    if (!open.containsKey(device)) {
      device.open();
      Transmitter transmitter = device.getTransmitter();
      transmitter.setReceiver(new KeyReceiver());
      open.put(device, transmitter);
    }
  }

  private void release(MidiDevice device) {
    Objects.requireNonNull(open.remove(device)).close();
    device.close();
  }

  private static List<MidiDevice> present() {
    return Stream.of(MidiSystem.getMidiDeviceInfo())
        .flatMap(MidiKeyboards::deviceOf)
        .filter(
            device ->
                device.getMaxTransmitters() != 0
                    && !(device instanceof Sequencer || device instanceof Synthesizer))
        .toList();
  }

  private static Stream<MidiDevice> deviceOf(MidiDevice.Info info) {
    try {
      return Stream.of(MidiSystem.getMidiDevice(info));
    } catch (MidiUnavailableException | IllegalArgumentException pulledOutMeanwhile) {
      return Stream.empty();
    }
  }

  private static String nameOf(MidiDevice device) {
    // On Linux the name ends in the card's number, which changes from one plugging to the next.
    return device.getDeviceInfo().getName().replaceFirst(" *\\[hw:\\d+(,.*)?]$", "");
  }

  private final class KeyReceiver implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (message instanceof ShortMessage it
          && (it.getCommand() == ShortMessage.NOTE_ON
              || it.getCommand() == ShortMessage.NOTE_OFF)) {
        boolean down = it.getCommand() == ShortMessage.NOTE_ON && it.getData2() > 0;
        listener.accept(new KeyMove(it.getData1(), down, System.nanoTime() / 1_000_000));
      }
    }

    @Override
    public void close() {}
  }
}
