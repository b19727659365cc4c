package lydown.music.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FractionTest {
  @Property(tries = 500, seed = "17")
  void isInLowestTermsWithAPositiveDenominator(
      @ForAll @IntRange(min = -5000, max = 5000) int numerator,
      @ForAll @IntRange(min = -3, max = 4) int factor,
      @ForAll @IntRange(max = 12) int twos) {
    long denominator = (2L * factor - 1) << twos;
    long divisor =
        BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue()
            * Long.signum(denominator);
    Fraction fraction = Fraction.of(numerator, denominator);

    assertThat(fraction.numerator()).isEqualTo(numerator / divisor);
    assertThat(fraction.denominator()).isEqualTo(denominator / divisor);
    assertThat(fraction).isEqualTo(Fraction.of(3L * numerator, 3 * denominator));
    assertThat(fraction).hasSameHashCodeAs(Fraction.of(3L * numerator, 3 * denominator));
  }
}
