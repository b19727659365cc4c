package lydown.playback.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import lydown.playback.midi.Messages;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Channels;
import lydown.playback.performance.Control;
import lydown.playback.performance.Tone;
import org.jspecify.annotations.Nullable;

/** Presses and releases keys on a receiver, and knows which are down, so none is left hanging. */
public final class Keyboard {
  private record Slot(int channel, Control.Controller controller) {}

  /** The controllers that are not at rest. */
  private final Map<Slot, Integer> moved = new HashMap<>();

  private final List<Tone> down = new ArrayList<>();
  private final int[] programs = new int[Channels.COUNT];
  private @Nullable Receiver receiver;

  public void connect(@Nullable Receiver other) {
    silence();
    restore(List.of());
    receiver = other;
    Arrays.fill(programs, -1);
  }

  void seat(int performers) {
    for (int place = 0; place < Math.min(performers, Channels.MELODIC); place++) {
      send(Messages.seat(place, performers));
    }
  }

  void press(Tone tone, Mix mix) {
    int velocity = mix.velocityOf(tone);
    if (velocity == 0) {
      return;
    }
    int program = mix.programOf(tone);
    if (programs[tone.channel()] != program && tone.channel() != Channels.DRUMS) {
      programs[tone.channel()] = program;
      send(Messages.program(tone.channel(), program));
    }
    down.add(tone);
    send(Messages.on(tone, velocity));
  }

  void release(Predicate<Tone> which) {
    List<Tone> released = down.stream().filter(which).toList();
    down.removeAll(released);
    released.forEach(tone -> send(Messages.off(tone)));
  }

  /** Lets go of all keys and pedals. Expression stays, or the dying notes would flare up. */
  void silence() {
    release(tone -> true);
    List.copyOf(moved.keySet()).stream()
        .filter(slot -> slot.controller.isPedal())
        .forEach(slot -> set(slot, slot.controller.atRest));
  }

  void move(Control control) {
    set(new Slot(control.channel(), control.controller()), control.value());
  }

  /** Puts all controllers where these moves leave them. */
  void restore(List<Control> moves) {
    Map<Slot, Integer> wanted = new HashMap<>();
    moved.keySet().forEach(slot -> wanted.put(slot, slot.controller.atRest));
    moves.forEach(move -> wanted.put(new Slot(move.channel(), move.controller()), move.value()));
    wanted.forEach(this::set);
  }

  private void set(Slot slot, int value) {
    if (value != moved.getOrDefault(slot, slot.controller.atRest)) {
      moved.compute(slot, (key, old) -> value == slot.controller.atRest ? null : value);
      send(Messages.control(slot.channel, slot.controller, value));
    }
  }

  /** Makes these the tones that sound. A key that is already down is not struck again. */
  void hold(List<Tone> tones, Mix mix) {
    List<Tone> heard = tones.stream().filter(tone -> mix.velocityOf(tone) > 0).toList();
    release(held -> heard.stream().noneMatch(tone -> isSameKey(tone, held)));
    for (Tone tone : heard) {
      if (down.removeIf(held -> isSameKey(tone, held))) {
        down.add(tone);
      } else {
        press(tone, mix);
      }
    }
  }

  private static boolean isSameKey(Tone one, Tone other) {
    return one.channel() == other.channel() && one.key() == other.key();
  }

  private void send(MidiMessage message) {
    try {
      if (receiver != null) {
        receiver.send(message, -1);
      }
    } catch (IllegalStateException unplugged) {
      receiver = null;
    }
  }

  boolean isConnected() {
    return receiver != null;
  }
}
