package lydown.ui.notes;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.midi.spi.MidiDeviceProvider;

/** Offers the keyboards that a test has plugged in to Java's own MIDI system. */
public final class PluggedKeyboards extends MidiDeviceProvider {
  // Java makes the provider itself, so a test can reach it in no other way.
  private static final List<TestKeyboard> PLUGGED = new CopyOnWriteArrayList<>();

  static TestKeyboard plugIn(String name) {
    TestKeyboard keyboard = new TestKeyboard(name);
    PLUGGED.add(keyboard);
    return keyboard;
  }

  static void pullAllOut() {
    PLUGGED.clear();
  }

  @Override
  public MidiDevice.Info[] getDeviceInfo() {
    return PLUGGED.stream().map(MidiDevice::getDeviceInfo).toArray(MidiDevice.Info[]::new);
  }

  @Override
  public MidiDevice getDevice(MidiDevice.Info info) {
    return PLUGGED.stream()
        .filter(it -> it.getDeviceInfo().equals(info))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }

  /** A device that is its own one transmitter. */
  static final class TestKeyboard implements MidiDevice, Transmitter {
    private final Info info;
    private volatile Receiver receiver;
    private volatile boolean open;

    private TestKeyboard(String name) {
      info = new Info(name, "", "", "") {};
    }

    /** Lets go as most keyboards do, with a velocity of 0. */
    void play(int... keys) throws InvalidMidiDataException {
      receiver.send(new ShortMessage(ShortMessage.ACTIVE_SENSING), -1);
      for (int velocity : List.of(80, 0)) {
        for (int key : keys) {
          receiver.send(new ShortMessage(ShortMessage.NOTE_ON, 2, key, velocity), -1);
        }
      }
    }

    @Override
    public Info getDeviceInfo() {
      return info;
    }

    @Override
    public void open() {
      open = true;
    }

    @Override
    public void close() {
      open = false;
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public long getMicrosecondPosition() {
      return -1;
    }

    @Override
    public int getMaxReceivers() {
      return 0;
    }

    @Override
    public int getMaxTransmitters() {
      return 1;
    }

    @Override
    public Receiver getReceiver() {
      return receiver;
    }

    @Override
    public void setReceiver(Receiver other) {
      receiver = other;
    }

    @Override
    public List<Receiver> getReceivers() {
      return List.of();
    }

    @Override
    public Transmitter getTransmitter() {
      return this;
    }

    @Override
    public List<Transmitter> getTransmitters() {
      return List.of(this);
    }
  }
}
