package lydown.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.ui.Fx;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingPaceTest {
  @BeforeAll
  static void startJavaFx() throws Exception {
    Fx.start();
  }

  @ParameterizedTest
  @CsvSource({"90, 20, true", "90, 1, false", "10, 20, false"})
  void restsAfterAHeavyReadingButNotAfterOneThatWasOnlyHeldUp(
      double millis, double megabytes, boolean rests) {
    assertThat(
            Fx.get(
                () -> {
                  TypingPace pace = new TypingPace(() -> {});
                  pace.readingTook(new Cost(millis, megabytes));
                  return pace.isResting();
                }))
        .isEqualTo(rests);
  }
}
