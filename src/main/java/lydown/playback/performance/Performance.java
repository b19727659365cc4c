package lydown.playback.performance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lydown.music.Book;
import lydown.playback.PlaybackException;

/**
 * A book as it sounds, with its repeats played out and its movements one after another. Time is in
 * ticks, and every list is in time order.
 */
public record Performance(
    List<Performer> performers,
    List<Tone> tones,
    List<Control> controls,
    List<Tone> clicks,
    TempoMap tempo,
    PerformanceTimeline timeline) {
  public static Performance of(Book book) throws PlaybackException {
    return new PerformanceBuilder().perform(book);
  }

  public static Performance silence() {
    TempoMap tempo = new TempoMap(new TreeMap<>(Map.of(0L, 120.0)));
    return new Performance(
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        tempo,
        new PerformanceTimeline(List.of(), List.of()));
  }

  public long length() {
    return timeline.length();
  }

  /** Whether there are more parts than channels. */
  public boolean sharesChannels() {
    return performers.size() > Channels.MELODIC;
  }
}
