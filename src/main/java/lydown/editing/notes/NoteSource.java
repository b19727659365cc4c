package lydown.editing.notes;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import lydown.text.SourceFile;
import lydown.work.Work;
import lydown.work.WorkLoader;

/**
 * The work in which notes are edited.
 *
 * @param loader is kept from edit to edit, so that only the edited part is read again
 */
public record NoteSource(WorkLoader loader, Work work) {

  /** The work with this text in place of its file's. */
  Work with(SourceFile file) {
    Map<Path, String> texts = new HashMap<>();
    work.files().forEach(it -> texts.put(it.path(), it.text()));
    texts.put(file.path(), file.text());
    return loader.loadTyped(work.root(), texts);
  }
}
