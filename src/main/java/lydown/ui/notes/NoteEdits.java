package lydown.ui.notes;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import lydown.editing.notes.NoteEdit;
import lydown.editing.notes.NoteRefusal;
import lydown.editing.notes.NoteSource;
import lydown.editing.notes.Tuning;
import lydown.text.SourceFile;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.state.Audition;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** Makes edits of notes in the background, one after another, so no quick key is lost or passed. */
final class NoteEdits {
  /** Works out one edit, off the JavaFX thread. */
  interface Plan {
    NoteEdit at(NoteSource source, SourceFile file, int caret, Tuning tuning) throws NoteRefusal;
  }

  private record Asked(Document document, Plan plan, boolean sounded) {}

  private record Planned(Optional<NoteEdit> edit, Tuning tuning, String refusal) {}

  private final Workspace workspace;
  private final Background background;
  private final Status status;
  private final Queue<Asked> asked = new ArrayDeque<>();
  private WorkLoader loader = new WorkLoader();

  NoteEdits(Services services) {
    workspace = services.workspace();
    background = services.background();
    status = services.status();
    workspace.root().subscribe(root -> loader = new WorkLoader());
  }

  /** Edits the active document, as one step to undo. */
  void ask(Plan plan, boolean sounded) {
    workspace
        .documents()
        .active()
        .get()
        .ifPresent(
            document -> {
              asked.add(new Asked(document, plan, sounded));
              if (asked.size() == 1) {
                startNext();
              }
            });
  }

  private void startNext() {
    Optional<Work> work = workspace.work().getValue();
    if (asked.isEmpty() || work.isEmpty()) {
      asked.clear();
      return;
    }
    Asked next = asked.element();
    NoteSource source = new NoteSource(loader, work.get());
    SourceFile file = new SourceFile(next.document().path(), next.document().text().getValue());
    int caret = next.document().caret().get().within(file.text().length()).position();
    background.run(
        () -> plan(next.plan(), source, file, caret),
        planned -> {
          // After typing in the meantime, it is planned again.
          if (file.text().equals(next.document().text().getValue())) {
            apply(next, planned);
            asked.remove();
          }
          startNext();
        },
        fault -> {
          asked.clear();
          throw new IllegalStateException(fault);
        });
  }

  private static Planned plan(Plan plan, NoteSource source, SourceFile file, int caret) {
    Tuning tuning = Tuning.at(source, file, caret);
    try {
      return new Planned(Optional.of(plan.at(source, file, caret, tuning)), tuning, "");
    } catch (NoteRefusal refusal) {
      return new Planned(Optional.empty(), tuning, String.valueOf(refusal.getMessage()));
    }
  }

  private void apply(Asked done, Planned planned) {
    planned
        .edit()
        .ifPresentOrElse(
            edit -> {
              done.document().replaceText(edit.text());
              workspace.documents().reveal(done.document().path(), Caret.at(edit.caret()));
              if (done.sounded() && !edit.heard().isEmpty()) {
                List<Integer> keys =
                    edit.heard().stream()
                        .map(pitch -> pitch.midi() + planned.tuning().soundsAboveOwn())
                        .toList();
                workspace.auditions().send(new Audition(keys, planned.tuning().program()));
              }
            },
            () -> status.warn(planned.refusal()));
  }
}
