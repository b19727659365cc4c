package lydown.music;

import java.util.List;
import java.util.stream.Stream;
import lydown.music.page.StaffLayout;
import lydown.music.time.Fraction;

/**
 * One player's music in one movement: one staff, two for a keyboard, or three with pedals.
 *
 * @param name as in the source; empty for the one part of a file that names none
 */
public record Part(
    String name, String title, Instrument instrument, List<Staff> staves, StaffLayout layout) {
  public Stream<Voice> playedVoices() {
    return staves.stream().flatMap(Staff::playedVoices);
  }

  public Fraction end() {
    return staves.stream().map(Staff::end).reduce(Fraction.ZERO, Fraction::max);
  }

  public Part withStaves(List<Staff> others) {
    return new Part(name, title, instrument, List.copyOf(others), layout);
  }
}
