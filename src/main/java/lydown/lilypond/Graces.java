package lydown.lilypond;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Voice;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;

/**
 * Where a movement has grace notes. LilyPond prints a clef, key or barline twice, or behind the
 * graces, unless every voice that has such a sign there has graces of the same length.
 */
final class Graces {
  private final Map<Fraction, Fraction> longest = new HashMap<>();

  Graces(Movement movement) {
    movement.parts().stream()
        .flatMap(part -> part.staves().stream())
        .flatMap(staff -> staff.voices().stream())
        .forEach(
            voice ->
                lengthsIn(voice)
                    .forEach((time, length) -> longest.merge(time, length, Fraction::max)));
  }

  static Map<Fraction, Fraction> lengthsIn(Voice voice) {
    Map<Fraction, Fraction> lengths = new HashMap<>();
    for (Event event : voice.events()) {
      Rhythm rhythm = event.writtenRhythm().orElse(null);
      if (rhythm != null && rhythm.isGrace() && !event.isAfterGrace()) {
        lengths.merge(event.start(), rhythm.value().length(), Fraction::plus);
      }
    }
    return lengths;
  }

  /** The silent grace that a voice with so much of its own needs at this time. */
  Optional<String> padding(Fraction time, Fraction own) {
    return Optional.ofNullable(longest.get(time))
        .filter(own::isBefore)
        .map(length -> "\\grace s" + Spellings.length(length.minus(own)));
  }
}
