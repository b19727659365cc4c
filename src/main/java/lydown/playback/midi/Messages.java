package lydown.playback.midi;

import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.ShortMessage;
import lydown.playback.performance.Channels;
import lydown.playback.performance.Control;
import lydown.playback.performance.Tone;

/** The MIDI messages that playback uses. */
public final class Messages {
  private static final int PAN = 10;

  private Messages() {}

  public static ShortMessage on(Tone tone, int velocity) {
    return of(ShortMessage.NOTE_ON, tone.channel(), tone.key(), velocity);
  }

  public static ShortMessage off(Tone tone) {
    return of(ShortMessage.NOTE_OFF, tone.channel(), tone.key(), 0);
  }

  public static ShortMessage program(int channel, int program) {
    return of(ShortMessage.PROGRAM_CHANGE, channel, program, 0);
  }

  public static ShortMessage control(int channel, Control.Controller controller, int value) {
    return of(ShortMessage.CONTROL_CHANGE, channel, controller.number, value);
  }

  /** Seats the parts from left to right in score order, which makes lines easier to tell apart. */
  public static ShortMessage seat(int place, int performers) {
    int seats = Math.min(performers, Channels.MELODIC);
    int pan = seats < 2 ? 64 : 40 + 48 * (place % seats) / (seats - 1);
    return of(ShortMessage.CONTROL_CHANGE, Channels.homeOf(place), PAN, pan);
  }

  static MetaMessage meta(int type, byte[] data) {
    try {
      return new MetaMessage(type, data, data.length);
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static ShortMessage of(int command, int channel, int first, int second) {
    try {
      return new ShortMessage(command, channel, first, second);
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
