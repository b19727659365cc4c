package lydown.work.resolve;

import lydown.music.mark.Mark;
import lydown.syntax.Item;
import org.jspecify.annotations.Nullable;

/**
 * An item, and whether it belongs to the note after it: an opening slur or beam, a speaker, or a
 * dynamic that is not glued to a note.
 */
record Step(Item item, boolean leads) {
  static Step of(Item item, @Nullable Step previous) {
    if (!(item instanceof Item.Marking marking)) {
      return new Step(item, item instanceof Item.Speaker);
    } else if (marking.mark() instanceof Mark.Dynamic) {
      return new Step(item, !item.isGlued() || previous == null || !previous.endsNote());
    }
    return new Step(
        item, marking.mark() == Mark.Link.SLUR_START || marking.mark() == Mark.Link.BEAM_START);
  }

  /** Whether it takes the place of a {@code _} in a macro. */
  boolean fillsSlot() {
    return item instanceof Item.Note
        || item instanceof Item.Rest
        || item instanceof Item.SamePitch
        || item instanceof Item.TiedRepeat;
  }

  /** Whether it belongs to the note before it. */
  boolean trails() {
    return (item instanceof Item.Marking && !leads)
        || item instanceof Item.Figures
        || item instanceof Item.FigureLine
        || item instanceof Item.FigureLength;
  }

  boolean endsNote() {
    return fillsSlot() || trails() || item instanceof Item.BarRest || item instanceof Item.Slot;
  }
}
