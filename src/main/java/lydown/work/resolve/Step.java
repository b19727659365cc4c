package lydown.work.resolve;

import lydown.music.mark.LineStart;
import lydown.syntax.Item;
import org.jspecify.annotations.Nullable;

/**
 * An item, and whether it belongs to the note after it: an opening slur or beam, a speaker, or a
 * dynamic or its kin that is not glued to a note.
 */
record Step(Item item, boolean leads) {
  static Step of(Item item, @Nullable Step previous) {
    if (!(item instanceof Item.Marking marking)) {
      return new Step(item, item instanceof Item.Speaker);
    }
    return new Step(
        item,
        switch (marking.binding()) {
          case NEXT -> true;
          case BY_SPACE -> !item.isGlued() || previous == null || !previous.endsNote();
          case BEFORE ->
              marking.mark() instanceof LineStart
                  && (previous == null || previous.isWaitingDynamic());
        });
  }

  private boolean isWaitingDynamic() {
    return leads && item instanceof Item.Marking marking && marking.binding() != Item.Binding.NEXT;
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
        || item instanceof Item.Reshaping
        || item instanceof Item.ChordSymbol
        || item instanceof Item.Figures
        || item instanceof Item.FigureLine
        || item instanceof Item.FigureLength;
  }

  boolean endsNote() {
    return fillsSlot() || trails() || item instanceof Item.BarRest || item instanceof Item.Slot;
  }
}
