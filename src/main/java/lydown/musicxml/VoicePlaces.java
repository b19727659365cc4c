package lydown.musicxml;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import lydown.music.Event;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;
import lydown.musicxml.Inserts.Moment;

/**
 * Where marks go in one written voice: between its notes, or into their {@code notations}. Global
 * music has no notes of its own, so its marks find those that sound at their times.
 */
final class VoicePlaces {
  /** Adds to the {@code notations} of one head, counted from 0. */
  interface Notation {
    void addTo(Element notations, Piece piece, int head);
  }

  private record Attached(Fraction time, boolean closing, Notation notation) {}

  private final int staff;
  private final Inserts inserts = new Inserts();
  private final IdentityHashMap<Event, Integer> indices = new IdentityHashMap<>();
  private final NavigableMap<Fraction, Event> byStart = new TreeMap<>();
  private final IdentityHashMap<Event, List<Attached>> attached = new IdentityHashMap<>();

  VoicePlaces(List<Event> events, int staff) {
    this.staff = staff;
    for (int index = 0; index < events.size(); index++) {
      Event event = events.get(index);
      indices.put(event, index);
      if (!event.length().isZero()) {
        byStart.put(event.start(), event);
      }
    }
  }

  /** For what a chord has once. */
  static Notation once(Consumer<Element> writer) {
    return (notations, piece, head) -> {
      if (head == 0) {
        writer.accept(notations);
      }
    };
  }

  /** The voice's own, from 1. */
  int staff() {
    return staff;
  }

  Inserts inserts() {
    return inserts;
  }

  /** The moment of a mark that is written on that event. */
  Moment momentOf(Fraction time, Event event) {
    boolean closing =
        event.isAfterGrace() || (time.isAfter(event.start()) && !time.isBefore(event.end()));
    return new Moment(time, closing, indices.getOrDefault(event, -1));
  }

  /** To the event's piece at that time. */
  void attach(Fraction time, Event event, Notation notation) {
    if (indices.containsKey(event)) {
      attach(event, new Attached(time, !time.isBefore(event.end()), notation));
    } else if (byStart.floorEntry(time) != null) {
      attach(time, byStart.floorEntry(time).getValue(), notation);
    }
  }

  /** To the last piece that starts before that time. */
  void attachBefore(Fraction time, Notation notation) {
    Map.Entry<Fraction, Event> last = byStart.lowerEntry(time);
    if (last != null) {
      attach(last.getValue(), new Attached(time, true, notation));
    }
  }

  /** Whether the mark comes from global music, and the note at its time has it already. */
  boolean repeats(TimedMark mark) {
    Event own = byStart.get(mark.time());
    return !indices.containsKey(mark.event()) && own != null && own.marks().contains(mark.mark());
  }

  void addNotations(Element notations, Piece piece, int head) {
    for (Attached each : attached.getOrDefault(piece.event(), List.of())) {
      Fraction time = each.time.min(piece.event().end());
      boolean here =
          each.closing
              ? time.isAfter(piece.start()) && !time.isAfter(piece.end())
              : time.isWithin(piece.start(), piece.end());
      if (here || piece.isGrace()) {
        each.notation.addTo(notations, piece, head);
      }
    }
  }

  private void attach(Event event, Attached notation) {
    attached.computeIfAbsent(event, key -> new ArrayList<>()).add(notation);
  }
}
