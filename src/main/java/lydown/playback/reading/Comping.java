package lydown.playback.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Harmony;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.playback.route.Stretch;

/** Plays a movement's chord symbols: a bass note and a close chord, struck again in each bar. */
public final class Comping implements Lane.Visitor {
  private static final int VELOCITY = 44;
  private static final int LOWEST_BASS = 40;
  private static final int LOWEST_OF_CHORD = 55;

  private final NavigableMap<Fraction, List<Integer>> chords = new TreeMap<>();

  private final Part part;

  private Comping(Part part) {
    this.part = part;

    part.staves().forEach(staff -> staff.lanes().forEach(lane -> lane.accept(this)));
  }

  /** Where several parts have a symbol at one time, the top one counts. */
  public static List<VoiceReading.Press> of(Movement movement, List<Stretch.Placed> route) {
    NavigableMap<Fraction, List<Integer>> all = new TreeMap<>();
    movement.parts().forEach(part -> new Comping(part).chords.forEach(all::putIfAbsent));
    List<VoiceReading.Press> presses = new ArrayList<>();
    for (Stretch.Placed stretch : all.isEmpty() ? List.<Stretch.Placed>of() : route) {
      for (Fraction time = stretch.from(); time.isBefore(stretch.to()); ) {
        Fraction barline = movement.bars().at(time).end();
        Fraction next =
            Objects.requireNonNullElse(all.higherKey(time), stretch.to())
                .min(barline.isAfter(time) ? barline : stretch.to());
        Map.Entry<Fraction, List<Integer>> chord = all.floorEntry(time);
        for (int key : chord == null ? List.<Integer>of() : chord.getValue()) {
          presses.add(
              new VoiceReading.Press(key, stretch.tickOf(time), stretch.tickOf(next), VELOCITY));
        }
        time = next;
      }
    }
    return presses;
  }

  @Override
  public void visit(ChordSymbols symbols) {
    SoundingKeys keys = new SoundingKeys(part);
    for (ChordSymbols.Symbol symbol : symbols.entries()) {
      Harmony harmony = symbol.harmony();
      Pitch root = harmony.root();
      Set<Integer> chord = new TreeSet<>();
      if (root != null) {
        chord.add(
            above(
                LOWEST_BASS,
                keys.of(Objects.requireNonNullElse(harmony.bass(), root), symbol.start())));
        harmony
            .semitones()
            .forEach(
                step -> chord.add(above(LOWEST_OF_CHORD, keys.of(root, symbol.start()) + step)));
      }
      chords.putIfAbsent(symbol.start(), List.copyOf(chord));
    }
  }

  @Override
  public void visit(Lyrics lyrics) {}

  /** Figures leave too much to the player. */
  @Override
  public void visit(FiguredBass figures) {}

  private static int above(int lowest, int key) {
    return lowest + Math.floorMod(key - lowest, 12);
  }
}
