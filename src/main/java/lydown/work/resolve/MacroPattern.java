package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Item;

/** A macro cut into one piece for each {@code _}. */
record MacroPattern(List<Piece> pieces) {
  /**
   * What surrounds one note.
   *
   * @param attached the pattern's marks on the note
   * @param after rests and repeated pitches that sound before the next {@code _}
   */
  record Piece(List<Step> before, List<Step> attached, List<Step> after) {}

  static final MacroPattern NONE = new MacroPattern(List.of());

  static MacroPattern of(List<Item> pattern) {
    List<Step> steps = new ArrayList<>();
    for (Item item : withSlot(pattern)) {
      steps.add(Step.of(item, steps.isEmpty() ? null : steps.get(steps.size() - 1)));
    }
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    for (int slot = nextSlot(steps, 0); slot < steps.size(); slot = nextSlot(steps, slot + 1)) {
      int marksEnd = slot + 1;
      while (marksEnd < steps.size() && steps.get(marksEnd).trails()) {
        marksEnd++;
      }
      int end = nextSlot(steps, slot + 1);
      while (end < steps.size() && end > marksEnd && !steps.get(end - 1).endsNote()) {
        end--;
      }
      pieces.add(
          new Piece(
              steps.subList(from, slot),
              steps.subList(slot + 1, marksEnd),
              steps.subList(marksEnd, end)));
      from = end;
    }
    return new MacroPattern(pieces);
  }

  /** Whether it opens with this value, dotted. */
  boolean startsWithDotted(Rhythm rhythm) {
    return rhythm.equals(Rhythm.of(NoteValue.of(rhythm.value().log(), 0)))
        && pieces.stream()
            .limit(1)
            .flatMap(piece -> piece.before().stream())
            .limit(1)
            .anyMatch(
                step ->
                    step.item() instanceof Item.Duration first
                        && first.rhythm().equals(Rhythm.of(NoteValue.of(rhythm.value().log(), 1))));
  }

  /** A pattern of marks alone puts them on every note. */
  private static List<Item> withSlot(List<Item> pattern) {
    if (pattern.isEmpty() || pattern.stream().anyMatch(Item.Slot.class::isInstance)) {
      return pattern;
    }
    List<Item> completed = new ArrayList<>(pattern);
    completed.add(
        pattern.get(0) instanceof Item.Duration ? 1 : 0, new Item.Slot(pattern.get(0).span()));
    return completed;
  }

  private static int nextSlot(List<Step> steps, int from) {
    int at = from;
    while (at < steps.size() && !(steps.get(at).item() instanceof Item.Slot)) {
      at++;
    }
    return at;
  }
}
