package lydown.importing.voices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lydown.importing.source.Notations;
import lydown.importing.source.NoteLengths;
import lydown.music.Bars;
import lydown.music.notation.TupletGroups;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/** Nests a voice's tuplets, and states a bracket's length where lydown would choose another. */
final class TupletBrackets {
  private record Open(int first, Rhythm.Tuplet tuplet) {}

  private record Bracket(int first, int last) {}

  private TupletBrackets() {}

  static void write(DraftVoice voice, Bars bars) {
    List<Bracket> plain = nest(voice.notes);
    if (plain.isEmpty()) {
      return;
    }
    TupletGroups found =
        new TupletGroups(voice.notes.stream().map(DraftNote::toEvent).toList(), bars);
    for (Bracket bracket : plain) {
      if (found.startingAt(bracket.first).stream()
          .noneMatch(group -> group.last() == bracket.last)) {
        List<DraftNote> notes = voice.notes.subList(bracket.first, bracket.last + 1);
        NoteLengths.plain(notes.get(notes.size() - 1).end.minus(notes.get(0).start))
            .ifPresent(length -> notes.forEach(note -> group(note, length)));
      }
    }
  }

  /** A note states only the product of its tuplets. Returns the brackets that hold no others. */
  private static List<Bracket> nest(List<DraftNote> notes) {
    List<Bracket> plain = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    boolean nested = false;
    for (DraftNote note : notes) {
      Rhythm.Tuplet whole = note.rhythm.tuplet();
      if (note.isGrace() || whole == null) {
        open.removeIf(any -> !note.isGrace());
        continue;
      }
      Notations notations = note.sources.get(0).notations();
      List<Rhythm.Tuplet> starts = notations.tupletStarts();
      if (!starts.isEmpty()
          && !open.isEmpty()
          && scaleOf(open.element().tuplet).equals(whole.scale())) {
        open.pop();
      }
      for (int i = 0; i < starts.size() && open.size() < 3; i++) {
        Rhythm.Tuplet outer = open.isEmpty() ? null : open.element().tuplet;
        Rhythm.Tuplet own = i + 1 < starts.size() ? starts.get(i) : within(whole, outer);
        if (own.actual() != own.normal()) {
          nested = outer != null;
          open.push(
              new Open(note.index, new Rhythm.Tuplet(own.actual(), own.normal(), null, outer)));
        }
      }
      if (!open.isEmpty() && scaleOf(open.element().tuplet).equals(whole.scale())) {
        note.rhythm =
            new Rhythm(note.rhythm.value(), open.element().tuplet, Rhythm.Grace.NONE, false);
      }
      for (int i = 0; i < notations.tupletStops() && !open.isEmpty(); i++) {
        Open closed = open.pop();
        if (!nested) {
          plain.add(new Bracket(closed.first, note.index));
        }
      }
    }
    return plain;
  }

  private static Rhythm.Tuplet within(Rhythm.Tuplet whole, Rhythm.@Nullable Tuplet outer) {
    if (outer == null) {
      return whole;
    }
    Fraction scale = whole.scale().dividedBy(scaleOf(outer));
    return Math.max(scale.numerator(), scale.denominator()) > 999
        ? new Rhythm.Tuplet(1, 1)
        : new Rhythm.Tuplet((int) scale.denominator(), (int) scale.numerator());
  }

  private static Fraction scaleOf(Rhythm.Tuplet tuplet) {
    return new Rhythm(NoteValue.QUARTER, tuplet, Rhythm.Grace.NONE, false).scale();
  }

  private static void group(DraftNote note, NoteValue length) {
    Rhythm.Tuplet tuplet = note.rhythm.tuplet();
    if (tuplet != null) {
      note.rhythm =
          new Rhythm(
              note.rhythm.value(),
              new Rhythm.Tuplet(tuplet.actual(), tuplet.normal(), length, null),
              Rhythm.Grace.NONE,
              false);
    }
  }
}
