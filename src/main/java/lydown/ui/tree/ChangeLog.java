package lydown.ui.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.project.Change;
import lydown.project.ProjectException;
import lydown.project.Wastebasket;
import lydown.text.DecodedText;
import lydown.ui.document.Document;
import lydown.ui.state.Documents;
import lydown.ui.state.Workspace;

/** Applies changes to the open work, wholly or not at all, and can take them back. Tabs follow. */
final class ChangeLog {
  private final Workspace workspace;
  private final Documents documents;
  private final ObservableList<Done> done = FXCollections.observableArrayList();
  private final ObservableValue<String> last =
      Bindings.createStringBinding(
          () -> done.isEmpty() ? "" : done.get(done.size() - 1).name, done);

  private record Done(String name, List<Change> reversal) {}

  ChangeLog(Workspace workspace) {
    this.workspace = workspace;
    this.documents = workspace.documents();
    workspace.root().addListener((observed, before, root) -> done.clear());
  }

  /** The name of what {@link #undo} would take back; empty if there is nothing. */
  ObservableValue<String> last() {
    return last;
  }

  void apply(String name, List<Change> changes) throws IOException {
    if (!changes.isEmpty()) {
      done.add(new Done(name, applyAll(changes)));
    }
  }

  void undo() throws IOException {
    applyAll(done.get(done.size() - 1).reversal);
    done.remove(done.size() - 1);
  }

  private List<Change> applyAll(List<Change> changes) throws IOException {
    Deque<Change> reversal = new ArrayDeque<>();
    try {
      for (Change change : changes) {
        reversal.push(applyOne(change));
      }
      return new ArrayList<>(reversal);
    } catch (IOException problem) {
      for (Change change : reversal) {
        applyOne(change);
      }
      throw problem;
    } finally {
      workspace.reload();
    }
  }

  /** Returns the change that takes it back. */
  private Change applyOne(Change change) throws IOException {
    if (change instanceof Change.Move move) {
      move(move);
      return new Change.Move(move.to(), move.from());
    } else if (change instanceof Change.Rewrite rewrite) {
      rewrite(rewrite);
      return new Change.Rewrite(
          rewrite.file(), /* before= */ rewrite.after(), /* after= */ rewrite.before());
    }
    Change.Create create = (Change.Create) change;
    create.apply();
    return wastebasket().holds(create.file())
        ? new Change.Rewrite(create.file(), create.text(), create.text())
        : wastebasket().take(create.file());
  }

  private void rewrite(Change.Rewrite rewrite) throws IOException {
    Optional<Document> tab = documents.find(rewrite.file());
    if (tab.isEmpty()) {
      rewrite.apply();
      return;
    }
    rewrite.requireUnchanged(tab.get().text().getValue());
    if (!tab.get().dirty().get()) {
      rewrite.apply();
      tab.get().fileChangedTo(new DecodedText(rewrite.after(), tab.get().stored().format()));
    }
    tab.get().replaceText(rewrite.after());
  }

  private void move(Change.Move move) throws IOException {
    List<Document> tabs =
        documents.all().stream().filter(tab -> tab.path().startsWith(move.from())).toList();
    boolean deleting = wastebasket().holds(move.to());
    for (Document tab : tabs) {
      // What is deleted comes back as it was last seen, and a file not yet made has to be there to
      // move.
      if (tab.dirty().get() && (deleting || Files.notExists(tab.path())) && !documents.save(tab)) {
        throw new ProjectException(tab.name() + " was not saved");
      }
    }
    move.apply();
    for (Document tab : tabs) {
      if (!deleting) {
        reopen(tab, move.to().resolve(move.from().relativize(tab.path())));
      }
      documents.discard(tab);
    }
    removeIfEmpty(move.from().resolveSibling(""));
  }

  private void reopen(Document old, Path file) {
    documents
        .open(file)
        .ifPresent(
            tab -> {
              tab.replaceText(old.text().getValue());
              tab.caret().set(old.caret().get());
              if (documents.active().get().equals(Optional.of(old))) {
                documents.active().set(Optional.of(tab));
              }
            });
  }

  /** Undoing leaves no empty folders behind, in the work or in its wastebasket. */
  private void removeIfEmpty(Path folder) throws IOException {
    if (!folder.equals(wastebasket().folder().getParent())) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          return;
        }
      }
      Files.delete(folder);
      removeIfEmpty(folder.resolveSibling(""));
    }
  }

  private Wastebasket wastebasket() {
    return Wastebasket.of(workspace.root().getValue().orElseThrow());
  }
}
