package lydown.printer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.work.settings.Instruments;

/** The music of one part's file, and the settings that it opens with. */
final class PartText {
  private static final List<String> HANDS = List.of("r: ", "l: ", "p: ");
  private static final int BARS_IN_PARAGRAPH = 8;

  private final TypedPart typed;
  private final Part part;
  private final GlobalMusic global;

  /** The work's keys as this part's letters follow them; its own are added as they are written. */
  private final NavigableMap<Fraction, Key> keys = new TreeMap<>();

  private final SettingsText settings = new SettingsText();
  private final StringBuilder out = new StringBuilder();
  private final boolean beamsManually;

  PartText(TypedPart typed, GlobalMusic global) {
    this.typed = typed;
    this.global = global;
    part = typed.music();
    beamsManually =
        opening(part.staves().get(0), Sign.Beaming.class).map(Sign.Beaming::manual).orElse(false);
    if (part.reduces().isEmpty()) {
      open();
      write();
    } else {
      settings.add("reduction", String.join(", ", part.reduces()));
    }
  }

  SettingsText settings() {
    return settings;
  }

  String music() {
    return out.toString();
  }

  private void open() {
    Staff first = part.staves().get(0);
    opening(first, Clef.class)
        .filter(clef -> !clef.equals(typed.usualClef(0)))
        .ifPresent(clef -> settings.add("clef", clef.name()));
    global.keys().forEach((time, key) -> keys.put(time, typed.typed(key, time)));
    Key key = opening(first, Key.class).orElse(Key.C_MAJOR);
    if (!typed.hasKeySignature()) {
      withoutSignature();
    } else if (!key.equals(keys.put(Fraction.ZERO, key))) {
      settings.add("key", SignText.value(key));
    }
    if (beamsManually != Instruments.beamsManually(typed.instrumentName())) {
      settings.add("beaming", beamsManually ? "manual" : "auto");
    }
  }

  private void withoutSignature() {
    boolean needed =
        keys.size() > 1
            || !keys.containsValue(Key.C_MAJOR)
            || typed.instrumentKeys().higherKey(Fraction.ZERO) != null;
    if (needed && part.instrument().kit() == null) {
      settings.add("key_signature", "hide");
      if (!typed.isWritten()) {
        settings.add("entry", "written");
      }
    }
    keys.clear();
    keys.put(Fraction.ZERO, Key.C_MAJOR);
  }

  private void write() {
    Bars bars = global.bars();
    Durations durations = new Durations();
    List<StaffText> staves = new ArrayList<>();
    Set<Fraction> splitKeys = splitKeys();
    for (Staff staff : part.staves()) {
      VoiceText.Pen pen =
          new VoiceText.Pen(
              bars,
              durations,
              new SignText(part.instrument()),
              new PitchSpelling(keys),
              new LaneText(staff));
      staves.add(new StaffText(voices(staves.size(), splitKeys), staff.end(), pen, out));
    }
    if (staves.size() > 2 && goesToPedals()) {
      out.append(HANDS.get(2).strip()).append('\n');
    }
    Bar from = bars.first();
    int paragraph = LineBreaks.group(from, BARS_IN_PARAGRAPH);
    boolean spacious = staves.size() > 1 || !part.staves().get(0).lyrics().isEmpty();
    for (Fraction to : LineBreaks.of(part, bars)) {
      boolean counts = LineBreaks.group(from, BARS_IN_PARAGRAPH) != paragraph;
      paragraph = LineBreaks.group(from, BARS_IN_PARAGRAPH);
      out.append(counts || (spacious && !from.start().isZero()) ? "\n" : "");
      String indicator = counts && from.metre().isMetered() ? "(" + from.number() + "): " : "";
      for (int staff = 0; staff < staves.size(); staff++) {
        String hand = staves.size() == 1 ? "" : HANDS.get(staff);
        staves.get(staff).line(hand, indicator, to, to.equals(part.end()));
      }
      from = bars.at(to);
    }
  }

