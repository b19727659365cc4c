package lydown.ui.preview;

import java.util.Optional;
import lydown.preview.FileCaret;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.document.Document;
import lydown.ui.state.Documents;
import lydown.work.Work;

/** Between the editor's caret and the places of a work, which is always a moment older. */
final class Carets {
  private static final FileCaret NOWHERE = new FileCaret(Span.NOWHERE.file(), 0);

  private Carets() {}

  /** Empty while the work is behind the active document. Outside the work's files it is nowhere. */
  static Optional<FileCaret> in(Work work, Documents documents) {
    FileCaret caret = near(work, documents);
    boolean current =
        caret.equals(NOWHERE)
            || caret.file().text().equals(documents.active().get().orElseThrow().text().getValue());
    return current ? Optional.of(caret) : Optional.empty();
  }

  /** The caret's place in the work, even if the text has gone on since that was read. */
  static FileCaret near(Work work, Documents documents) {
    return documents
        .active()
        .get()
        .flatMap(
            document ->
                work.files().stream()
                    .filter(file -> file.path().equals(document.path()))
                    .findFirst()
                    .map(file -> caretIn(file, document)))
        .orElse(NOWHERE);
  }

  private static FileCaret caretIn(SourceFile file, Document document) {
    String text = document.text().getValue();
    int offset = document.caret().get().within(text.length()).position();
    return file.text().equals(text)
        ? new FileCaret(file, offset)
        : new FileCaret(new SourceFile(file.path(), text), offset).in(file);
  }

  /** The same place in the work's present text. */
  static Span current(Span span, Work work) {
    return work.files().stream()
        .filter(file -> file.path().equals(span.path()))
        .findFirst()
        .map(
            file -> {
              int start = new FileCaret(span.file(), span.start()).in(file).offset();
              return file.span(
                  start, Math.min(file.text().length(), start + span.end() - span.start()));
            })
        .orElse(span);
  }
}
