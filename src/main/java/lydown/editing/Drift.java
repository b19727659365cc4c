package lydown.editing;

import java.util.List;
import lydown.text.TextEdit;

/** Carries offsets over edits, so that what was found in an older text still points right. */
public final class Drift {
  private final List<TextEdit> edits;

  /** The edits do not overlap, and all count in the older text. */
  public Drift(List<TextEdit> edits) {
    this.edits = List.copyOf(edits);
  }

  public static Drift between(String older, String newer) {
    return new Drift(older.equals(newer) ? List.of() : List.of(TextEdit.between(older, newer)));
  }

  /** An offset in replaced text goes to the replacement's end; one at an insertion stays before. */
  public int follow(int offset) {
    int moved = offset;
    for (TextEdit edit : edits) {
      if (edit.start() < offset) {
        moved += edit.replacement().length() - (Math.min(offset, edit.end()) - edit.start());
      }
    }
    return moved;
  }
}
