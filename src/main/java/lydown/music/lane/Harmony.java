package lydown.music.lane;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import org.jspecify.annotations.Nullable;

/**
 * What a chord symbol says.
 *
 * @param root null for "N.C."; its octave means nothing
 * @param suffix the quality and the degrees as the user spelled them, with {@code b} and {@code #}
 */
public record Harmony(
    @Nullable Pitch root,
    ChordQuality quality,
    List<Degree> degrees,
    String suffix,
    @Nullable Pitch bass) {
  /** A note of the chord that differs from its quality's, by semitones from the major scale. */
  public record Degree(int number, int alteration, boolean omitted) {}

  public static final Harmony NO_CHORD = new Harmony(null, ChordQuality.MAJOR, List.of(), "", null);

  private static final String NOTE = "([A-G](?:##?|bb?)?+)";
  private static final Pattern SYMBOL = Pattern.compile(NOTE + "(.{0,40}?)(?:/" + NOTE + ")?");
  private static final Pattern DEGREE =
      Pattern.compile("[(),/ ]*+(?:(add|no|omit|sus|maj)?([-+#b]?)(1[13]|[2-79])|sus|alt)[) ]*+");

  /** Reads {@code F#m7b5}, {@code Bb7(#9)/D} or {@code N.C.}. */
  public static Optional<Harmony> parse(String text) {
    Matcher symbol = SYMBOL.matcher(text.strip().replace('♯', '#').replace('♭', 'b'));
    if (text.strip().matches("N\\.?C\\.?")) {
      return Optional.of(NO_CHORD);
    } else if (!symbol.matches()) {
      return Optional.empty();
    }
    String suffix = symbol.group(2);
    Pitch bass = symbol.group(3) == null ? null : pitch(symbol.group(3));
    Harmony best = null;
    int longest = -1;
    for (ChordQuality quality : ChordQuality.values()) {
      for (String spelling : quality.spellings()) {
        if (suffix.startsWith(spelling) && spelling.length() > longest) {
          Optional<List<Degree>> degrees = degrees(suffix.substring(spelling.length()));
          if (degrees.isPresent()) {
            best = new Harmony(pitch(symbol.group(1)), quality, degrees.get(), suffix, bass);
            longest = spelling.length();
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Its notes as semitones above the root, rising; none for "N.C.". */
  public List<Integer> semitones() {
    Map<Integer, Integer> notes = quality.alterations();
    for (Degree degree : degrees) {
      if (degree.omitted) {
        notes.remove(degree.number);
      } else {
        notes.put(degree.number, degree.alteration);
      }
    }
    return root == null
        ? List.of()
        : notes.entrySet().stream()
            .map(
                note ->
                    Pitch.atPosition(note.getKey() - 1, note.getValue()).midi()
                        - Pitch.atPosition(0, 0).midi())
            .toList();
  }

  public Harmony transposed(Interval interval) {
    return root == null || interval.equals(Interval.UNISON)
        ? this
        : new Harmony(
            moved(root, interval),
            quality,
            degrees,
            suffix,
            bass == null ? null : moved(bass, interval));
  }

  /** The inverse of {@link #parse}. */
  @Override
  public String toString() {
    return root == null ? "N.C." : name(root) + suffix + (bass == null ? "" : "/" + name(bass));
  }

  /** As {@code Bb} or {@code F#}. */
  public static String name(Pitch note) {
    return Character.toUpperCase(note.letter())
        + (note.alteration() < 0 ? "b" : "#").repeat(Math.abs(note.alteration()));
  }

  /** Nobody reads a double sharp or flat in a chord symbol. */
  private static Pitch moved(Pitch note, Interval interval) {
    Pitch moved = note.transposed(interval);
    if (Math.abs(moved.alteration()) > 1) {
      moved = moved.transposed(new Interval(Integer.signum(moved.alteration()), 0));
    }
    return new Pitch(4, moved.step(), moved.alteration());
  }

  private static Pitch pitch(String name) {
    return new Pitch(
        4, Pitch.stepOf(name.charAt(0)), (name.endsWith("#") ? 1 : -1) * (name.length() - 1));
  }

  private static Optional<List<Degree>> degrees(String text) {
    List<Degree> degrees = new ArrayList<>();
    Matcher degree = DEGREE.matcher(text);
    for (int at = 0; at < text.length(); at = degree.end()) {
      if (!degree.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      if (degree.group().contains("sus")) {
        degrees.add(new Degree(3, 0, true));
      }
      if (degree.group().contains("alt")) {
        degrees.addAll(List.of(new Degree(5, 1, false), new Degree(9, 1, false)));
      } else if (degree.group(3) == null) {
        degrees.add(new Degree(4, 0, false));
      } else {
        degrees.add(
            degree(
                Objects.toString(degree.group(1), ""),
                degree.group(2),
                Integer.parseInt(degree.group(3))));
      }
    }
    return Optional.of(List.copyOf(degrees));
  }

  /** A plain seventh is the minor one. */
  private static Degree degree(String word, String sign, int number) {
    int plain = number == 7 && !word.equals("maj") ? -1 : 0;
    int alteration = sign.isEmpty() ? plain : "#+".contains(sign) ? 1 : -1;
    return new Degree(number, alteration, word.equals("no") || word.equals("omit"));
  }
}
