package lydown.music;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.page.StaffLayout;
import lydown.music.pitch.Interval;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/**
 * One player's music in one movement: one staff, two for a keyboard, or three with pedals.
 *
 * @param name as in the source; empty for the one part of a file that names none
 * @param reduces the parts that a keyboard reduction is made from; none for any other part
 */
public record Part(
    String name,
    String title,
    Instrument instrument,
    List<Staff> staves,
    StaffLayout layout,
    List<String> reduces) {
  public Part(
      String name, String title, Instrument instrument, List<Staff> staves, StaffLayout layout) {
    this(name, title, instrument, staves, layout, List.of());
  }

  public Part withLayout(StaffLayout other) {
    return new Part(name, title, instrument, staves, other, reduces);
  }

  public Stream<Voice> playedVoices() {
    return staves.stream().flatMap(Staff::playedVoices);
  }

  /** Those that it plays and those that it shares with others: all but cues. */
  public Stream<Voice> ownVoices() {
    return staves.stream()
        .flatMap(staff -> staff.voices().stream())
        .filter(voice -> voice.role() != Voice.Role.CUE);
  }

  public Fraction end() {
    return staves.stream().map(Staff::end).reduce(Fraction.ZERO, Fraction::max);
  }

  public Part withStaves(List<Staff> others) {
    return new Part(name, title, instrument, List.copyOf(others), layout, reduces);
  }

  /** Those in force by time, the first at time 0. */
  public NavigableMap<Fraction, Transposition> transpositions() {
    NavigableMap<Fraction, Transposition> all = new TreeMap<>();
    all.put(Fraction.ZERO, instrument.transposition());
    staves.forEach(staff -> all.putAll(staff.signs(Transposition.class)));
    return all;
  }

  /** Its notes, keys and chord symbols as they sound, for a reader that needs nothing printed. */
  public Part sounding() {
    NavigableMap<Fraction, Transposition> all = transpositions();
    if (all.values().stream().allMatch(each -> each.ofStaff().equals(Interval.UNISON))) {
      return this;
    }
    List<Staff> moved =
        staves.stream()
            .map(staff -> staff.transposed(time -> all.floorEntry(time).getValue().ofStaff()))
            .map(
                staff ->
                    new Staff(
                        staff.voices().stream().map(Part::atConcertPitch).toList(), staff.lanes()))
            .toList();
    return new Part(name, title, instrument.writtenAsItSounds(), moved, layout);
  }

  private static Voice atConcertPitch(Voice voice) {
    return voice.withEvents(
        voice.events().stream()
            .map(
                event ->
                    event instanceof Directive directive
                            && directive.sign() instanceof Transposition own
                        ? directive.withSign(new Transposition(own.ofInstrument(), Interval.UNISON))
                        : event)
            .toList());
  }
}
