package lydown.musicxml;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import lydown.music.time.Fraction;

/**
 * What stands between a voice's notes, waiting for its moment: dynamics, words, the ends of lines,
 * chord symbols and changes of clef. What falls in the course of a note is written before it.
 */
final class Inserts {
  /** Writes its elements. The cursor is at that time, or at the start of the note that holds it. */
  interface Insert {
    void writeTo(MeasurePosition cursor, Fraction time);
  }

  /**
   * When something stands.
   *
   * @param closing it belongs to the music before that time, and so to the measure that ends there
   * @param event the index of its event, which tells a grace from its note
   */
  record Moment(Fraction time, boolean closing, int event) {
    static Moment opening(Fraction time) {
      return new Moment(time, false, -1);
    }

    static Moment closing(Fraction time) {
      return new Moment(time, true, Integer.MAX_VALUE);
    }
  }

  private record Waiting(Moment moment, int order, Insert insert) {}

  private final Queue<Waiting> waiting =
      new PriorityQueue<>(
          Comparator.comparing((Waiting it) -> it.moment.time)
              .thenComparing(it -> !it.moment.closing)
              .thenComparingInt(it -> it.moment.event)
              .thenComparingInt(Waiting::order));
  private int added;

  void add(Moment moment, Insert insert) {
    waiting.add(new Waiting(moment, added++, insert));
  }

  /** Writes all that comes before the end of this piece of the event with that index. */
  void writeBefore(Piece piece, int event, MeasurePosition cursor) {
    while (!waiting.isEmpty() && isDue(waiting.element().moment, piece, event)) {
      writeNext(piece.start(), cursor);
    }
  }

  /** Writes what is left for the measure. */
  void finish(MeasurePosition cursor) {
    Fraction end = cursor.measure.end();
    while (!waiting.isEmpty()) {
      Moment next = waiting.element().moment;
      if (!cursor.covers(next.time) && !(next.closing && next.time.equals(end))) {
        return;
      }
      writeNext(end, cursor);
    }
  }

  private void writeNext(Fraction latest, MeasurePosition cursor) {
    Waiting next = waiting.remove();
    Fraction time = next.moment.time.min(cursor.measure.end()).max(cursor.measure.start());
    cursor.moveTo(time.min(latest));
    next.insert.writeTo(cursor, time);
  }

  private static boolean isDue(Moment moment, Piece piece, int event) {
    if (!piece.isGrace() || !moment.time.equals(piece.start())) {
      return moment.time.isBefore(piece.end());
    }
    return piece.event().isAfterGrace()
        ? moment.closing && moment.event <= event
        : moment.closing || moment.event <= event;
  }
}
