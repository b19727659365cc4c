package lydown.ui.state;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.text.Drift;
import lydown.text.FileProblem;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;

/** The open files, one for each tab. Whatever could lose text asks first or says why it failed. */
public final class Documents {
  private static final String SAVE = "Save";
  private static final String DISCARD = "Don't Save";

  private final Dialogs dialogs;
  private final ObservableList<Document> open = FXCollections.observableArrayList();
  private final ObservableList<Document> view = FXCollections.unmodifiableObservableList(open);
  private final ObjectProperty<Optional<Document>> active =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanBinding anyActive =
      Bindings.createBooleanBinding(() -> active.get().isPresent(), active);
  private final ObservableValue<Caret> caret =
      active.map(shown -> shown.orElse(null)).flatMap(Document::caret).orElse(Caret.at(0));
  private final Signal<Document> changes = new Signal<>();
  private final Signal<Document> reveals = new Signal<>();

  private final ObjectProperty<Set<Path>> unsavedFiles = new SimpleObjectProperty<>(Set.of());
  private final History history;

  public Documents(Dialogs dialogs) {
    this.dialogs = dialogs;
    this.history = new History(this);
  }

  public History history() {
    return history;
  }

  public ObservableValue<Set<Path>> unsavedFiles() {
    return unsavedFiles;
  }

  public ObservableList<Document> all() {
    return view;
  }

  /** The selected tab. The editor both follows and sets it. */
  public ObjectProperty<Optional<Document>> active() {
    return active;
  }

  public BooleanBinding anyActive() {
    return anyActive;
  }

  /** The caret of whichever document is active. */
  public ObservableValue<Caret> caret() {
    return caret;
  }

  /** Fires after the text of any open document has changed. */
  public Signal<Document> changes() {
    return changes;
  }

  /** Asks the editor to scroll to a document's caret and to take the focus. */
  public Signal<Document> reveals() {
    return reveals;
  }

  /** Gives the focus back to the active text, if there is one. */
  public void revealActive() {
    active().get().ifPresent(reveals::send);
  }

  public Optional<Document> find(Path file) {
    Path wanted = file.toAbsolutePath().normalize();
    return open.stream().filter(document -> document.path().equals(wanted)).findFirst();
  }

  /** Gives the file a tab without selecting it, or tells the user why it cannot be read. */
  public Optional<Document> open(Path file) {
    return find(file).or(() -> read(file.toAbsolutePath().normalize()));
  }

  /** Opens the file, selects its tab and puts the focus there. */
  public void show(Path file) {
    open(file).ifPresent(this::bringForward);
  }

  /** Shows the span's file with the caret at the span's start. */
  public void reveal(Span span) {
    reveal(span.path(), Caret.at(span.start()));
  }

  /** Puts the caret on what was written there, wherever edits have moved it since. */
  public void revealAsEdited(Span span) {
    open(span.path())
        .ifPresent(
            document -> {
              Drift drift = Drift.between(span.file().text(), document.text().getValue());
              reveal(span.path(), Caret.at(drift.followCharacter(span.start())));
            });
  }

  public void reveal(Path file, Caret place) {
    if (!file.equals(Span.NOWHERE.path()) && !file.toFile().isDirectory()) {
      open(file)
          .ifPresent(
              document -> {
                document.caret().set(place.within(document.text().getValue().length()));
                bringForward(document);
              });
    }
  }

  /** Edits a file in its tab, where it can be undone. The file need not exist yet. */
  public void edit(Path file, List<TextEdit> edits) {
    open(file).ifPresent(document -> document.edit(edits));
  }

  public List<Document> unsaved() {
    return open.stream().filter(document -> document.dirty().get()).toList();
  }

  public Map<Path, String> unsavedTexts() {
    return unsaved().stream()
        .collect(toUnmodifiableMap(Document::path, document -> document.text().getValue()));
  }

  /** Whether the file was saved; if not, the user has been told. */
  public boolean save(Document document) {
    if (document.changedOnDisk()
        && !dialogs.confirmRisk(
            document.nameInWork() + " was changed by another program",
            "Saving replaces those changes with your text.",
            "Save Anyway")) {
      return false;
    }
    try {
      document.save();
      return true;
    } catch (IOException problem) {
      dialogs.error(
          document.nameInWork() + " could not be saved",
          "The reason: "
              + FileProblem.describe(problem)
              + ".\n\nYour text is still here. File > Save As stores it somewhere else.");
      return false;
    }
  }

  public boolean saveAll() {
    return unsaved().stream().allMatch(this::save);
  }

  /** Closes the tabs after asking about unsaved text; false if the user or a fault stopped it. */
  public boolean close(List<Document> documents) {
    List<Document> closing = List.copyOf(documents);
    boolean settled = settle(closing);
    if (settled) {
      closing.forEach(this::discard);
    }
    return settled;
  }

  /** Closes the tab without asking. */
  public void discard(Document document) {
    int index = open.indexOf(document);
    if (active.get().equals(Optional.of(document))) {
      int neighbour = index + 1 < open.size() ? index + 1 : index - 1;
      active.set(neighbour < 0 ? Optional.empty() : Optional.of(open.get(neighbour)));
    }
    open.remove(document);
    if (document.dirty().get()) {
      history.forget(document.path());
      listUnsaved();
      changes.send(document);
    }
  }

  private boolean settle(List<Document> documents) {
    List<Document> edited = documents.stream().filter(unsaved()::contains).toList();
    if (edited.isEmpty()) {
      return true;
    }
    String names = edited.stream().map(Document::nameInWork).collect(joining(", "));
    return dialogs
        .ask(
            "Save the changes to " + (edited.size() == 1 ? names : edited.size() + " files") + "?",
            (edited.size() == 1 ? "" : names + "\n\n") + "Changes that you don't save are lost.",
            SAVE,
            DISCARD)
        .map(answer -> answer.equals(DISCARD) || edited.stream().allMatch(this::save))
        .orElse(false);
  }

  private void listUnsaved() {
    unsavedFiles.set(unsavedTexts().keySet());
  }

  private void bringForward(Document document) {
    active.set(Optional.of(document));
    reveals.send(document);
  }

  private Optional<Document> read(Path file) {
    try {
      Document document = Document.open(file);
      document
          .text()
          .subscribe(
              (before, text) -> {
                history.textChanged(document, before, text);
                changes.send(document);
              });
      document.dirty().subscribe((before, dirty) -> listUnsaved());
      open.add(document);
      return Optional.of(document);
    } catch (IOException problem) {
      dialogs.error(
          file.getFileName() + " could not be opened",
          "The reason: " + FileProblem.describe(problem) + ".");
      return Optional.empty();
    }
  }
}
