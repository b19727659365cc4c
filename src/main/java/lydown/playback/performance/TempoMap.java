package lydown.playback.performance;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import lydown.music.time.Sorted;
import lydown.playback.route.Ticks;

/** Converts between ticks and microseconds. */
public final class TempoMap {
  /** The slowest tempo that a MIDI file can state. */
  private static final int LONGEST_QUARTER = 0xFFFFFF;

  /** From this tick, which comes at this time, a quarter note lasts so long. */
  public record Change(long tick, double micros, int microsPerQuarter) {
    double microsAt(long later) {
      return micros + (double) (later - tick) * microsPerQuarter / Ticks.QUARTER;
    }
  }

  private final List<Change> changes = new ArrayList<>();

  /** From quarter notes a minute at each tick, the first at tick 0. */
  TempoMap(NavigableMap<Long, Double> speeds) {
    speeds.forEach(
        (tick, speed) -> {
          int quarter = (int) Math.max(1, Math.min(LONGEST_QUARTER, Math.round(60e6 / speed)));
          Change last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
          if (last == null || last.microsPerQuarter != quarter) {
            changes.add(new Change(tick, last == null ? 0 : last.microsAt(tick), quarter));
          }
        });
  }

  public List<Change> changes() {
    return List.copyOf(changes);
  }

  public double microsAt(long tick) {
    int after = Sorted.firstWhere(changes, change -> change.tick > tick);
    return changes.get(Math.max(0, after - 1)).microsAt(tick);
  }

  public long tickAt(double micros) {
    int after = Sorted.firstWhere(changes, change -> change.micros > micros);
    Change change = changes.get(Math.max(0, after - 1));
    return change.tick
        + Math.round((micros - change.micros) * Ticks.QUARTER / change.microsPerQuarter);
  }
}
