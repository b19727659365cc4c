package lydown.work.resolve;

import java.util.Optional;
import lydown.music.Instrument;
import lydown.music.sign.Sign;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;

/**
 * How the letters of one part are meant.
 *
 * @param keySignature whether the player's part has one
 * @param ownKey the opening key is the part's own, and not the work's or the movement's
 */
public record NoteEntry(Instrument instrument, Mode mode, boolean keySignature, boolean ownKey) {
  /** The values of the setting {@code entry}. */
  public enum Mode {
    SOUNDING,
    WRITTEN,
    KIT
  }

  public static final String INSTRUMENT_KEY = "instrument_key";
  public static final NoteEntry USUAL =
      new NoteEntry(Instruments.of(""), Mode.SOUNDING, true, false);

  /** What a setting or its command puts into this part's music. */
  public Optional<? extends Sign> signOf(String setting, String value) {
    return setting.equals(INSTRUMENT_KEY)
        ? InstrumentKeys.read(value, instrument)
        : SettingSigns.of(setting, value);
  }
}
