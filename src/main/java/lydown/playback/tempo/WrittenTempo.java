package lydown.playback.tempo;

import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.playback.route.Fermatas;

/** A movement's speed at each written time, in quarter notes a minute, with its pauses. */
public record WrittenTempo(NavigableMap<Fraction, Double> speeds) {
  /** The notes before a caesura end this much early, and the gap is drawn out. */
  public static final Fraction CAESURA_GAP = Fraction.of(1, 64);

  private static final double CAESURA_SILENCE = 0.25;
  private static final Fraction LONGEST_HOLD = Fraction.of(1, 2);

  public static WrittenTempo of(Movement movement, TempoCurve curve, Set<Fraction> caesuras) {
    WrittenTempo tempo = new WrittenTempo(curve.follow());
    List<Fermatas.Hold> fermatas = Fermatas.in(movement);
    NavigableSet<Fraction> attacks = new TreeSet<>();
    if (!fermatas.isEmpty()) {
      movement.parts().stream()
          .flatMap(Part::playedVoices)
          .flatMap(Voice::notes)
          .map(Note::start)
          .forEach(attacks::add);
    }
    for (Fermatas.Hold fermata : fermatas) {
      // Parts that still move under the fermata do so in time; their last chord is held.
      Fraction from =
          Objects.requireNonNullElse(attacks.lower(fermata.to()), fermata.from())
              .max(fermata.from());
      double value = fermata.to().minus(fermata.from()).min(LONGEST_HOLD).toDouble();
      tempo.lengthen(from, fermata.to(), value * shareAdded(fermata.length()));
    }
    for (Fraction time : caesuras) {
      if (time.isAfter(CAESURA_GAP)) {
        tempo.lengthen(time.minus(CAESURA_GAP), time, CAESURA_SILENCE);
      }
    }
    return tempo;
  }

  public double at(Fraction time) {
    return at(speeds, time);
  }

  static double at(NavigableMap<Fraction, Double> speeds, Fraction time) {
    return Objects.requireNonNull(speeds.floorEntry(time)).getValue();
  }

  private void lengthen(Fraction from, Fraction to, double wholeNotes) {
    double length = to.minus(from).toDouble();
    speeds.putIfAbsent(to, at(to));
    speeds.putIfAbsent(from, at(from));
    speeds.subMap(from, to).replaceAll((time, speed) -> speed * length / (length + wholeNotes));
  }

  private static double shareAdded(Mark.Fermata.Length length) {
    return switch (length) {
      case VERY_SHORT -> 0.25;
      case SHORT -> 0.5;
      case USUAL -> 1;
      case LONG -> 2;
      case VERY_LONG -> 3;
    };
  }
}
