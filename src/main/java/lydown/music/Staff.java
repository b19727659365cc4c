package lydown.music;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.pitch.Interval;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** One staff. Its first voice is the main one, and opens with the clef, key and metre. */
public record Staff(List<Voice> voices, List<Lane> lanes) {
  public static final Staff EMPTY = new Staff(List.of(), List.of());

  /** A lane with nothing in it is left out. */
  public Staff {
    voices = List.copyOf(voices);
    lanes = lanes.stream().filter(lane -> !lane.entries().isEmpty()).toList();
  }

  public List<Lyrics> lyrics() {
    return lanesOf(Lyrics.class).toList();
  }

  public List<FigureGroup> figures() {
    return lanesOf(FiguredBass.class).flatMap(lane -> lane.entries().stream()).toList();
  }

  public List<ChordSymbols.Symbol> chordSymbols() {
    return lanesOf(ChordSymbols.class).flatMap(lane -> lane.entries().stream()).toList();
  }

  private <L extends Lane> Stream<L> lanesOf(Class<L> kind) {
    return lanes.stream().filter(kind::isInstance).map(kind::cast);
  }

  public Stream<Voice> playedVoices() {
    return voices.stream().filter(voice -> voice.role() == Voice.Role.PLAYED);
  }

  /** The directives of all voices, in time order. */
  public List<Directive> directives() {
    return voices.stream()
        .flatMap(Voice::directives)
        .sorted(Comparator.comparing(Directive::start))
        .toList();
  }

  /** The last sign of that kind at or before that time. */
  public <S extends Sign> Optional<S> inForce(Class<S> kind, Fraction time) {
    return directives().stream()
        .filter(directive -> !directive.start().isAfter(time) && kind.isInstance(directive.sign()))
        .reduce((earlier, later) -> later)
        .map(directive -> kind.cast(directive.sign()));
  }

  public Fraction end() {
    return playedVoices().map(Voice::end).reduce(Fraction.ZERO, Fraction::max);
  }

  /** The signs of that kind by time; of two at one time, the later. */
  public <S extends Sign> NavigableMap<Fraction, S> signs(Class<S> kind) {
    NavigableMap<Fraction, S> signs = new TreeMap<>();
    voices.stream()
        .flatMap(Voice::directives)
        .filter(directive -> kind.isInstance(directive.sign()))
        .forEach(directive -> signs.put(directive.start(), kind.cast(directive.sign())));
    return signs;
  }

  /** Its notes, keys and chord symbols, each moved by the interval for its time. */
  public Staff transposed(Function<Fraction, Interval> interval) {
    return new Staff(
        voices.stream().map(voice -> voice.transposed(interval)).toList(),
        lanes.stream().map(lane -> lane.transposed(interval)).toList());
  }
}
