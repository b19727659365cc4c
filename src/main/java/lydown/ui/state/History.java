package lydown.ui.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.text.TextEdit;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import org.jspecify.annotations.Nullable;

/** All that the user has done to the open work, in one order, whichever file or panel it was in. */
public final class History {
  private static final long PAUSE_NANOS = 700_000_000;

  /** Takes one change back, and shows where. */
  public interface Reversal {
    /** Returns what takes that back in its turn. */
    Reversal apply() throws IOException;
  }

  /** What a command did. It answers for all that it did to any text. */
  public interface Deed {
    Reversal perform() throws IOException;
  }

  /** The reversals are in the order in which they are applied. */
  private record Step(String name, List<Reversal> reversals) {}

  /** Keys in quick succession, which are taken back together. */
  private record Run(Document document, String before, long lastKey) {}

  private final Documents documents;
  private final ObservableList<Step> done = FXCollections.observableArrayList();
  private final ObservableList<Step> undone = FXCollections.observableArrayList();
  private @Nullable Run run;
  private @Nullable List<Reversal> gathered;
  private boolean replaying;

  History(Documents documents) {
    this.documents = documents;
  }

  public ObservableValue<Boolean> canUndo() {
    return Bindings.isNotEmpty(done);
  }

  public ObservableValue<Boolean> canRedo() {
    return Bindings.isNotEmpty(undone);
  }

  /** Returns the name of what was taken back. A step that fails is given up. */
  public Optional<String> undo() throws IOException {
    return retrace(done, undone);
  }

  public Optional<String> redo() throws IOException {
    return retrace(undone, done);
  }

  /** Makes one step of these edits, in however many files. */
  public void asOneStep(String name, Runnable edits) {
    List<Reversal> reversals = new ArrayList<>();
    gathered = reversals;
    try {
      edits.run();
    } finally {
      gathered = null;
    }
    if (!reversals.isEmpty()) {
      add(new Step(name, reversals));
    }
  }

  public void perform(String name, Deed deed) throws IOException {
    replaying = true;
    try {
      add(new Step(name, List.of(deed.perform())));
    } finally {
      replaying = false;
    }
  }

  void clear() {
    run = null;
    done.clear();
    undone.clear();
  }

  /** Edits that were thrown away with their tab cannot be taken back any more. */
  void forget(Path file) {
    if (!replaying) {
      run = null;
      for (List<Step> steps : List.of(done, undone)) {
        steps.replaceAll(
            step ->
                new Step(
                    step.name,
                    step.reversals.stream()
                        .filter(
                            each -> !(each instanceof TextReversal text && text.file.equals(file)))
                        .toList()));
        steps.removeIf(step -> step.reversals.isEmpty());
      }
    }
  }

  void textChanged(Document document, String before, String after) {
    if (replaying) {
      return;
    } else if (gathered != null) {
      gathered.add(0, new TextReversal(document.path(), after, before));
      return;
    }
    long now = System.nanoTime();
    String start = before;
    if (run != null
        && run.document.equals(document)
        && document.isTyping()
        && now - run.lastKey < PAUSE_NANOS
        && Math.abs(after.length() - before.length()) == 1) {
      start = run.before;
      done.remove(done.size() - 1);
    }
    if (start.equals(after)) {
      run = null;
      return;
    }
    String name = (document.isTyping() ? "typing in " : "the change to ") + document.nameInWork();
    add(new Step(name, List.of(new TextReversal(document.path(), after, start))));
    run = document.isTyping() ? new Run(document, start, now) : null;
  }

  private void add(Step step) {
    run = null;
    done.add(step);
    undone.clear();
  }

  private Optional<String> retrace(List<Step> from, List<Step> to) throws IOException {
    if (from.isEmpty() || replaying) {
      return Optional.empty();
    }
    run = null;
    Step step = from.remove(from.size() - 1);
    List<Reversal> back = new ArrayList<>();
    replaying = true;
    try {
      for (Reversal reversal : step.reversals) {
        back.add(0, reversal.apply());
      }
    } finally {
      replaying = false;
      if (!back.isEmpty()) {
        to.add(new Step(step.name, back));
      }
    }
    return Optional.of(step.name);
  }

  /** It goes by the file and not the tab, which a rename closes. It keeps only what differs. */
  private final class TextReversal implements Reversal {
    private final Path file;
    private final TextEdit edit;
    private final String replaced;
    private final int length;

    TextReversal(Path file, String present, String wanted) {
      this.file = file;
      this.edit = TextEdit.between(present, wanted);
      this.replaced = present.substring(edit.start(), edit.end());
      this.length = present.length();
    }

    @Override
    public Reversal apply() throws IOException {
      Document document =
          documents
              .open(file)
              .orElseThrow(() -> new IOException(file.getFileName() + " cannot be read"));
      String text = document.text().getValue();
      if (text.length() != length || !text.startsWith(replaced, edit.start())) {
        throw new IOException(document.nameInWork() + " has been changed in the meantime");
      }
      document.edit(List.of(edit));
      documents.reveal(file, Caret.at(edit.start() + edit.replacement().length()));
      return new TextReversal(file, document.text().getValue(), text);
    }
  }
}
