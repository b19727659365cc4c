package lydown.musicxml;

import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;

/** Keys, metres, clefs and transpositions, as children of an {@code attributes} element. */
final class Attributes {

  private Attributes() {}

  static void addKey(Element attributes, Key key, int staff) {
    attributes
        .add("key")
        .set("number", staff)
        .with("fifths", key.fifths())
        .with("mode", key.mode().word());
  }

  static void addMetre(Element attributes, Metre metre) {
    Element time = attributes.add("time");
    if (!metre.isMetered()) {
      time.add("senza-misura");
      return;
    }
    time.with("beats", metre.upperNumber()).with("beat-type", metre.unit());
    if (metre.style() == Metre.Style.HIDDEN) {
      time.set("print-object", "no");
    } else if (metre.style() == Metre.Style.UPPER_NUMBER) {
      time.set("symbol", "single-number");
    } else if (metre.hasSymbol() && metre.style() != Metre.Style.NUMBERS) {
      time.set("symbol", metre.unit() == 4 ? "common" : "cut");
    }
  }

  static void addClef(Element attributes, Clef clef, int staff) {
    String sign = clef.symbol() == Clef.Symbol.PERCUSSION ? "percussion" : clef.symbol().name();
    Element element =
        attributes.add("clef").set("number", staff).with("sign", sign).with("line", clef.line());
    if (clef.octaves() != 0) {
      element.add("clef-octave-change", clef.octaves());
    }
  }

  /** The interval leads from the page to the sound. */
  static void addTransposition(Element attributes, Interval interval) {
    int octaves = interval.steps() / 7;
    attributes
        .add("transpose")
        .with("diatonic", interval.steps() - 7 * octaves)
        .with("chromatic", interval.semitones() - 12 * octaves)
        .with("octave-change", octaves);
  }
}
