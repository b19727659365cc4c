package lydown.music;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.music.cut.BarRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarRangeTest {
  @ParameterizedTest
  @CsvSource({
    "5, 5",
    "' 5 ', 5",
    "5-8, 5-8",
    "8-5, 5-8",
    "5 – 8, 5-8",
    "5..8, 5-8",
    "5 to 8, 5-8",
    "5 8, 5-8",
    "5-, 5-",
    "5 –, 5-",
    "0-1, 0-1"
  })
  void readsEveryUsualSpelling(String typed, String meant) {
    assertThat(BarRange.parse(typed)).map(BarRange::toString).hasValue(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "x", "-5", "5-8-9", "12345678901"})
  void refusesWhatNamesNoBars(String typed) {
    assertThat(BarRange.parse(typed)).isEmpty();
  }
}
