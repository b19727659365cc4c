package lydown.music.lane;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The kinds of chord that have a name of their own. */
public enum ChordQuality {
  MAJOR("1 3 5", " maj M"),
  MINOR("1 b3 5", "m min mi -"),
  AUGMENTED("1 3 #5", "aug +"),
  DIMINISHED("1 b3 b5", "dim ° o"),
  DOMINANT("1 3 5 b7", "7"),
  MAJOR_SEVENTH("1 3 5 7", "maj7 M7 ma7 Δ7 Δ"),
  MINOR_SEVENTH("1 b3 5 b7", "m7 min7 mi7 -7"),
  DIMINISHED_SEVENTH("1 b3 b5 bb7", "dim7 °7 o7"),
  AUGMENTED_SEVENTH("1 3 #5 b7", "aug7 +7"),
  HALF_DIMINISHED("1 b3 b5 b7", "m7b5 ø7 ø"),
  MAJOR_MINOR("1 b3 5 7", "m(maj7) mmaj7 mM7"),
  MAJOR_SIXTH("1 3 5 6", "6"),
  MINOR_SIXTH("1 b3 5 6", "m6 min6 -6"),
  DOMINANT_NINTH("1 3 5 b7 9", "9"),
  MAJOR_NINTH("1 3 5 7 9", "maj9 M9 Δ9"),
  MINOR_NINTH("1 b3 5 b7 9", "m9 min9 -9"),
  DOMINANT_11TH("1 5 b7 9 11", "11"),
  MAJOR_11TH("1 3 5 7 9 11", "maj11 M11"),
  MINOR_11TH("1 b3 5 b7 9 11", "m11 min11 -11"),
  DOMINANT_13TH("1 3 5 b7 9 13", "13"),
  MAJOR_13TH("1 3 5 7 9 13", "maj13 M13"),
  MINOR_13TH("1 b3 5 b7 9 13", "m13 min13 -13"),
  SUSPENDED_SECOND("1 2 5", "sus2"),
  SUSPENDED_FOURTH("1 4 5", "sus4 sus"),
  POWER("1 5", "5");

  private final String degrees;
  private final String spellings;

  ChordQuality(String degrees, String spellings) {
    this.degrees = degrees;
    this.spellings = spellings;
  }

  /** How it is written after the root, the usual way first. */
  public List<String> spellings() {
    return List.of(spellings.split(" ", -1));
  }

  /** For each degree, its semitones from that of the major scale. */
  public Map<Integer, Integer> alterations() {
    Map<Integer, Integer> all = new TreeMap<>();
    for (String degree : degrees.split(" ", -1)) {
      String number = degree.replaceAll("\\D", "");
      all.put(
          Integer.valueOf(number), degree.startsWith("#") ? 1 : number.length() - degree.length());
    }
    return all;
  }
}
