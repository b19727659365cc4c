package lydown.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.text.AtomicFile;
import lydown.text.DecodedText;
import lydown.text.TextEdit;
import lydown.text.TextFormat;
import lydown.work.WorkLoader;

/** A file open for editing. Its text has {@code \n} line ends, whatever the file has. */
public final class Document {
  private final Path path;
  private final StringProperty text;
  private final ObjectProperty<DecodedText> stored;
  private final BooleanBinding dirty;
  private final ObjectProperty<Caret> caret = new SimpleObjectProperty<>(Caret.at(0));
  private final String nameInWork;
  private Consumer<List<TextEdit>> editor;
  private boolean typing = true;

  private Document(Path path, DecodedText content) {
    this.path = path;
    this.nameInWork = WorkLoader.nameInWork(path);
    this.text = new SimpleStringProperty(content.text());
    this.stored = new SimpleObjectProperty<>(content);
    this.dirty =
        Bindings.createBooleanBinding(() -> !text.get().equals(stored.get().text()), text, stored);
    this.editor = edits -> text.set(TextEdit.apply(text.get(), edits));
  }

  /** A file that does not exist opens empty, and is made when it is first saved. */
  public static Document open(Path path) throws IOException {
    return new Document(
        path,
        Files.notExists(path) ? new DecodedText("", TextFormat.DEFAULT) : DecodedText.read(path));
  }

  public Path path() {
    return path;
  }

  public String name() {
    return path.getFileName().toString();
  }

  /** With its movement's folder, since every movement has its own {@code viola.ld}. */
  public String nameInWork() {
    return nameInWork;
  }

  /** False while {@link #edit} changes the text. */
  public boolean isTyping() {
    return typing;
  }

  public ObservableValue<String> text() {
    return text;
  }

  /** Whether the text differs from the file's. */
  public BooleanBinding dirty() {
    return dirty;
  }

  /** The editor keeps it up to date, and follows when somebody else sets it. */
  public ObjectProperty<Caret> caret() {
    return caret;
  }

  /** Changes the text as one step that the user can undo. Offsets refer to the present text. */
  public void edit(List<TextEdit> edits) {
    if (!edits.isEmpty()) {
      typing = false;
      try {
        editor.accept(edits);
      } finally {
        typing = true;
      }
    }
  }

  /** Like {@link #edit}, touching only the stretch that differs. */
  public void replaceText(String replacement) {
    if (!replacement.equals(text.get())) {
      edit(List.of(TextEdit.between(text.get(), replacement)));
    }
  }

  /** From now on {@link #edit} goes through this editor, which reports back to {@link #typed}. */
  public void attach(Consumer<List<TextEdit>> editor) {
    this.editor = editor;
  }

  /** The attached editor's whole text, after each change of any kind. */
  public void typed(String newText) {
    text.set(newText);
  }

  /** The file as it was last read or written. */
  public DecodedText stored() {
    return stored.get();
  }

  /** Notes that the file now holds this, and leaves the text alone. */
  public void fileChangedTo(DecodedText content) {
    stored.set(content);
  }

  /** Whether saving would overwrite text that this document has never seen. */
  public boolean changedOnDisk() {
    try {
      return !DecodedText.read(path).text().equals(stored.get().text());
    } catch (IOException unreadable) {
      return Files.isRegularFile(path);
    }
  }

  public void save() throws IOException {
    saveCopy(path);
    stored.set(new DecodedText(text.get(), stored.get().format().fitting(text.get())));
  }

  public void saveCopy(Path target) throws IOException {
    Path folder = target.getParent();
    if (folder != null && Files.notExists(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFile.write(target, stored.get().format().encode(text.get()));
  }
}
