package lydown.playback.midi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;
import lydown.music.Book;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.time.Fraction;
import lydown.playback.performance.Channels;
import lydown.playback.performance.Performance;
import lydown.playback.performance.Performer;
import lydown.playback.performance.PlayedBar;
import lydown.playback.performance.TempoMap;
import lydown.playback.performance.Tone;
import lydown.playback.route.Ticks;

/** A standard MIDI file: a track of tempos, metres and keys, then a named track for each part. */
public final class MidiFile {
  private static final int TRACK_NAME = 0x03;
  private static final int MARKER = 0x06;
  private static final int TEMPO = 0x51;
  private static final int METRE = 0x58;
  private static final int KEY = 0x59;

  private MidiFile() {}

  /** Leaves the stream open. */
  public static void write(Book book, OutputStream out) throws IOException {
    MidiSystem.write(sequence(Performance.of(book), book.credits().title()), 1, out);
  }

  private static Sequence sequence(Performance performance, String title) {
    Sequence sequence;
    try {
      sequence = new Sequence(Sequence.PPQ, Ticks.QUARTER);
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
    addTrack(sequence, title, conducting(performance));
    List<List<MidiEvent>> parts = parts(performance, Mix.AS_WRITTEN);
    for (int place = 0; place < parts.size(); place++) {
      addTrack(sequence, performance.performers().get(place).title(), parts.get(place));
    }
    return sequence;
  }

  /** Each performer's events. Sorted by tick with a stable sort, they are in playing order. */
  public static List<List<MidiEvent>> parts(Performance performance, Mix mix) {
    Map<String, List<Tone>> tones =
        performance.tones().stream().collect(Collectors.groupingBy(Tone::part));
    List<List<MidiEvent>> parts = new ArrayList<>();
    for (Performer performer : performance.performers()) {
      List<MidiEvent> events = new ArrayList<>();
      int program = performer.unpitched() ? 0 : performer.program();
      if (!performer.unpitched()) {
        events.add(new MidiEvent(Messages.seat(parts.size(), performance.performers().size()), 0));
        events.add(new MidiEvent(Messages.program(Channels.homeOf(parts.size()), program), 0));
      }
      events.addAll(controls(performance, performer, false));
      for (Tone tone : tones.getOrDefault(performer.name(), List.of())) {
        if (mix.programOf(tone) != program || performance.sharesChannels()) {
          program = mix.programOf(tone);
          events.add(new MidiEvent(Messages.program(tone.channel(), program), tone.start()));
        }
        events.add(new MidiEvent(Messages.on(tone, mix.velocityOf(tone)), tone.start()));
        events.add(new MidiEvent(Messages.off(tone), tone.end()));
      }
      events.addAll(controls(performance, performer, true));
      parts.add(events);
    }
    return parts;
  }

  private static List<MidiEvent> controls(
      Performance performance, Performer performer, boolean pedals) {
    return performance.controls().stream()
        .filter(it -> it.part().equals(performer.name()) && it.controller().isPedal() == pedals)
        .map(
            it ->
                new MidiEvent(
                    Messages.control(it.channel(), it.controller(), it.value()), it.tick()))
        .toList();
  }

  private static void addTrack(Sequence sequence, String name, List<MidiEvent> events) {
    Track track = sequence.createTrack();
    track.add(meta(0, TRACK_NAME, name.getBytes(UTF_8)));
    events.stream().sorted(Comparator.comparingLong(MidiEvent::getTick)).forEach(track::add);
  }

  private static List<MidiEvent> conducting(Performance performance) {
    List<MidiEvent> events = new ArrayList<>();
    for (TempoMap.Change change : performance.tempo().changes()) {
      int micros = change.microsPerQuarter();
      events.add(meta(change.tick(), TEMPO, bytes(micros >> 16, micros >> 8, micros)));
    }
    PlayedBar last = null;
    for (PlayedBar bar : performance.timeline().bars()) {
      boolean opens = last == null || last.end() != bar.start();
      if (opens && last != null) {
        events.add(meta(last.end(), METRE, signature(4, 4)));
      }
      if (opens && !bar.movementTitle().isEmpty()) {
        events.add(meta(bar.start(), MARKER, bar.movementTitle().getBytes(UTF_8)));
      }
      if (last == null || opens || !Arrays.equals(signature(last), signature(bar))) {
        events.add(meta(bar.start(), METRE, signature(bar)));
      }
      Key key = bar.key();
      if ((last == null || !last.key().equals(key)) && Math.abs(key.fifths()) <= 7) {
        events.add(meta(bar.start(), KEY, bytes(key.fifths(), key.minor() ? 1 : 0)));
      }
      last = bar;
    }
    return events;
  }

  /** A short bar gets a signature of its own, so that other programs' barlines are ours. */
  private static byte[] signature(PlayedBar played) {
    Metre metre = played.bar().metre();
    Fraction length = Fraction.of(played.end() - played.start(), Ticks.WHOLE);
    for (int unit = Integer.highestOneBit(metre.unit()); unit <= 64; unit *= 2) {
      Fraction beats = length.times(unit);
      if (beats.isWhole() && beats.numerator() > 0 && beats.numerator() < 128) {
        return signature((int) beats.numerator(), unit);
      }
    }
    return signature(4, 4);
  }

  private static byte[] signature(int beats, int unit) {
    return bytes(beats, Integer.numberOfTrailingZeros(unit), 24, 8);
  }

  private static MidiEvent meta(long tick, int type, byte[] data) {
    return new MidiEvent(Messages.meta(type, data), tick);
  }

  private static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int index = 0; index < values.length; index++) {
      bytes[index] = (byte) values[index];
    }
    return bytes;
  }
}
