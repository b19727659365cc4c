package lydown.ui.preview;

import java.util.Optional;
import lydown.work.book.Selection;

/** An entry of the preview's selector: a score, or a part. */
record Subject(String title, Optional<Selection> fixed) {
  static final Subject SCORE = new Subject("Score", Optional.of(Selection.score()));
  static final Subject VOCAL_SCORE =
      new Subject("Vocal Score", Optional.of(Selection.vocalScore()));
  static final Subject EDITED_PART = new Subject("Part at the Caret", Optional.empty());

  @Override
  public String toString() {
    return title;
  }
}
