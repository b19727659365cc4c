package lydown.editing.notes;

/** Why a note was not edited, in words for the user. */
public final class NoteRefusal extends Exception {
  private static final long serialVersionUID = 1;

  NoteRefusal(String reason) {
    super(reason);
  }
}