  /** The staff's voices, without what the settings and the global music say already. */
  private List<Voice> voices(int staff, Set<Fraction> splitKeys) {
    NavigableMap<Integer, Voice> voices =
        new TreeMap<>(Map.of(1, new Voice(Voice.Role.PLAYED, 1, List.of())));
    for (Voice voice : part.staves().get(staff).playedVoices().toList()) {
      boolean manual = voice.number() == 1 && beamsManually;
      List<Event> events = new ArrayList<>(voice.events().size());
      if (manual && opening(part.staves().get(staff), Sign.Beaming.class).isEmpty()) {
        events.add(new Directive(Fraction.ZERO, new Sign.Beaming(false), Span.NOWHERE));
        manual = false;
      }
      for (Event event : voice.events()) {
        if (!(event instanceof Directive directive)) {
          append(event, events);
        } else if (directive.sign() instanceof Sign.Beaming beaming) {
          if (beaming.manual() != manual) {
            events.add(event);
          }
          manual = beaming.manual();
        } else if (VoiceText.isBreath(event)) {
          // It belongs to the note before, and the other signs of its moment to the next.
          signsAt(event.start(), events).add(0, event);
        } else {
          if (directive.sign() instanceof Clef) {
            signsAt(event.start(), events)
                .removeIf(earlier -> ((Directive) earlier).sign() instanceof Clef);
          }
          if (!isSaid(directive, staff, splitKeys)) {
            events.add(event);
          }
        }
      }
      voices.put(voice.number(), voice.withEvents(events));
    }
    return List.copyOf(voices.values());
  }

  private boolean isSaid(Directive directive, int staff, Set<Fraction> splitKeys) {
    Fraction time = directive.start();
    if (directive.sign() instanceof Key key) {
      return time.isZero()
          ? staff == 0 || !splitKeys.contains(time)
          : !splitKeys.contains(time) && key.equals(keys.get(time));
    } else if (directive.sign() instanceof Clef clef && time.isZero()) {
      return clef.equals(
          staff == 0
              ? opening(part.staves().get(0), Clef.class).orElse(clef)
              : typed.usualClef(staff));
    }
    return directive.sign() instanceof Sign.OfScore;
  }

  /** The times at which the part's staves have different keys, so that each must state its own. */
  private Set<Fraction> splitKeys() {
    Map<Fraction, Key> seen = new HashMap<>();
    Set<Fraction> split = new HashSet<>();
    for (Staff staff : part.staves()) {
      GlobalMusic.keysOf(staff)
          .forEach(
              (time, key) -> {
                if (!seen.computeIfAbsent(time, any -> key).equals(key)) {
                  split.add(time);
                }
              });
    }
    return split;
  }

  /** A staff must have been named before notes can move to it. */
  private boolean goesToPedals() {
    return part.playedVoices()
        .flatMap(Voice::directives)
        .anyMatch(directive -> directive.sign().equals(new Sign.StaffChange(2)));
  }

  /** Neighbouring bars of rest become one run. */
  private static void append(Event event, List<Event> events) {
    int last = events.size() - 1;
    if (event instanceof BarRest next
        && last >= 0
        && events.get(last) instanceof BarRest run
        && run.end().equals(next.start())
        && run.barLength().equals(next.barLength())
        && run.visible() == next.visible()
        && run.marks().isEmpty()
        && next.marks().isEmpty()) {
      events.set(
          last,
          new BarRest(
              run.start(),
              run.barLength(),
              run.count() + next.count(),
              run.visible(),
              List.of(),
              run.span()));
    } else {
      events.add(event);
    }
  }

  /** A view of the signs at that time with which the events end. */
  private static List<Event> signsAt(Fraction time, List<Event> events) {
    int at = events.size();
    while (at > 0 && events.get(at - 1) instanceof Directive sign && sign.start().equals(time)) {
      at--;
    }
    return events.subList(at, events.size());
  }

  /** The last such sign before the first voice's first note. */
  private static <S extends Sign> Optional<S> opening(Staff staff, Class<S> kind) {
    return staff
        .playedVoices()
        .limit(1)
        .flatMap(
            voice ->
                voice.events().stream()
                    .takeWhile(event -> event instanceof Directive && event.start().isZero()))
        .map(event -> ((Directive) event).sign())
        .filter(kind::isInstance)
        .map(kind::cast)
        .reduce((earlier, later) -> later);
  }
}
