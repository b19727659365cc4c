package lydown.printer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.sign.Barline;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** What all parts of a movement share, in time order and each thing once. */
record GlobalMusic(List<Event> events, NavigableMap<Fraction, Key> keys, Bars bars, Fraction end) {
  static GlobalMusic of(Movement movement, List<TypedPart> parts) {
    List<Staff> staves = movement.parts().stream().flatMap(part -> part.staves().stream()).toList();
    Set<Event> shared = new LinkedHashSet<>();
    for (Staff staff : staves) {
      for (Voice voice : staff.voices()) {
        boolean isShared = voice.role() == Voice.Role.SHARED;
        for (Event event : voice.events()) {
          if (event instanceof Directive directive) {
            Sign sign = directive.sign();
            if (sign instanceof Sign.OfScore || (isShared && !(sign instanceof Key))) {
              shared.add(new Directive(event.start(), sign, Span.NOWHERE));
            }
          } else if (isShared) {
            shared.add(event);
          }
        }
      }
    }
    NavigableMap<Fraction, Key> keys = commonKeys(parts);
    keys.forEach((time, key) -> shared.add(new Directive(time, key, Span.NOWHERE)));
    List<Event> events = new ArrayList<>(shared);
    events.sort(Comparator.comparing(Event::start).thenComparingInt(GlobalMusic::rank));
    return new GlobalMusic(List.copyOf(events), keys, movement.bars(), movement.end());
  }

  static NavigableMap<Fraction, Key> keysOf(Staff staff) {
    NavigableMap<Fraction, Key> keys = new TreeMap<>(Map.of(Fraction.ZERO, Key.C_MAJOR));
    for (Voice voice : staff.voices()) {
      for (Event event : voice.events()) {
        if (event instanceof Directive directive && directive.sign() instanceof Key key) {
          keys.put(event.start(), key);
        }
      }
    }
    return keys;
  }

  /** Wherever all signatures change, the commonest key. The other parts write theirs over it. */
  private static NavigableMap<Fraction, Key> commonKeys(List<TypedPart> parts) {
    Map<Fraction, List<Key>> all = new HashMap<>();
    for (TypedPart part : parts) {
      for (Staff staff : part.hasKeySignature() ? part.music().staves() : List.<Staff>of()) {
        keysOf(staff)
            .forEach(
                (time, key) ->
                    all.computeIfAbsent(time, any -> new ArrayList<>())
                        .add(part.sounding(key, time)));
      }
    }
    int staves = all.getOrDefault(Fraction.ZERO, List.of()).size();
    NavigableMap<Fraction, Key> common = new TreeMap<>(Map.of(Fraction.ZERO, Key.C_MAJOR));
    all.forEach(
        (time, keys) -> {
          if (keys.size() == staves) {
            common.put(
                time,
                Collections.max(
                    keys, Comparator.comparingInt(key -> Collections.frequency(keys, key))));
          }
        });
    return common;
  }

  /** Barlines keep their order, for it tells what they mean; the key comes before the metre. */
  private static int rank(Event event) {
    if (!(event instanceof Directive directive)) {
      return 4;
    }
    Sign sign = directive.sign();
    if (sign instanceof Sign.Navigation jump) {
      return jump.isTarget() ? 3 : 0;
    } else if (sign instanceof Barline
        || sign instanceof Sign.RepeatStart
        || sign instanceof Sign.Ending
        || sign instanceof Sign.RepeatEnd) {
      return 1;
    }
    return sign instanceof Key ? 2 : 3;
  }
}
