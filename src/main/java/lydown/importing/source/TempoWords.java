package lydown.importing.source;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.importing.xml.Tag;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import org.jspecify.annotations.Nullable;

/** A tempo's words, and the metronome mark that may have been typed among them. */
record TempoWords(String words, Sign.@Nullable Speed speed) {
  static final String HALF_NOTE = Character.toString(0x1D15E);
  private static final Map<String, String> NOTES =
      Map.of("half", HALF_NOTE, "quarter", "♩", "eighth", "♪");

  /** The letters are notes in the text fonts of Finale and Sibelius. */
  private static final Pattern MARK =
      Pattern.compile(
          "(?:M\\. ?M\\. ?)?(♩|♪|"
              + HALF_NOTE
              + "|(?<!\\p{L})[hqe](?= ?[.k]? ?=)) ?([.k]?) ?=? ?(?:ca?\\.?|circa)? ?(\\d{2,3})(?: ?[-–] ?\\d{2,3})?");

  static TempoWords of(String text) {
    Matcher mark = MARK.matcher(text);
    if (!mark.find()) {
      return new TempoWords(tidy(text), null);
    }
    int log = "♩q".contains(mark.group(1)) ? 2 : "♪e".contains(mark.group(1)) ? 3 : 1;
    Sign.Speed speed =
        new Sign.Speed(
            NoteValue.of(log, mark.group(2).length()),
            Math.max(1, Integer.parseInt(mark.group(3))));
    return new TempoWords(tidy(mark.replaceFirst("")), speed);
  }

  /** A mark with no number as text, such as "♩ = ♪."; empty for any other. */
  static String spelled(Tag metronome) {
    StringBuilder text = new StringBuilder();
    for (Tag piece : metronome.children()) {
      if (piece.name().equals("beat-unit") && NOTES.containsKey(piece.text())) {
        text.append(text.isEmpty() ? "" : " = ").append(NOTES.get(piece.text()));
      } else if (piece.name().equals("beat-unit-dot")) {
        text.append('.');
      } else if (piece.name().equals("per-minute") && piece.text().isEmpty()) {
        text.append(" = ");
      } else {
        return "";
      }
    }
    return text.toString();
  }

  /** Nothing for an equation of two notes, or a mark with no number. */
  static Optional<Sign.Speed> read(Tag metronome, Losses.Site site) {
    String rate = metronome.text("per-minute");
    int perMinute =
        Numbers.whole(rate.replaceFirst("(?s)^\\D*(\\d+(\\.\\d+)?).*", "$1"), 1, 999, 0);
    Optional<Sign.Speed> speed =
        NoteLengths.written(metronome.text("beat-unit"), metronome.children("beat-unit-dot").size())
            .filter(beat -> perMinute > 0 && beat.factor().equals(Fraction.ONE))
            .map(beat -> new Sign.Speed(beat, perMinute));
    if (speed.isEmpty()) {
      site.lose("left out: metronome marks with no number");
    } else if (Numbers.decimal(rate).isEmpty()) {
      site.lose("metronome marks keep only their first number");
    }
    return speed;
  }

  /** Without the brackets that stood round the mark. */
  private static String tidy(String text) {
    return Wording.oneLine(text)
        .replaceAll("\\([ .]*\\)|\\[ *]|[(\\[] *$|^[ .]*[)\\]]", "")
        .replaceAll("  +", " ")
        .strip();
  }
}
