package lydown.music.time;

import org.jspecify.annotations.Nullable;

/** An exact time or length, in lowest terms. Arithmetic that would overflow throws. */
public record Fraction(long numerator, long denominator) implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  public Fraction {
    if (denominator == 0) {
      throw new ArithmeticException("a fraction over zero");
    }
    if (isPowerOfTwo(denominator)) {
      // Nearly all are, and dividing is slow.
      int twos = Long.numberOfTrailingZeros(numerator | denominator);
      numerator >>= twos;
      denominator >>= twos;
    } else {
      long divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
      numerator /= divisor;
      denominator /= divisor;
    }
  }

  public static Fraction of(long whole) {
    return new Fraction(whole, 1);
  }

  public static Fraction of(long numerator, long denominator) {
    return new Fraction(numerator, denominator);
  }

  public Fraction plus(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long shared = gcd(denominator, other.denominator);
    return of(
        Math.addExact(
            Math.multiplyExact(numerator, other.denominator / shared),
            Math.multiplyExact(other.numerator, denominator / shared)),
        Math.multiplyExact(denominator, other.denominator / shared));
  }

  public Fraction minus(Fraction other) {
    return plus(of(-other.numerator, other.denominator));
  }

  public Fraction times(Fraction other) {
    if (other.numerator == other.denominator) {
      return this;
    }
    return of(
        Math.multiplyExact(numerator, other.numerator),
        Math.multiplyExact(denominator, other.denominator));
  }

  public Fraction times(long factor) {
    return times(of(factor));
  }

  public Fraction dividedBy(Fraction other) {
    return of(
        Math.multiplyExact(numerator, other.denominator),
        Math.multiplyExact(denominator, other.numerator));
  }

  public long floor() {
    return Math.floorDiv(numerator, denominator);
  }

  public boolean isZero() {
    return numerator == 0;
  }

  public boolean isWhole() {
    return denominator == 1;
  }

  public boolean isBefore(Fraction other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(Fraction other) {
    return compareTo(other) > 0;
  }

  /** From {@code from} up to, not including, {@code to}. */
  public boolean isWithin(Fraction from, Fraction to) {
    return !isBefore(from) && isBefore(to);
  }

  public Fraction min(Fraction other) {
    return isAfter(other) ? other : this;
  }

  public Fraction max(Fraction other) {
    return isBefore(other) ? other : this;
  }

  public double toDouble() {
    return (double) numerator / denominator;
  }

  @Override
  public int compareTo(Fraction other) {
    return Long.compare(
        Math.multiplyExact(numerator, other.denominator),
        Math.multiplyExact(other.numerator, denominator));
  }

  @Override
  public String toString() {
    return isWhole() ? Long.toString(numerator) : numerator + "/" + denominator;
  }

  // A record's own is several times slower until the optimising compiler has seen it.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator == that.numerator
        && denominator == that.denominator;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(numerator) + Long.hashCode(denominator);
  }

  private static boolean isPowerOfTwo(long number) {
    return number > 0 && (number & (number - 1)) == 0;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
