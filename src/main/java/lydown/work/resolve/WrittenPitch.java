package lydown.work.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lydown.music.pitch.Interval;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/**
 * Turns what is typed as the player reads it into what sounds, which is all that later steps see.
 * For a part that is typed as it sounds it changes nothing.
 */
final class WrittenPitch {
  private final NoteEntry entry;
  private final Signatures signatures;
  private final NavigableMap<Fraction, Transposition> instruments =
      new TreeMap<>(Map.of(Fraction.ZERO, Transposition.of(Interval.UNISON)));
  private final Map<Fraction, Key> typedKeys = new HashMap<>();

  WrittenPitch(NoteEntry entry, Signatures signatures) {
    this.entry = entry;
    this.signatures = signatures;
  }

  /** The signs for one in the part's own music, where a key is the written one. */
  List<Sign> sounding(Sign sign, Fraction time) {
    if (isWritten() && sign instanceof Key key) {
      typedKeys.put(time, key);
      return List.of(soundingKey(key, time));
    } else if (isWritten() && sign instanceof Transposition transposition) {
      instruments.put(time, transposition);
      Key before = typedKeys.get(time);
      return before == null ? List.of(sign) : List.of(sign, soundingKey(before, time));
    }
    return List.of(sign);
  }

  /** The key that gives the letters at that time their accidentals. */
  Key typedKeyAt(Fraction time) {
    Key sounding = signatures.keyAt(time);
    if (!isWritten()) {
      return sounding;
    }
    return entry.keySignature() ? inForce(time).printed(sounding) : Key.C_MAJOR;
  }

  /** From what is typed at that time to its sound. */
  Interval intervalAt(Fraction time) {
    return isWritten() ? inForce(time).ofStaff() : Interval.UNISON;
  }

  private Transposition inForce(Fraction time) {
    Transposition plain = instruments.floorEntry(time).getValue();
    return entry.keySignature() ? plain.respelledFor(signatures.keyAt(time)) : plain;
  }

  private Key soundingKey(Key typed, Fraction time) {
    int shift = instruments.floorEntry(time).getValue().ofStaff().fifths();
    return new Key(typed.fifths() + shift, typed.mode());
  }

  private boolean isWritten() {
    return entry.mode() == NoteEntry.Mode.WRITTEN;
  }
}
