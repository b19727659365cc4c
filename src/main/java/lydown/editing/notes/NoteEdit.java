package lydown.editing.notes;

import java.util.List;
import lydown.music.pitch.Pitch;

/**
 * A file's text after an edit, and where the caret belongs in it.
 *
 * @param heard the pitches to sound, as in the part's own music; none if the edit was not about
 *     pitch
 */
public record NoteEdit(String text, int caret, List<Pitch> heard) {}
