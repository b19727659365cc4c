package lydown.importing.voices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lydown.importing.source.NoteLengths;
import lydown.importing.source.SourceNote;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Voice;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** One of a staff's voices while it is put together. */
final class DraftVoice {
  private static final Fraction WHOLE = Fraction.ONE;

  final int staff;
  final int number;
  final List<DraftNote> notes = new ArrayList<>();
  private final NavigableMap<Fraction, List<Sign>> signs = new TreeMap<>();

  DraftVoice(int staff, int number) {
    this.staff = staff;
    this.number = number;
  }

  static Sign.StemDirection pointing(boolean up) {
    return up ? Sign.StemDirection.UP : Sign.StemDirection.DOWN;
  }

  void add(DraftNote note) {
    note.index = notes.size();
    notes.add(note);
  }

  Fraction end() {
    return notes.isEmpty() ? Fraction.ZERO : notes.get(notes.size() - 1).end;
  }

  /** Rests from one time to another, the short ones towards the edges of the beats. */
  void fill(Fraction from, Fraction to, Fraction barStart, int bar, SourceNote.Size size) {
    if (!from.isBefore(to)) {
      return;
    }
    Fraction length = to.minus(from);
    List<NoteValue> values = new ArrayList<>(NoteValue.filling(length));
    if (!values.get(0).factor().equals(Fraction.ONE)) {
      values = new ArrayList<>(Collections.nCopies((int) length.floor(), NoteValue.of(0, 0)));
      values.add(NoteLengths.lasting(length.minus(WHOLE.times(length.floor()))));
    }
    if (!from.minus(barStart).dividedBy(values.get(0).length()).isWhole()) {
      Collections.reverse(values);
    }
    Fraction at = from;
    for (NoteValue value : values) {
      add(new DraftNote(at, Rhythm.of(value), bar, staff, size, List.of()));
      at = end();
    }
  }

  void sign(Fraction time, Sign sign) {
    List<Sign> here = signs.computeIfAbsent(time, any -> new ArrayList<>());
    here.removeIf(earlier -> earlier.getClass().equals(sign.getClass()));
    here.add(sign);
  }

  boolean holds(DraftNote note) {
    return note.index >= 0 && note.index < notes.size() && notes.get(note.index).equals(note);
  }

  /** The note or rest that follows at once. */
  @Nullable DraftNote after(DraftNote note) {
    DraftNote next = note.index + 1 < notes.size() ? notes.get(note.index + 1) : null;
    return next != null && next.start.equals(note.end) ? next : null;
  }

  /** That of the last note or rest, and no grace, that starts no later than this; or -1. */
  int indexAt(Fraction time) {
    int low = -1;
    int high = notes.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (notes.get(middle).start.isAfter(time)) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    while (low >= 0 && notes.get(low).isGrace()) {
      low--;
    }
    return low;
  }

  /** The note or rest that sounds at this time, or else ends at it. */
  Optional<DraftNote> at(Fraction time) {
    int index = indexAt(time);
    return index < 0 || notes.get(index).end.isBefore(time)
        ? Optional.empty()
        : Optional.of(notes.get(index));
  }

  /** Whether it is drawn on another staff at any time from one to the other. */
  boolean isAway(Fraction from, Fraction to) {
    return notes.subList(Math.max(0, indexAt(from)), indexAt(to) + 1).stream()
        .anyMatch(note -> note.staff != staff);
  }

  boolean startsAt(Fraction time) {
    return at(time).filter(note -> note.start.equals(time)).isPresent();
  }

  /** A sign within a note waits for its end. */
  Voice build() {
    List<Event> events = new ArrayList<>();
    Deque<Map.Entry<Fraction, List<Sign>>> waiting = new ArrayDeque<>(signs.entrySet());
    Look look = new Look(staff, SourceNote.Size.USUAL);
    Sign.StemDirection stem = Sign.StemDirection.NEUTRAL;
    Fraction now = Fraction.ZERO;
    for (DraftNote note : notes) {
      while (note.rhythm.grace() != Rhythm.Grace.AFTER
          && !waiting.isEmpty()
          && !waiting.element().getKey().isAfter(note.start)) {
        for (Sign sign : waiting.element().getValue()) {
          if (sign instanceof Sign.Stems role) {
            stem = role.voice() == 0 ? Sign.StemDirection.NEUTRAL : pointing(role.voice() % 2 == 1);
          }
        }
        direct(waiting.remove(), now, events);
      }
      if (!note.isRest() && !note.isGrace() && note.rhythm.value().log() > 0 && note.stem != stem) {
        stem = note.stem;
        events.add(new Directive(note.start, stem, Span.NOWHERE));
      }
      Look next = look.at(note);
      next.changesFrom(look)
          .forEach(sign -> events.add(new Directive(note.start, sign, Span.NOWHERE)));
      look = next;
      append(note.toEvent(), events);
      now = note.end;
    }
    for (Map.Entry<Fraction, List<Sign>> last : waiting) {
      direct(last, now, events);
    }
    return new Voice(Voice.Role.PLAYED, number, List.copyOf(events));
  }

  private static void direct(
      Map.Entry<Fraction, List<Sign>> signs, Fraction now, List<Event> events) {
    signs
        .getValue()
        .forEach(sign -> events.add(new Directive(now.max(signs.getKey()), sign, Span.NOWHERE)));
  }

  private static void append(Event event, List<Event> events) {
    if (event instanceof BarRest next
        && !events.isEmpty()
        && events.get(events.size() - 1) instanceof BarRest before
        && before.end().equals(next.start())
        && before.barLength().equals(next.barLength())
        && before.visible() == next.visible()
        && before.marks().isEmpty()
        && next.marks().isEmpty()) {
      events.set(
          events.size() - 1,
          new BarRest(
              before.start(),
              before.barLength(),
              before.count() + 1,
              before.visible(),
              List.of(),
              Span.NOWHERE));
    } else {
      events.add(event);
    }
  }

  /** What the file says of each note, and lydown only where it changes. */
  private record Look(int staff, SourceNote.Size size) {
    Look at(DraftNote note) {
      boolean unseen = note.isRest() && note.isHidden();
      return unseen
          ? this
          : new Look(
              note.staff,
              note.isGrace() && !note.isHidden() && size == SourceNote.Size.SMALL
                  ? size
                  : note.size);
    }

    List<Sign> changesFrom(Look before) {
      List<Sign> changes = new ArrayList<>(0);
      if (staff != before.staff) {
        changes.add(new Sign.StaffChange(staff));
      }
      if ((size == SourceNote.Size.SMALL) != (before.size == SourceNote.Size.SMALL)) {
        changes.add(size == SourceNote.Size.SMALL ? Sign.NoteSize.TINY : Sign.NoteSize.NORMAL);
      }
      if ((size == SourceNote.Size.HIDDEN) != (before.size == SourceNote.Size.HIDDEN)) {
        changes.add(new Sign.HiddenNotes(size == SourceNote.Size.HIDDEN));
      }
      return changes;
    }
  }
}
