package lydown.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftTest {
  @ParameterizedTest
  @CsvSource({
    "4cd^ef, 4cd^ef",
    "4cd^ef, 4gcd^ef",
    "4cd^ef, 4cd^efg",
    "4c/d^e/f, 8a/4c/d^e/f/g",
    "4c/a b ^d/f, 4cc/a ^d/ff",
    "4c/x/^d/f, 2c/^d/g",
  })
  void followsANoteThroughEdits(String before, String after) {
    assertThat(Drift.between(text(before), text(after)).followCharacter(before.indexOf('^')))
        .isEqualTo(after.indexOf('^'));
  }

  @Property(tries = 300, seed = "7")
  void staysInTheText(
      @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 12) String before,
      @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 12) String after) {
    for (int offset = 0; offset <= before.length(); offset++) {
      Drift drift = Drift.between(before, after);
      assertThat(drift.followCharacter(offset)).isBetween(0, after.length());
      assertThat(drift.follow(offset)).isBetween(0, after.length());
    }
  }

  private static String text(String marked) {
    return marked.replace("^", "").replace('/', '\n');
  }
}
