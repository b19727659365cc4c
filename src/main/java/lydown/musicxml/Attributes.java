package lydown.musicxml;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;

/** Keys, metres, clefs and transpositions, as children of an {@code attributes} element. */
final class Attributes {
  private static final Pattern CLEF =
      Pattern.compile("(.*?)(?:([_^])[(\\[]?(8|15)[)\\]]?)?", Pattern.DOTALL);

  /** The sign and its line, by LilyPond's name. Any other is the treble clef. */
  private static final Map<String, String> CLEFS =
      Map.ofEntries(
          entry("french", "G1"),
          entry("soprano", "C1"),
          entry("mezzosoprano", "C2"),
          entry("alto", "C3"),
          entry("C", "C3"),
          entry("tenor", "C4"),
          entry("baritone", "C5"),
          entry("varbaritone", "F3"),
          entry("bass", "F4"),
          entry("F", "F4"),
          entry("subbass", "F5"),
          entry("percussion", "percussion3"));

  private Attributes() {}

  static void addKey(Element attributes, Key key, int staff) {
    attributes
        .add("key")
        .set("number", staff)
        .with("fifths", key.fifths())
        .with("mode", key.minor() ? "minor" : "major");
  }

  static void addMetre(Element attributes, Metre metre) {
    Element time = attributes.add("time");
    if (!metre.isMetered()) {
      time.add("senza-misura");
      return;
    }
    time.with("beats", metre.beats()).with("beat-type", metre.unit());
    if (metre.style() == Metre.Style.HIDDEN) {
      time.set("print-object", "no");
    } else if (metre.style() == Metre.Style.UPPER_NUMBER) {
      time.set("symbol", "single-number");
    } else if (metre.beats() == metre.unit() && (metre.unit() == 2 || metre.unit() == 4)) {
      time.set("symbol", metre.unit() == 4 ? "common" : "cut");
    }
  }

  static void addClef(Element attributes, Sign.Clef clef, int staff) {
    Matcher name = CLEF.matcher(clef.name());
    String shape = name.matches() ? CLEFS.getOrDefault(name.group(1), "G2") : "G2";
    Element element =
        attributes
            .add("clef")
            .set("number", staff)
            .with("sign", shape.substring(0, shape.length() - 1))
            .with("line", shape.substring(shape.length() - 1));
    if (name.group(2) != null) {
      int octaves = name.group(3).equals("8") ? 1 : 2;
      element.add("clef-octave-change", name.group(2).equals("_") ? -octaves : octaves);
    }
  }

  static void addTransposition(Element attributes, int semitones) {
    int within = semitones % 12;
    attributes
        .add("transpose")
        .with("diatonic", Math.round(within * 7 / 12.0))
        .with("chromatic", within)
        .with("octave-change", semitones / 12);
  }
}
