package lydown.musicxml;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.musicxml.Inserts.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A staff's keys, clefs and octave lines, from all its voices. Each is written where it changes.
 */
final class StaffAttributes {
  private final int staff;
  private final NavigableMap<Fraction, Key> keys = new TreeMap<>();
  private final NavigableMap<Fraction, Clef> clefs = new TreeMap<>();
  private final NavigableMap<Fraction, Optional<Clef>> cueClefs = new TreeMap<>();
  private final NavigableMap<Fraction, Integer> octaves = new TreeMap<>();
  private @Nullable Key writtenKey;
  private @Nullable Clef writtenClef;

  StaffAttributes(int staff, Clef usualClef) {
    this.staff = staff;
    keys.put(Fraction.ZERO, Key.C_MAJOR);
    clefs.put(Fraction.ZERO, usualClef);
    cueClefs.put(Fraction.ZERO, Optional.empty());
  }

  void setKey(Fraction time, Key key) {
    keys.put(time, key);
  }

  void setClef(Fraction time, Clef clef) {
    clefs.put(time, clef);
  }

  void setCueClef(Fraction time, @Nullable Clef clef) {
    cueClefs.put(time, Optional.ofNullable(clef));
  }

  void setOctaves(Fraction time, int shift) {
    octaves.put(time, shift);
  }

  Key keyAt(Fraction time) {
    return inForce(keys, time);
  }

  void addKeyIfNew(Element attributes, Fraction time) {
    Key key = keyAt(time);
    if (!key.equals(writtenKey)) {
      writtenKey = key;
      Attributes.addKey(attributes, key, staff);
    }
  }

  void addClefIfNew(Element attributes, Fraction time) {
    Clef clef = inForce(cueClefs, time).orElse(inForce(clefs, time));
    if (!clef.equals(writtenClef)) {
      writtenClef = clef;
      Attributes.addClef(attributes, clef, staff);
    }
  }

  /** Adds the changes up to the movement's end, where an octave line stops at the latest. */
  void addTo(Inserts inserts, Fraction end) {
    Stream.of(keys, clefs, cueClefs)
        .flatMap(changes -> changes.headMap(end).keySet().stream())
        .distinct()
        .forEach(time -> inserts.add(Moment.opening(time), this::writeChange));
    octaves.put(end, 0);
    int open = 0;
    for (Map.Entry<Fraction, Integer> change : octaves.headMap(end, true).entrySet()) {
      int next = change.getValue();
      if (next != open && open != 0) {
        inserts.add(Moment.closing(change.getKey()), octaveLine(open, "stop"));
      }
      if (next != open && next != 0) {
        // MusicXML tells which way the notes are moved on the page.
        inserts.add(Moment.opening(change.getKey()), octaveLine(next, next > 0 ? "down" : "up"));
      }
      open = next;
    }
  }

  private Direction octaveLine(int shift, String type) {
    Direction direction = new Direction(shift > 0, staff);
    direction
        .content()
        .add("octave-shift")
        .set("type", type)
        .set("size", 7 * Math.abs(shift) + 1)
        .set("number", staff);
    return direction;
  }

  private void writeChange(MeasurePosition cursor, Fraction time) {
    Element attributes = new Element("attributes");
    addKeyIfNew(attributes, time);
    addClefIfNew(attributes, time);
    cursor.addAttributes(attributes, time);
  }

  private static <T> T inForce(NavigableMap<Fraction, T> changes, Fraction time) {
    return Objects.requireNonNull(changes.floorEntry(time)).getValue();
  }
}
