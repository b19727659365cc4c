package lydown.ripple.lex;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lydown.music.pitch.Pitch;

/**
 * A note's name, which ignores the key, and its octave marks.
 *
 * @param flag {@code !}, {@code ?} or nothing
 */
public record RipplePitch(int step, int alteration, int octaves, String flag) {
  /** Ripple's endings and LilyPond's, which Ripple lets through. {@code as} is A sharp. */
  static final String SHAPE = "[a-g](?:isis|eses|is|es|ss|s|bb|b)?+[',]{0,9}+[!?]?+";

  static final Pattern ONE = Pattern.compile(SHAPE);
  private static final Map<String, Integer> ALTERATIONS =
      Map.of("s", 1, "ss", 2, "b", -1, "bb", -2, "is", 1, "isis", 2, "es", -1, "eses", -2);

  static RipplePitch parse(String text) {
    String ending = text.substring(1).replaceAll("[^a-z]", "");
    int octaves = text.chars().map(c -> c == '\'' ? 1 : c == ',' ? -1 : 0).sum();
    return new RipplePitch(
        Pitch.stepOf(text.charAt(0)),
        ALTERATIONS.getOrDefault(ending, 0),
        octaves,
        text.replaceAll("[^!?]", ""));
  }

  static List<RipplePitch> allIn(String text) {
    return ONE.matcher(text).results().map(MatchResult::group).map(RipplePitch::parse).toList();
  }

  public Pitch absolute() {
    return new Pitch(3 + octaves, step, alteration);
  }

  public Pitch after(Pitch previous) {
    return new Pitch(previous.nearest(step).octave() + octaves, step, alteration);
  }
}
