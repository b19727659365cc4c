package lydown.ui.document;

/** Where the caret is and where its selection began, as offsets in UTF-16 units. */
public record Caret(int anchor, int position) {
  public static Caret at(int offset) {
    return new Caret(offset, offset);
  }

  public int start() {
    return Math.min(anchor, position);
  }

  public int end() {
    return Math.max(anchor, position);
  }

  public boolean hasSelection() {
    return anchor != position;
  }

  /** The nearest caret that a text of this length has room for. */
  public Caret within(int length) {
    return new Caret(
        Math.max(0, Math.min(anchor, length)), Math.max(0, Math.min(position, length)));
  }
}
