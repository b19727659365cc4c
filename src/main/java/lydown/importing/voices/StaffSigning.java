package lydown.importing.voices;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lydown.importing.source.Placed;
import lydown.importing.source.SourcePart;
import lydown.music.Instrument;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/** Puts a staff's clefs, keys and octave lines into its voices, each only where it changes. */
final class StaffSigning {
  private final SourcePart part;
  private final BarTimes times;
  private final int staff;
  private final Collection<DraftVoice> voices;
  private final NavigableMap<Fraction, Key> keys = new TreeMap<>();

  StaffSigning(SourcePart part, BarTimes times, int staff, Collection<DraftVoice> voices) {
    this.part = part;
    this.times = times;
    this.staff = staff;
    this.voices = voices;
  }

  void write(Instrument instrument, UnaryOperator<Key> keyName) {
    changes(
            Clef.class,
            part.staves() == 1 ? instrument.clef() : staff == 0 ? Clef.TREBLE : Clef.BASS)
        .forEach(this::put);
    NavigableMap<Fraction, Transposition> transpositions =
        changes(Transposition.class, instrument.transposition());
    keys.putAll(
        instrument.kit() != null
            ? Map.of(Fraction.ZERO, Key.C_MAJOR)
            : changes(Key.class, Key.C_MAJOR));
    keys.forEach(
        (time, key) -> {
          int shift = transpositions.floorEntry(time).getValue().ofStaff().fifths();
          put(
              time,
              new Key(
                  key.fifths(), keyName.apply(new Key(key.fifths() + shift, key.mode())).mode()));
        });
    transpositions.remove(Fraction.ZERO, instrument.transposition());
    if (instrument.kit() == null) {
      transpositions.forEach(this::put);
    }
    OctaveLines.of(times.of(part), times, staff, voices).forEach(this::put);
  }

  Key keyAt(Fraction time) {
    return keys.floorEntry(time).getValue();
  }

  /** What holds at the movement's start may have been said in an earlier one. */
  private <S extends Sign> NavigableMap<Fraction, S> changes(Class<S> kind, S usual) {
    NavigableMap<Fraction, S> all = new TreeMap<>(Map.of(Fraction.ZERO, usual));
    for (int bar = -times.first(); bar < times.count(); bar++) {
      for (Placed<S> sign : part.bars().get(times.first() + bar).signs(kind)) {
        if (sign.staff() == staff || sign.staff() == Placed.ALL_STAVES) {
          Fraction time = bar < 0 ? Fraction.ZERO : times.start(bar).plus(sign.at());
          all.put(time, sign.what());
        }
      }
    }
    NavigableMap<Fraction, S> changes = new TreeMap<>();
    all.headMap(times.end(), false)
        .forEach(
            (time, sign) -> {
              if (changes.isEmpty() || !changes.lastEntry().getValue().equals(sign)) {
                changes.put(time, sign);
              }
            });
    return changes;
  }

  /** Another voice takes it if the first is in the middle of a note. */
  private void put(Fraction time, Sign sign) {
    voices.stream()
        .filter(voice -> voice.startsAt(time))
        .findFirst()
        .orElse(voices.iterator().next())
        .sign(time, sign);
  }
}
