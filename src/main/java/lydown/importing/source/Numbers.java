package lydown.importing.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import lydown.importing.xml.Tag;
import lydown.music.time.Fraction;

/** MusicXML's numbers, which may have a sign and decimals wherever they stand. */
final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d{1,9}([.,]\\d{0,30})?|[.,]\\d{1,30})");
  private static final int PLACES = 4;

  private Numbers() {}

  static Optional<Fraction> decimal(String text) {
    if (isDigits(text)) {
      return Optional.of(Fraction.of(Integer.parseInt(text)));
    } else if (!DECIMAL.matcher(text).matches()) {
      return Optional.empty();
    }
    BigDecimal rounded =
        new BigDecimal(text.replace(',', '.')).setScale(PLACES, RoundingMode.HALF_UP);
    return Optional.of(Fraction.of(rounded.unscaledValue().longValue(), 10_000));
  }

  /** The nearest whole number if it is within the bounds, or else the fallback. */
  static int whole(String text, int least, int most, int fallback) {
    if (text.isEmpty()) {
      return fallback;
    }
    long value = decimal(text).map(number -> Math.round(number.toDouble())).orElse(Long.MIN_VALUE);
    return value < least || value > most ? fallback : (int) value;
  }

  /** For a number that the music cannot do without. */
  static int required(Tag tag, int least, int most) {
    int value = whole(tag.text(), least, most, Integer.MIN_VALUE);
    if (value == Integer.MIN_VALUE) {
      throw tag.isNot("a number from " + least + " to " + most);
    }
    return value;
  }

  private static boolean isDigits(String text) {
    boolean digits = !text.isEmpty() && text.length() < 10;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return digits;
  }
}
