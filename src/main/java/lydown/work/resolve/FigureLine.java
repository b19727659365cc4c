package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Event;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.time.Fraction;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Lays the groups of bass figures under their notes. */
final class FigureLine {
  private static final Figure BLANK =
      new Figure(0, FigureGroup.Accidental.NONE, FigureGroup.Stroke.NONE, false);
  private static final int MOST_ON_A_NOTE = 64;

  private record Written(List<Figure> figures, @Nullable Fraction length, Span span) {}

  private final Findings findings;
  private final NavigableMap<Fraction, FigureGroup> groups = new TreeMap<>();
  private final List<Written> onNote = new ArrayList<>();
  private List<Figure> previous = List.of();
  private @Nullable Event note;

  /** Where the last groups that had lengths ended. */
  private Fraction writtenEnd = Fraction.ZERO;

  FigureLine(Findings findings) {
    this.findings = findings;
  }

  /** The groups that come next belong to this note or rest. */
  void moveTo(Event next) {
    if (!next.length().isZero()) {
      layOut();
      note = next;
    }
  }

  /** With no length, the groups of a note share it equally. */
  void add(Item.Figures group, @Nullable Fraction length) {
    List<Figure> figures = new ArrayList<>();
    for (Figure figure : group.figures()) {
      int place = figures.size();
      figures.add(
          figure.held() && place < previous.size() ? previous.get(place).withHeld(true) : figure);
    }
    add(List.copyOf(figures), length, group.span());
  }

  void add(Item.FigureLine line, @Nullable Fraction length) {
    add(List.of(BLANK.withHeld(!line.start())), length, line.span());
  }

  List<FigureGroup> build() {
    layOut();
    List<FigureGroup> all = new ArrayList<>();
    for (FigureGroup group : groups.values()) {
      if (!all.isEmpty()) {
        FigureGroup before = all.get(all.size() - 1);
        if (before.end().isAfter(group.start())
            || group.figures().stream().anyMatch(Figure::held)) {
          Fraction reach = group.start().minus(before.start());
          all.set(
              all.size() - 1,
              new FigureGroup(before.start(), reach, before.figures(), before.span()));
        }
      }
      all.add(group);
    }
    return List.copyOf(all);
  }

  private void add(List<Figure> figures, @Nullable Fraction length, Span span) {
    if (note == null) {
      findings.warning(span, "no note stands before these figures");
    } else if (onNote.size() == MOST_ON_A_NOTE) {
      throw new OverLimit(
          "this note is over the limit of " + MOST_ON_A_NOTE + " groups of figures");
    } else {
      onNote.add(new Written(figures, length, span));
      previous = figures.isEmpty() ? previous : figures;
    }
  }

  private void layOut() {
    if (note == null || onNote.isEmpty()) {
      return;
    }
    Fraction share = note.length().dividedBy(Fraction.of(onNote.size()));
    List<Fraction> lengths =
        onNote.stream().map(group -> Objects.requireNonNullElse(group.length(), share)).toList();
    Fraction total = lengths.stream().reduce(Fraction.ZERO, Fraction::plus);
    Fraction at = startOfGroups(note, total);
    boolean fits = at.plus(total).minus(lengths.get(lengths.size() - 1)).isBefore(note.end());
    writtenEnd = fits ? at.plus(total) : note.end();
    for (int index = 0; index < onNote.size(); index++) {
      Fraction length =
          index == onNote.size() - 1 ? note.end().minus(at) : fits ? lengths.get(index) : share;
      groups.putIfAbsent(
          at, new FigureGroup(at, length, onNote.get(index).figures(), onNote.get(index).span()));
      at = at.plus(length);
    }
    onNote.clear();
  }

  /** Groups that are too long by just what the note before was left short of take that over. */
  private Fraction startOfGroups(Event on, Fraction total) {
    boolean takesOver =
        !groups.isEmpty()
            && writtenEnd.isBefore(on.start())
            && writtenEnd.isAfter(groups.lastKey())
            && groups.lastEntry().getValue().end().equals(on.start())
            && writtenEnd.plus(total).equals(on.end());
    return takesOver ? writtenEnd : on.start();
  }
}
