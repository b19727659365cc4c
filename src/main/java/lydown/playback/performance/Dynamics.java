package lydown.playback.performance;

import static java.util.Map.entry;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;

/** How loud one part's notes are. A dynamic holds for all of the part's voices and staves. */
public final class Dynamics {
  public static final int UNMARKED = 84;
  private static final int ACCENT = 20;
  private static final Set<String> ACCENTS =
      Set.of("accent", "marcato", "sf", "sff", "sfz", "fz", "rfz");
  private static final Set<String> LOUD_THEN_SOFT = Set.of("fp", "sfp");
  private static final Map<String, Integer> LEVELS =
      Map.ofEntries(
          entry("ppppp", 28),
          entry("pppp", 34),
          entry("ppp", 40),
          entry("pp", 50),
          entry("spp", 50),
          entry("p", 62),
          entry("sp", 62),
          entry("fp", 62),
          entry("sfp", 62),
          entry("mp", 73),
          entry("mf", 84),
          entry("f", 98),
          entry("ff", 110),
          entry("fff", 119),
          entry("ffff", 124),
          entry("fffff", 127));

  private final NavigableMap<Fraction, Integer> levels = new TreeMap<>();

  Dynamics(Part part) {
    levels.put(Fraction.ZERO, UNMARKED);
    part.playedVoices()
        .flatMap(voice -> voice.events().stream())
        .forEach(
            event -> {
              for (Mark mark : event.marks()) {
                if (mark instanceof Mark.Dynamic sign && LEVELS.containsKey(sign.level())) {
                  levels.put(event.start(), LEVELS.get(sign.level()));
                }
              }
            });
  }

  int velocityOf(Note note) {
    int level = Objects.requireNonNull(levels.floorEntry(note.start())).getValue();
    for (Mark mark : note.marks()) {
      if (mark instanceof Mark.Dynamic sign && LOUD_THEN_SOFT.contains(sign.level())) {
        return level + 2 * ACCENT;
      }
      if ((mark instanceof Mark.Dynamic dynamic && ACCENTS.contains(dynamic.level()))
          || (mark instanceof Mark.Articulation sign && ACCENTS.contains(sign.name()))) {
        return Math.min(127, level + ACCENT);
      }
    }
    return level;
  }
}
