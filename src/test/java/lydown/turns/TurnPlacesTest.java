package lydown.turns;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.music.Movement;
import lydown.work.Typed;
import org.junit.jupiter.api.Test;

class TurnPlacesTest {
  @Test
  void aTurnInThePhraseIsBadAndOneAtALongRestIsFree() {
    String music = "- midi_tempo: 4=60¶1c'' d R*4 e f";

    assertThat(before(2, "oboe", music)).matches(TurnPlace::bad);
    assertThat(before(7, "oboe", music)).matches(turn -> turn.cost() == 0 && !turn.quick());
    assertThat(before(3, "oboe", music).cost()).as("with the rest overleaf").isBetween(1, 50);
  }

  @Test
  void theTempoDecidesWhetherARestIsEnough() {
    String music = "¶1c'' r d";

    assertThat(before(3, "oboe", "- midi_tempo: 4=40" + music))
        .matches(turn -> !turn.bad() && !turn.quick());
    assertThat(before(3, "oboe", "- midi_tempo: 4=90" + music))
        .matches(turn -> !turn.bad() && turn.quick());
    assertThat(before(3, "oboe", "- midi_tempo: 4=200" + music)).matches(TurnPlace::bad);
  }

  @Test
  void aShortRestIsLessBadThanNone() {
    String music = "1c'' 2dr 1e f";

    assertThat(before(3, "oboe", music).cost()).isBetween(400, before(4, "oboe", music).cost() - 1);
  }

  @Test
  void aFermataOrADoubleBarIsLessBadThanAShortRest() {
    String music = "1c'' || 2.d4r 1e\\fermata f";
    int atTheRest = before(3, "oboe", music).cost();

    assertThat(before(2, "oboe", music)).matches(turn -> turn.bad() && turn.cost() < atTheRest);
    assertThat(before(4, "oboe", music)).matches(turn -> turn.bad() && turn.cost() < atTheRest);
  }

  @Test
  void turningBackForARepeatOrADaCapoCounts() {
    int plain = before(6, "oboe", "1c'' R*4 d e").cost();

    assertThat(before(6, "oboe", "|: 1c'' R*4 d e :|").cost()).isGreaterThan(plain + 100);
    assertThat(before(6, "oboe", "1c'' \\fine R*4 d e \\dacapo").cost()).isGreaterThan(plain + 100);
    assertThat(before(6, "oboe", "|: 1c'' :| R*4 d e").cost()).isEqualTo(plain);
  }

  @Test
  void aSingerAndAKeyboardPlayerNeedLess() {
    assertThat(before(2, "soprano", "1c''d")).matches(turn -> !turn.bad() && turn.cost() <= 100);
    assertThat(before(2, "piano", "r: 1c''de¶l: 2cr 2rc 1c")).matches(turn -> !turn.bad());
    assertThat(before(3, "piano", "r: 1c''de¶l: 2cr 2rc 1c")).matches(TurnPlace::bad);
  }

  private static TurnPlace before(int bar, String part, String music) {
    Movement movement = Typed.part("- part: " + part + "¶" + music, part).movements().get(0);
    return TurnPlaces.of(movement, part).stream()
        .filter(turn -> !turn.time().isAfter(movement.bars().all().get(bar - 1).start()))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
