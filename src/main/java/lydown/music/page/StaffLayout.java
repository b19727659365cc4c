package lydown.music.page;

import lydown.music.sign.Clef;
import org.jspecify.annotations.Nullable;

/**
 * The look of one part in one movement.
 *
 * @param bracket neighbours with the same word here are bracketed together; empty for none
 * @param sharedStaff neighbours with the same word here stand on one staff; empty for none
 * @param shortName stands at a score's later systems
 * @param notationSize font size steps for the notes; 0 is normal
 * @param staffSize font size steps for the whole staff
 * @param noteHeads a LilyPond note head style, or empty
 * @param incipitClef the source's clef, shown before the first system
 */
public record StaffLayout(
    String bracket,
    String sharedStaff,
    Name name,
    String shortName,
    boolean smallCaps,
    WhenEmpty whenEmpty,
    int notationSize,
    int staffSize,
    String noteHeads,
    @Nullable Clef incipitClef) {
  /** Where the part's title stands. */
  public enum Name {
    HIDDEN,
    MARGIN,
    INLINE_LEFT,
    INLINE_CENTRE,
    INLINE_RIGHT
  }

  /** What happens to the staff in a system where it has only rests. */
  public enum WhenEmpty {
    SHOW,
    HIDE,
    HIDE_AFTER_FIRST_SYSTEM
  }

  /** Always shown, with no incipit, and named in the margin or not at all. */
  public StaffLayout forExcerpt(boolean named) {
    return new StaffLayout(
        bracket,
        sharedStaff,
        named ? Name.MARGIN : Name.HIDDEN,
        shortName,
        smallCaps,
        WhenEmpty.SHOW,
        notationSize,
        staffSize,
        noteHeads,
        null);
  }

  public StaffLayout withShortName(String other) {
    return new StaffLayout(
        bracket,
        sharedStaff,
        name,
        other,
        smallCaps,
        whenEmpty,
        notationSize,
        staffSize,
        noteHeads,
        incipitClef);
  }
}
