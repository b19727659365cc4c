package lydown.ui.preview;

import java.nio.file.Path;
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
    boolean behind =
        documents.active().get().stream()
            .anyMatch(
                document ->
                    fileOf(work, document.path())
                        .filter(file -> !file.text().equals(document.text().getValue()))
                        .isPresent());
    return behind ? Optional.empty() : Optional.of(near(work, documents));
  }

  /** The caret's place in the work, even if the text has gone on since that was read. */
  static FileCaret near(Work work, Documents documents) {
    return documents
        .active()
        .get()
        .flatMap(document -> fileOf(work, document.path()).map(file -> caretIn(file, document)))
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
    return fileOf(work, span.path())
        .map(
            file -> {
              int start = new FileCaret(span.file(), span.start()).in(file).offset();
              return file.span(
                  start, Math.min(file.text().length(), start + span.end() - span.start()));
            })
        .orElse(span);
  }

  private static Optional<SourceFile> fileOf(Work work, Path path) {
    return work.files().stream().filter(file -> file.path().equals(path)).findFirst();
  }
}
