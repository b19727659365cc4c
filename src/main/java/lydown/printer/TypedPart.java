package lydown.printer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lydown.music.Directive;
import lydown.music.DrumKit;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.work.resolve.NoteEntry;
import lydown.work.settings.DrumKits;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;
import lydown.work.settings.Titles;

/**
 * A part as it is typed: a transposing instrument's notes stand as they do on the page.
 *
 * @param music without the words that a change of instrument brings along by itself
 * @param concertPitch its staff shows other notes than the player reads
 */
record TypedPart(
    Part music, NavigableMap<Fraction, Transposition> instrumentKeys, boolean concertPitch) {
  static TypedPart of(Part part) {
    NavigableMap<Fraction, Transposition> keys = new TreeMap<>();
    part.staves().forEach(staff -> keys.putAll(staff.signs(Transposition.class)));
    if (keys.isEmpty()) {
      return new TypedPart(part, keys, false);
    }
    boolean concert = keys.values().stream().anyMatch(Transposition::isAtConcertPitch);
    List<Staff> staves = (concert ? part.sounding() : part).staves();
    // A respelled key repeats the instrument's.
    Interval before = null;
    for (Iterator<Transposition> each = keys.values().iterator(); each.hasNext(); ) {
      Interval interval = each.next().ofInstrument();
      if (interval.equals(before)) {
        each.remove();
      }
      before = interval;
    }
    return new TypedPart(
        part.withStaves(staves.stream().map(staff -> said(staff, keys, concert)).toList()),
        keys,
        concert);
  }

  /** What tells a reader its instrument. */
  String instrumentName() {
    String own = music.instrument().name();
    return own.isEmpty() || own.equals(Instruments.of(music.name()).name()) ? music.name() : own;
  }

  boolean isWritten() {
    return !instrumentKeys.isEmpty() && !concertPitch;
  }

  /** Horns and timpani go without one, whatever the keys of the others. */
  boolean hasKeySignature() {
    boolean mayLack =
        !instrumentKeys.isEmpty()
            || music.instrument().group().equals("brass")
            || music.instrument().name().equals("timpani");
    return music.instrument().kit() == null
        && !(mayLack
            && !concertPitch
            && music.staves().stream()
                .map(GlobalMusic::keysOf)
                .allMatch(keys -> keys.size() == 1 && keys.containsValue(Key.C_MAJOR)));
  }

  /** The key that the part's letters follow where the work has this one. */
  Key typed(Key sounding, Fraction time) {
    Map.Entry<Fraction, Transposition> own = instrumentKeys.floorEntry(time);
    return own == null || concertPitch
        ? sounding
        : Transposition.of(own.getValue().ofInstrument()).respelledFor(sounding).printed(sounding);
  }

  Key sounding(Key typed, Fraction time) {
    Map.Entry<Fraction, Transposition> own = instrumentKeys.floorEntry(time);
    return own == null || concertPitch
        ? typed
        : new Key(typed.fifths() + own.getValue().ofInstrument().fifths(), typed.mode());
  }

  /** The clef that its staff of that index has unless it is given one. */
  Clef usualClef(int staff) {
    if (music.staves().size() > 1) {
      return staff == 0 ? Clef.TREBLE : Clef.BASS;
    }
    Instrument usual = Instruments.of(instrumentName());
    DrumKit kit = music.instrument().kit();
    Instrument instrument = isKitOf(usual) ? usual : usual.withKit(kit);
    Transposition opening = instrumentKeys.get(Fraction.ZERO);
    return opening == null ? instrument.clef() : InstrumentKeys.clef(opening, instrument);
  }

  /** Its title, and what its name does not tell of its instrument. */
  SettingsText settings() {
    SettingsText lines = new SettingsText();
    Instrument own = music.instrument();
    Instrument usual = Instruments.of(instrumentName());
    Transposition opening = instrumentKeys.get(Fraction.ZERO);
    String title = Titles.ofPart(music.name());
    if (opening != null && !title.contains(" in ") && InstrumentKeys.isNamed(opening, usual)) {
      title += " " + opening.words();
    }
    lines.addChanged("title", String::valueOf, title, music.title());
    lines.addChanged("instrument", String::valueOf, music.name(), instrumentName());
    if (opening != null) {
      lines.add(NoteEntry.INSTRUMENT_KEY, InstrumentKeys.spelling(opening, usual));
    }
    if (!instrumentKeys.isEmpty()) {
      lines.add(concertPitch ? "concert_pitch" : "entry", concertPitch ? "true" : "written");
    }
    DrumKit kit = own.kit();
    if (kit == null) {
      String sound = opening == null ? "" : InstrumentKeys.sound(usual);
      lines.addChanged(
          "midi_instrument", String::valueOf, sound.isEmpty() ? usual.sound() : sound, own.sound());
    }
    lines.addChanged(
        "percussion", each -> each.kit() == null ? "none" : each.kit().name(), usual, own);
    if (kit != null && kit.lines() != DrumKits.named(kit.name()).lines()) {
      lines.add("staff_lines", Integer.toString(kit.lines()));
    }
    return lines;
  }

  private boolean isKitOf(Instrument usual) {
    return (usual.kit() == null) == (music.instrument().kit() == null);
  }

  private static Staff said(
      Staff staff, NavigableMap<Fraction, Transposition> keys, boolean concert) {
    NavigableMap<Fraction, Key> signatures = GlobalMusic.keysOf(staff);
    boolean signed = signatures.size() > 1 || !signatures.containsValue(Key.C_MAJOR);
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : staff.voices()) {
      List<Event> events = new ArrayList<>();
      for (Event event : voice.events()) {
        Sign sign = event instanceof Directive directive ? directive.sign() : null;
        Transposition change = keys.get(event.start());
        if (sign instanceof Transposition) {
          if (change != null && !event.start().isZero()) {
            events.add(event);
            if (signed && !concert && !signatures.containsKey(event.start())) {
              // The signature would change with the instrument.
              events.add(
                  new Directive(
                      event.start(),
                      signatures.floorEntry(event.start()).getValue(),
                      Span.NOWHERE));
            }
          }
        } else if (!(change != null
            && sign instanceof Sign.PartName name
            && name.text().equals(change.words()))) {
          events.add(event);
        }
      }
      voices.add(voice.withEvents(events));
    }
    return new Staff(voices, staff.lanes());
  }
}
