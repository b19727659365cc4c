package lydown.playback.performance;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.playback.route.Fermatas;
import lydown.playback.route.Stretch;

/** A movement's speed at each written time, in quarter notes a minute, fermatas included. */
final class WrittenTempo {
  private static final double USUAL = 90;
  private static final Fraction LONGEST_HOLD = Fraction.of(1, 2);
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Map<String, Integer> WORDS =
      Map.ofEntries(
          entry("grave", 40),
          entry("largo", 48),
          entry("lento", 52),
          entry("lent", 52),
          entry("langsam", 52),
          entry("adagio", 56),
          entry("larghetto", 62),
          entry("andante", 76),
          entry("andantino", 84),
          entry("moderato", 96),
          entry("allegretto", 104),
          entry("allegro", 120),
          entry("vite", 132),
          entry("schnell", 132),
          entry("vivace", 138),
          entry("presto", 168),
          entry("prestissimo", 192));

  private WrittenTempo() {}

  /** The speed from each time on. There is always one for time 0. */
  static NavigableMap<Fraction, Double> of(Movement movement) {
    NavigableMap<Fraction, Double> speeds = marked(movement);
    List<Stretch> fermatas = Fermatas.in(movement);
    NavigableSet<Fraction> attacks = new TreeSet<>();
    if (!fermatas.isEmpty()) {
      movement.parts().stream()
          .flatMap(Part::playedVoices)
          .flatMap(Voice::notes)
          .map(Note::start)
          .forEach(attacks::add);
    }
    for (Stretch fermata : fermatas) {
      // Parts that still move under the fermata do so in time; their last chord is held.
      Fraction from =
          Objects.requireNonNullElse(attacks.lower(fermata.to()), fermata.from())
              .max(fermata.from());
      Fraction held = fermata.to().minus(from);
      Fraction extra = fermata.to().minus(fermata.from()).min(LONGEST_HOLD);
      speeds.putIfAbsent(fermata.to(), at(speeds, fermata.to()));
      speeds.put(from, at(speeds, from) * held.toDouble() / held.plus(extra).toDouble());
    }
    return speeds;
  }

  static double at(NavigableMap<Fraction, Double> speeds, Fraction time) {
    return Objects.requireNonNull(speeds.floorEntry(time)).getValue();
  }

  private static NavigableMap<Fraction, Double> marked(Movement movement) {
    NavigableMap<Fraction, Double> speeds = new TreeMap<>();
    Map<Fraction, Double> numbered = new TreeMap<>();
    List<Fraction> returns = new ArrayList<>();
    speeds.put(Fraction.ZERO, USUAL * quartersPerBeat(movement.bars().first().metre()));
    for (Directive directive : movement.directives()) {
      if (directive.sign() instanceof Sign.Tempo tempo) {
        Fraction time = directive.start();
        Sign.Speed speed = tempo.speed();
        String words = tempo.text().toLowerCase(Locale.ROOT);
        if (speed != null && speed.perMinute() > 0) {
          numbered.put(time, 4 * speed.beat().length().toDouble() * speed.perMinute());
        } else if (words.matches("tempo (primo|i|1)\\.?")) {
          returns.add(time);
        } else {
          double scale = quartersPerBeat(movement.bars().at(time).metre());
          meaningOf(words).ifPresent(beats -> speeds.put(time, beats * scale));
        }
      }
    }
    speeds.putAll(numbered);
    returns.forEach(time -> speeds.putIfAbsent(time, at(speeds, Fraction.ZERO)));
    return speeds;
  }

  private static Optional<Integer> meaningOf(String words) {
    return WORD.matcher(words)
        .results()
        .map(MatchResult::group)
        .flatMap(word -> Optional.ofNullable(WORDS.get(word)).stream())
        .findFirst();
  }

  /** Longer beats go somewhat slower than the word says, and shorter ones faster. */
  private static double quartersPerBeat(Metre metre) {
    return Math.sqrt(4 * Metronome.beatOf(metre).toDouble());
  }
}
