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
import lydown.project.Change;
import lydown.project.ProjectException;
import lydown.project.Wastebasket;
import lydown.text.DecodedText;
import lydown.ui.document.Document;
import lydown.ui.state.Documents;
import lydown.ui.state.History;
import lydown.ui.state.Workspace;
import lydown.work.Place;

/**
 * Applies changes to the open work, wholly or not at all, as one step of its history. Tabs follow.
 */
final class ChangeLog {
  private final Workspace workspace;
  private final Documents documents;
  private final ProjectModel model;

  ChangeLog(Workspace workspace, ProjectModel model) {
    this.workspace = workspace;
    this.documents = workspace.documents();
    this.model = model;
  }

  void apply(String name, List<Change> changes) throws IOException {
    Place row = model.chosen().get();
    if (!changes.isEmpty()) {
      documents.history().perform("“" + name + "”", () -> reversal(applyAll(changes), row));
    }
  }

  /** It shows where by choosing the row that was chosen at the time. */
  private History.Reversal reversal(List<Change> changes, Place row) {
    return () -> {
      Place present = model.chosen().get();
      List<Change> back = applyAll(changes);
      workspace.whenLoaded(work -> model.chosen().set(row));
      return reversal(back, present);
    };
  }

  private List<Change> applyAll(List<Change> changes) throws IOException {
    saveWhatMustAgree(changes);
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

  /** Files move at once, so text that names them cannot wait for a Save that may never come. */
  private void saveWhatMustAgree(List<Change> changes) throws ProjectException {
    if (Files.isDirectory(workspace.root().getValue().orElseThrow())
        && !changes.stream().allMatch(Change.Rewrite.class::isInstance)) {
      for (Document tab : documents.unsaved()) {
        if (changes.stream()
            .anyMatch(
                change ->
                    change instanceof Change.Rewrite text && text.file().equals(tab.path()))) {
          save(tab);
        }
      }
    }
  }

  private void save(Document tab) throws ProjectException {
    if (!documents.save(tab)) {
      throw new ProjectException(tab.name() + " was not saved");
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
      if (tab.dirty().get() && (deleting || Files.notExists(tab.path()))) {
        save(tab);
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
