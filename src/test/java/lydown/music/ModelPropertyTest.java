package lydown.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.work.Typed;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ModelPropertyTest {
  @Provide
  Arbitrary<Pitch> pitches() {
    return Combinators.combine(
            Arbitraries.integers().between(14, 42), Arbitraries.integers().between(-1, 1))
        .as(Pitch::atPosition);
  }

  @Provide
  Arbitrary<Fraction> lengths() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 200), Arbitraries.of(1, 3, 4, 16, 20, 64))
        .as(Fraction::new);
  }

  @Property(seed = "1685", tries = 300)
  void fractionsAddAndDivideExactly(@ForAll("lengths") Fraction a, @ForAll("lengths") Fraction b) {
    assertThat(a.plus(b).minus(b)).isEqualTo(a).isEqualTo(a.times(b).dividedBy(b));
  }

  @Property(seed = "1685", tries = 300)
  void valuesFillTheirLength(@ForAll("lengths") Fraction length) {
    assertThat(
            NoteValue.filling(length).stream()
                .map(NoteValue::length)
                .reduce(Fraction.ZERO, Fraction::plus))
        .isEqualTo(length);
  }

  @Property(seed = "1685", tries = 300)
  void transposingMovesTheSoundByTheInterval(
      @ForAll("pitches") Pitch pitch, @ForAll("pitches") Pitch from, @ForAll("pitches") Pitch to) {
    Pitch moved = pitch.transposed(Interval.between(from, to));
    assertThat(moved.midi() - pitch.midi()).isEqualTo(to.midi() - from.midi());
    assertThat(moved.alteration()).isBetween(-2, 2);
  }

  @Property(seed = "1685", tries = 200)
  void anyMelodyCanBeTypedInAnyKey(
      @ForAll("melodies") List<Pitch> melody, @ForAll @IntRange(min = -6, max = 6) int fifths) {
    Key key = new Key(fifths, false);
    StringBuilder source =
        new StringBuilder(
            "- key: "
                + Character.toUpperCase(key.tonic().letter())
                + signs(key.tonic().alteration(), "+", "-")
                + "\n");
    Pitch before = null;
    for (Pitch pitch : melody) {
      int plainOctave = before == null ? 3 : before.nearest(pitch.step()).octave();
      source
          .append(pitch.letter())
          .append(signs(pitch.alteration() - key.alterationOf(pitch.step()), "+", "-"));
      source.append(signs(pitch.octave() - plainOctave, "'", ","));
      before = pitch;
    }
    Part part = Typed.score(source.toString()).movements().get(0).parts().get(0);
    assertThat(part.playedVoices().flatMap(Voice::notes).flatMap(note -> note.pitches().stream()))
        .isEqualTo(melody);
  }

  @Provide
  Arbitrary<List<Pitch>> melodies() {
    return pitches().list().ofMinSize(1).ofMaxSize(12);
  }

  private static String signs(int count, String up, String down) {
    return (count < 0 ? down : up).repeat(Math.abs(count));
  }
}
