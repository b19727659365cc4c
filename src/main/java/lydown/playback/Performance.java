package lydown.playback;

import java.util.List;
import lydown.music.Book;

/**
 * A book as it sounds, with its repeats played out and its movements one after another. Time is in
 * ticks, and every list is in time order.
 */
public record Performance(
    List<Performer> performers,
    List<Tone> tones,
    List<Tone> clicks,
    TempoMap tempo,
    Timeline timeline) {
  public static Performance of(Book book) throws PlaybackException {
    return new PerformanceBuilder().perform(book);
  }

  public long length() {
    return timeline.length();
  }

  /** Whether there are more parts than channels. */
  boolean sharesChannels() {
    return performers.size() > Channels.MELODIC;
  }
}
