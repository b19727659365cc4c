package lydown.playback.performance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.playback.PlaybackException;
import lydown.playback.route.Route;
import lydown.playback.route.Stretch;
import lydown.playback.route.Ticks;

/** Lays a book's movements end to end, each along its route. */
final class PerformanceBuilder {
  private static final int MOST_NOTES = 1_000_000;
  private static final long LONGEST = 50_000L * Ticks.WHOLE;

  /** A whole note at this speed is the two seconds between movements. */
  private static final double PAUSE_SPEED = 120;

  private final List<Tone> tones = new ArrayList<>();
  private final List<Onset> onsets = new ArrayList<>();
  private final List<PlayedBar> bars = new ArrayList<>();
  private final NavigableMap<Long, Double> speeds = new TreeMap<>();
  private long now;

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
    tones.sort(Comparator.comparingLong(Tone::start));
    List<Performer> performers =
        book.parts().stream()
            .map(part -> new Performer(part.name(), titleOf(part), part.instrument().program()))
            .toList();
    return new Performance(
        performers,
        Channels.assign(tones, performers),
        bars.stream().flatMap(bar -> Metronome.clicks(bar).stream()).toList(),
        new TempoMap(speeds),
        new PerformanceTimeline(bars, onsets));
  }

  private static String titleOf(Part part) {
    String title = part.title().isBlank() ? part.name() : part.title().replace('\n', ' ');
    return title.isEmpty() ? "Music" : title;
  }

  private void perform(Movement movement) throws PlaybackException {
    NavigableMap<Fraction, Double> tempo = WrittenTempo.of(movement);
    NavigableMap<Fraction, Key> keys = keysOf(movement);
    List<Stretch.Placed> route = new ArrayList<>();
    for (Stretch stretch : Route.through(movement)) {
      Stretch.Placed placed = stretch.at(now);
      route.add(placed);
      speeds.put(now, WrittenTempo.at(tempo, stretch.from()));
      tempo
          .subMap(stretch.from(), stretch.to())
          .forEach((time, speed) -> speeds.put(placed.tickOf(time), speed));
      addBars(movement, placed, keys);
      now += stretch.ticks();
      if (now > LONGEST || bars.size() + speeds.size() > MOST_NOTES) {
        throw PlaybackException.tooLong();
      }
    }
    for (Part part : movement.soundingParts()) {
      Dynamics dynamics = new Dynamics(part);
      for (Voice voice : part.playedVoices().toList()) {
        read(new VoiceReading(part, dynamics, voice), route);
      }
    }
  }

  private void read(VoiceReading reading, List<Stretch.Placed> route) throws PlaybackException {
    for (Stretch.Placed stretch : route) {
      reading.read(stretch);
      if (onsets.size() + reading.onsets().size() > MOST_NOTES
          || tones.size() + reading.tones().size() > MOST_NOTES) {
        throw PlaybackException.tooLong();
      }
    }
    tones.addAll(reading.tones());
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
    NavigableMap<Fraction, Key> keys = new TreeMap<>();
    keys.put(Fraction.ZERO, Key.C_MAJOR);
    for (var directive : movement.parts().get(0).staves().get(0).directives()) {
      if (directive.sign() instanceof Key key) {
        keys.put(directive.start(), key);
      }
    }
    return keys;
  }
}
