package lydown.work.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.NoteValue;
import lydown.syntax.DurationSyntax;
import org.jspecify.annotations.Nullable;

/** Reads the musical values of settings and commands. Each gives nothing for a faulty one. */
public final class MusicValues {

  /** A key's letter, its sharp and its flat, as three groups. */
  public static final String TONIC = "([a-gA-G])(?:([+#♯]|is|[ -]sharp)|([ -]flat|[-ß♭b]|e?s))?";

  private static final Pattern KEY =
      Pattern.compile(
          TONIC
              + " *(?i:(major|dur)|(minor|moll)"
              + "|(ionian|dorian|phrygian|lydian|mixolydian|aeolian|locrian))?");
  private static final Pattern METRE =
      Pattern.compile("(\\(?)([1-9]\\d?(?:\\+[1-9]\\d?){0,7}) */ *(\\(?)(\\d{1,3})\\)?([!n]?)");
  private static final Pattern SPEED =
      Pattern.compile("([^ =]+) *= *([1-9]\\d{0,2})|([1-9]\\d{0,2}) +(\\S+)|([1-9]\\d{0,2})");
  private static final Pattern PITCH =
      Pattern.compile("([a-gA-G])(?:(is|[+#])|(e?s|[-ß]))?(['’]{0,3})(,{0,3})");

  private MusicValues() {}

  public static Optional<Key> key(String text) {
    Matcher key = KEY.matcher(text);
    if (!key.matches()) {
      return Optional.empty();
    }
    char letter = text.charAt(0);
    if (key.group(6) != null) {
      return Optional.of(
          Key.of(
              Pitch.stepOf(letter),
              alteration(key),
              Key.Mode.valueOf(key.group(6).toUpperCase(Locale.ROOT))));
    }
    boolean minor = key.group(5) != null || (key.group(4) == null && Character.isLowerCase(letter));
    return Optional.of(Key.of(Pitch.stepOf(letter), alteration(key), minor));
  }

  public static Optional<Metre> metre(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "c" -> Optional.of(Metre.COMMON);
      case "c/", "c|" -> Optional.of(new Metre(2, 2, Metre.Style.USUAL));
      case "unmetered" -> Optional.of(Metre.UNMETERED);
      default ->
          Optional.of(METRE.matcher(text)).filter(Matcher::matches).flatMap(MusicValues::metre);
    };
  }

  /** {@code 4=96}, the older {@code 96 4}, or quarters in a minute. */
  public static Optional<Sign.Speed> speed(String text) {
    Matcher speed = SPEED.matcher(text);
    if (!speed.matches()) {
      return Optional.empty();
    }
    String beat = firstOf(speed.group(1), speed.group(4), "4");
    int perMinute = Integer.parseInt(firstOf(speed.group(2), speed.group(3), text));
    return DurationSyntax.parse(beat).map(value -> new Sign.Speed(value, perMinute));
  }

  /** Two LilyPond pitches, from and to. */
  public static Optional<Interval> transposition(String text) {
    List<Matcher> pitches = Stream.of(text.split("\\s+", -1)).map(PITCH::matcher).toList();
    return pitches.size() == 2 && pitches.stream().allMatch(Matcher::matches)
        ? Optional.of(Interval.between(pitch(pitches.get(0)), pitch(pitches.get(1))))
        : Optional.empty();
  }

  private static Pitch pitch(Matcher pitch) {
    int octave = 3 + pitch.group(4).length() - pitch.group(5).length();
    return new Pitch(octave, Pitch.stepOf(pitch.group(1).charAt(0)), alteration(pitch));
  }

  private static int alteration(Matcher name) {
    return name.group(2) != null ? 1 : name.group(3) != null ? -1 : 0;
  }

  private static Optional<Metre> metre(Matcher metre) {
    Metre.Style style = Metre.Style.USUAL;
    if (!metre.group(1).isEmpty()) {
      style = Metre.Style.HIDDEN;
    } else if (!metre.group(3).isEmpty()) {
      style = Metre.Style.UPPER_NUMBER;
    } else if (!metre.group(5).isEmpty()) {
      style =
          metre.group(5).equals("n") ? Metre.Style.NUMBERS : Metre.Style.NO_WARNING_BEFORE_BREAK;
    }
    int log = DurationSyntax.parse(metre.group(4)).map(NoteValue::log).orElse(-1);
    return log < 0
        ? Optional.empty()
        : Optional.of(
            Metre.of(
                Stream.of(metre.group(2).split("\\+", -1)).map(Integer::valueOf).toList(),
                1 << log,
                style));
  }

  private static String firstOf(@Nullable String first, @Nullable String second, String last) {
    return first != null ? first : second != null ? second : last;
  }
}
