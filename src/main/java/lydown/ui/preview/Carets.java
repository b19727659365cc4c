package lydown.ui.preview;

import java.util.Optional;
import lydown.preview.FileCaret;
import lydown.text.Drift;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.state.Documents;
import lydown.work.Work;

/** Between the editor's caret and the places of a work, which is always a moment older. */
final class Carets {
  private Carets() {}

  /** Empty while the work is behind the active document. Outside the work's files it is nowhere. */
  static Optional<FileCaret> in(Work work, Documents documents) {
    Optional<Document> active = documents.active().get();
    Optional<SourceFile> file =
        active.flatMap(
            document ->
                work.files().stream().filter(it -> it.path().equals(document.path())).findFirst());
    if (file.isEmpty()) {
      return Optional.of(new FileCaret(Span.NOWHERE.file(), 0));
    }
    String text = active.orElseThrow().text().getValue();
    int offset = active.orElseThrow().caret().get().within(text.length()).position();
    return file.filter(it -> it.text().equals(text)).map(it -> new FileCaret(it, offset));
  }

  /** Puts the caret on what was written there, wherever edits have moved it since. */
  static void reveal(Span span, Documents documents) {
    documents
        .open(span.path())
        .ifPresent(
            document -> {
              int now =
                  Drift.between(span.file().text(), document.text().getValue())
                      .followCharacter(span.start());
              documents.reveal(span.path(), Caret.at(now));
            });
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
