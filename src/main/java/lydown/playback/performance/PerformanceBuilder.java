package lydown.playback.performance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.playback.PlaybackException;
import lydown.playback.reading.Comping;
import lydown.playback.reading.Onset;
import lydown.playback.reading.PartMarks;
import lydown.playback.reading.VoiceReading;
import lydown.playback.route.Route;
import lydown.playback.route.Stretch;
import lydown.playback.route.Ticks;
import lydown.playback.tempo.TempoCurve;
import lydown.playback.tempo.WrittenTempo;

/** Lays a book's movements end to end, each along its route. */
final class PerformanceBuilder {
  private static final int MOST_NOTES = 1_000_000;
  private static final long LONGEST = 50_000L * Ticks.WHOLE;

  /** A whole note at this speed is the two seconds between movements. */
  private static final double PAUSE_SPEED = 120;

  private final Map<String, PartSound> sounds = new HashMap<>();
  private final List<Onset> onsets = new ArrayList<>();
  private final List<PlayedBar> bars = new ArrayList<>();
  private final NavigableMap<Long, Double> speeds = new TreeMap<>();
  private long now;
  private int notes;

  Performance perform(Book book) throws PlaybackException {
    speeds.put(0L, PAUSE_SPEED);
    for (Movement movement : book.movements()) {
      if (!movement.end().isZero()) {
        if (now > 0) {
          speeds.put(now, PAUSE_SPEED);
          now += Ticks.WHOLE;
        }
        perform(movement);
      }
    }
    List<Performer> performers = performersOf(book);
    List<Tone> tones = new ArrayList<>();
    List<Control> controls = new ArrayList<>();
    for (int place = 0; place < performers.size(); place++) {
      PartSound sound = soundOf(performers.get(place).name());
      if (Channels.isAlone(place, performers.size())) {
        controls.addAll(sound.controlsOn(Channels.homeOf(place)));
      } else {
        sound.holdByHand();
      }
      tones.addAll(sound.tones());
    }
    tones.sort(Comparator.comparingLong(Tone::start));
    controls.sort(
        Comparator.comparingLong(Control::tick)
            .thenComparing(control -> control.controller().isPedal()));
    return new Performance(
        performers,
        Channels.assign(tones, performers),
        controls,
        bars.stream().flatMap(bar -> Metronome.clicks(bar).stream()).toList(),
        new TempoMap(speeds),
        new PerformanceTimeline(bars, onsets));
  }

  private List<Performer> performersOf(Book book) {
    List<Performer> performers = new ArrayList<>();
    for (Part part : book.parts()) {
      performers.add(
          new Performer(
              part.name(),
              titleOf(part),
              part.instrument().program(),
              part.instrument().kit() != null));
    }
    if (!soundOf(Performer.OF_CHORDS.name()).tones().isEmpty()) {
      performers.add(Performer.OF_CHORDS);
    }
    return List.copyOf(performers);
  }

  private PartSound soundOf(String name) {
    return sounds.computeIfAbsent(name, PartSound::new);
  }

  private static String titleOf(Part part) {
    String title = part.title().isBlank() ? part.name() : part.title().replace('\n', ' ');
    return title.isEmpty() ? "Music" : title;
  }

  private void perform(Movement movement) throws PlaybackException {
    TempoCurve curve = new TempoCurve(movement);
    List<PartMarks> parts =
        movement.parts().stream().map(part -> new PartMarks(part, curve)).toList();
    Set<Fraction> caesuras =
        parts.stream().flatMap(marks -> marks.caesuras().stream()).collect(Collectors.toSet());
    WrittenTempo tempo = WrittenTempo.of(movement, curve, caesuras);
    List<Stretch.Placed> route = layOut(movement, tempo);
    List<String> heard = movement.soundingParts().stream().map(Part::name).toList();
    for (PartMarks marks : parts) {
      if (heard.contains(marks.part().name())) {
        follow(marks, route, movement.end());
        for (VoiceReading reading : VoiceReading.allOf(marks, movement.bars(), tempo, caesuras)) {
          read(reading, marks.part(), route);
        }
      }
    }
    soundOf(Performer.OF_CHORDS.name())
        .add(Comping.of(movement, route), Performer.OF_CHORDS.program(), false);
  }

  private List<Stretch.Placed> layOut(Movement movement, WrittenTempo tempo)
      throws PlaybackException {
    NavigableMap<Fraction, Key> keys = keysOf(movement);
    List<Stretch.Placed> route = new ArrayList<>();
    for (Stretch stretch : Route.through(movement)) {
      Stretch.Placed placed = stretch.at(now);
      route.add(placed);
      speeds.put(now, tempo.at(stretch.from()));
      tempo
          .speeds()
          .subMap(stretch.from(), stretch.to())
          .forEach((time, speed) -> speeds.put(placed.tickOf(time), speed));
      addBars(movement, placed, keys);
      now += stretch.ticks();
      if (now > LONGEST || bars.size() + speeds.size() > MOST_NOTES) {
        throw PlaybackException.tooLong();
      }
    }
    return route;
  }

  private void follow(PartMarks marks, List<Stretch.Placed> route, Fraction end)
      throws PlaybackException {
    for (Stretch.Placed stretch : route) {
      if (soundOf(marks.part().name()).follow(marks, stretch, end) > MOST_NOTES) {
        throw PlaybackException.tooLong();
      }
    }
  }

  private void read(VoiceReading reading, Part part, List<Stretch.Placed> route)
      throws PlaybackException {
    for (Stretch.Placed stretch : route) {
      reading.read(stretch, MOST_NOTES - notes);
    }
    notes += Math.max(reading.presses().size(), reading.onsets().size());
    soundOf(part.name())
        .add(reading.presses(), part.instrument().program(), part.instrument().kit() != null);
    onsets.addAll(reading.onsets());
  }

  private void addBars(
      Movement movement, Stretch.Placed stretch, NavigableMap<Fraction, Key> keys) {
    List<Bar> all = movement.bars().all();
    for (Bar bar : all.subList(movement.bars().indexAt(stretch.from()), all.size())) {
      if (!bar.start().isBefore(stretch.to())) {
        break;
      }
      bars.add(
          new PlayedBar(
              movement.name(),
              movement.title(),
              bar,
              Objects.requireNonNull(keys.floorEntry(bar.start())).getValue(),
              Ticks.of(bar.start()) + stretch.shift(),
              stretch.tickOf(bar.start()),
              stretch.tickOf(bar.end())));
    }
  }

  private static NavigableMap<Fraction, Key> keysOf(Movement movement) {
    NavigableMap<Fraction, Key> keys =
        movement.parts().get(0).sounding().staves().get(0).signs(Key.class);
    keys.putIfAbsent(Fraction.ZERO, Key.C_MAJOR);
    return keys;
  }
}
