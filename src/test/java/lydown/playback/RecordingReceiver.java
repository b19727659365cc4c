package lydown.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import lydown.playback.performance.Channels;

/** Stands in for a synthesizer, and remembers what it was told to play. */
public final class RecordingReceiver implements Receiver {
  /** A key that went down, and the sound that its channel had then. */
  public record Struck(int key, int velocity, int channel, int program) {}

  private final List<Struck> struck = new ArrayList<>();
  private final List<Struck> down = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final int[] programs = new int[Channels.COUNT];

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (!(message instanceof ShortMessage said)) {
      return;
    }
    describe(message).ifPresent(log::add);
    int channel = said.getChannel();
    if (said.getCommand() == ShortMessage.PROGRAM_CHANGE) {
      programs[channel] = said.getData1();
    } else if (said.getCommand() == ShortMessage.NOTE_ON) {
      Struck note = new Struck(said.getData1(), said.getData2(), channel, programs[channel]);
      struck.add(note);
      down.add(note);
    } else if (said.getCommand() == ShortMessage.NOTE_OFF) {
      down.removeIf(note -> note.channel == channel && note.key == said.getData1());
    }
  }

  /** A move of a key or of the sustain pedal, in words. */
  public static Optional<String> describe(MidiMessage message) {
    ShortMessage said = (ShortMessage) message;
    return switch (said.getCommand()) {
      case ShortMessage.NOTE_ON -> Optional.of("on " + said.getData1());
      case ShortMessage.NOTE_OFF -> Optional.of("off " + said.getData1());
      case ShortMessage.CONTROL_CHANGE ->
          Optional.of("pedal " + said.getData2()).filter(it -> said.getData1() == 64);
      default -> Optional.empty();
    };
  }

  public synchronized List<String> log() {
    return List.copyOf(log);
  }

  public synchronized List<Struck> struck() {
    return List.copyOf(struck);
  }

  /** The keys that have been struck, in order. */
  public List<Integer> keys() {
    return struck().stream().map(Struck::key).toList();
  }

  /** The keys that are down now. */
  public synchronized List<Integer> sounding() {
    return down.stream().map(Struck::key).toList();
  }

  public synchronized void forget() {
    struck.clear();
  }

  @Override
  public void close() {}
}
