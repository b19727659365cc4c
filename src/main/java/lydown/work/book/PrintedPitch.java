package lydown.work.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.work.settings.InstrumentKeys;
import org.jspecify.annotations.Nullable;

/** Turns one staff of sounding music into what is printed for its instrument. */
final class PrintedPitch {
  /** How the staff is shown. */
  record Look(boolean concertPitch, boolean keySignature, boolean namesOpeningKey) {}

  private final Staff staff;
  private final Instrument instrument;
  private final Look look;
  private final NavigableMap<Fraction, Key> keys;
  private final NavigableMap<Fraction, Transposition> instrumentKeys;

  /** What has to be said at each change of key or instrument, until it has been said. */
  private final Map<Fraction, List<Sign>> unsaid = new HashMap<>();

  private PrintedPitch(Staff staff, Instrument instrument, Look look) {
    this.staff = staff;
    this.instrument = instrument;
    this.look = look;
    keys = staff.signs(Key.class);
    keys.putIfAbsent(Fraction.ZERO, Key.C_MAJOR);
    instrumentKeys = staff.signs(Transposition.class);
  }

  static Staff of(Staff sounding, Instrument instrument, Look look) {
    PrintedPitch pitch = new PrintedPitch(sounding, instrument, look);
    return pitch.instrumentKeys.isEmpty() && look.keySignature() ? sounding : pitch.printed();
  }

  private Staff printed() {
    NavigableSet<Fraction> changes = new TreeSet<>(keys.keySet());
    changes.addAll(instrumentKeys.keySet());
    changes.forEach(time -> unsaid.put(time, signsAt(time, changes.lower(time))));
    Staff moved =
        staff.transposed(
            time -> at(time).map(each -> each.ofStaff().reversed()).orElse(Interval.UNISON));
    return new Staff(moved.voices().stream().map(this::withSigns).toList(), moved.lanes());
  }

  private List<Sign> signsAt(Fraction time, @Nullable Fraction before) {
    List<Sign> signs = new ArrayList<>();
    Key key = keyAt(time);
    if (before == null
        || !key.equals(keyAt(before))
        || (look.keySignature() && keys.containsKey(time))) {
      signs.add(key);
    }
    Optional<Transposition> earlier = before == null ? Optional.empty() : at(before);
    Transposition now = at(time).orElse(null);
    if (now != null && !earlier.equals(at(time))) {
      signs.add(now);
      boolean named =
          before == null
              ? look.namesOpeningKey() && InstrumentKeys.isNamed(now, instrument)
              : !earlier.map(Transposition::ofInstrument).equals(Optional.of(now.ofInstrument()));
      if (named) {
        signs.add(new Sign.PartName(now.words(), Mark.Alignment.LEFT));
      }
    }
    return signs;
  }

  private Voice withSigns(Voice voice) {
    List<Event> events = new ArrayList<>();
    for (Event event : voice.events()) {
      if (!(event instanceof Directive directive)) {
        events.add(event);
      } else if (directive.sign() instanceof Key || directive.sign() instanceof Transposition) {
        Objects.requireNonNullElse(unsaid.remove(directive.start()), List.<Sign>of())
            .forEach(sign -> events.add(directive.withSign(sign)));
      } else {
        events.add(isInstrumentsClef(directive) ? directive.withSign(openingClef()) : directive);
      }
    }
    return voice.withEvents(events);
  }

  private boolean isInstrumentsClef(Directive directive) {
    return directive.sign().equals(instrument.clef()) && directive.span().isNowhere();
  }

  private Clef openingClef() {
    return at(Fraction.ZERO)
        .map(opening -> InstrumentKeys.clef(opening, instrument))
        .orElse(instrument.clef());
  }

  private Key keyAt(Fraction time) {
    Key sounding = keys.floorEntry(time).getValue();
    return look.keySignature()
        ? at(time).map(each -> each.printed(sounding)).orElse(sounding)
        : Key.C_MAJOR;
  }

  /** At concert pitch a piccolo or double bass still stands an octave from its sound. */
  private Optional<Transposition> at(Fraction time) {
    return Optional.ofNullable(instrumentKeys.floorEntry(time))
        .map(Map.Entry::getValue)
        .map(
            own ->
                look.concertPitch()
                    ? new Transposition(own.ofInstrument(), instrument.transposition().ofStaff())
                    : own)
        .map(own -> look.keySignature() ? own.respelledFor(keys.floorEntry(time).getValue()) : own);
  }
}
