package lydown.work.settings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Instrument;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Transposition;
import lydown.text.Table;
import org.jspecify.annotations.Nullable;

/** What {@code instrument_key} means for each instrument: its direction and its octave. */
public final class InstrumentKeys {
  private static final Table ROWS = Instruments.TABLE.table("transposing");
  private static final Pattern VALUE =
      Pattern.compile("(?:in )?(.+?)(['’]{0,9})(,{0,9})(?: +(alto|basso))?");
  private static final int USUAL_LOWEST = -8;
  private static final int FOURTH = 5;

  private InstrumentKeys() {}

  /** A key's name, with {@code '} or {@code ,} for another octave, or "alto" or "basso". */
  public static Optional<Transposition> read(String text, Instrument instrument) {
    Matcher value = VALUE.matcher(text);
    if (!value.matches()) {
      return Optional.empty();
    }
    return MusicValues.key(value.group(1))
        .map(key -> inRegister(usual(key.tonic(), instrument), value.group(4)))
        .map(
            usual ->
                usual.plus(Interval.octaves(value.group(2).length() - value.group(3).length())))
        .map(Transposition::of);
  }

  /** The inverse of {@link #read}, for a key with one sharp or flat at most. */
  public static String spelling(Transposition transposition, Instrument instrument) {
    Pitch key = transposition.instrumentKey();
    int octaves =
        (transposition.ofInstrument().semitones() - usual(key, instrument).semitones()) / 12;
    return Character.toUpperCase(key.letter())
        + (key.alteration() < 0 ? "-" : "#").repeat(Math.abs(key.alteration()))
        + (octaves < 0 ? "," : "'").repeat(Math.abs(octaves));
  }

  /** The value that a new work gives it; empty if it does not usually transpose. */
  public static String usualKey(Instrument instrument) {
    return row(instrument).text("usual");
  }

  /** Whether its title names this key. Nobody speaks of a flute in C. */
  public static boolean isNamed(Transposition transposition, Instrument instrument) {
    return transposition.ofInstrument().fifths() != 0
        || !List.of("", "C").contains(usualKey(instrument));
  }

  /** Its clef under this transposition: low brass that transposes reads the treble clef. */
  public static Clef clef(Transposition transposition, Instrument instrument) {
    if (transposition.isAtConcertPitch()) {
      return Clef.named(row(instrument).text("concert")).orElse(instrument.clef());
    }
    return isLowBrass(instrument) && transposition.ofInstrument().semitones() < -12
        ? Clef.TREBLE
        : instrument.clef();
  }

  /** The sound that it has once it is given a key; empty for its usual one. */
  public static String sound(Instrument instrument) {
    return row(instrument).text("sound");
  }

  private static Interval usual(Pitch key, Instrument instrument) {
    Interval within = Interval.between(new Pitch(key.octave(), 0, 0), key);
    if (isLowBrass(instrument) && within.equals(Interval.UNISON)) {
      return within;
    }
    int lowest = (int) row(instrument).number("from", USUAL_LOWEST + instrument.soundsAbove());
    return within.plus(Interval.octaves(-Math.floorDiv(within.semitones() - lowest, 12)));
  }

  /** Horns in the highest and the lowest keys come in two sizes. */
  private static Interval inRegister(Interval usual, @Nullable String register) {
    if ("basso".equals(register) && usual.semitones() > -FOURTH) {
      return usual.plus(Interval.octaves(-1));
    }
    return "alto".equals(register) && usual.semitones() <= -12
        ? usual.plus(Interval.octaves(1))
        : usual;
  }

  private static boolean isLowBrass(Instrument instrument) {
    return instrument.group().equals("brass") && instrument.clef().equals(Clef.BASS);
  }

  private static Table row(Instrument instrument) {
    return ROWS.table(instrument.name());
  }
}
