package lydown.ui.editor;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import lydown.ui.document.Document;
import lydown.ui.state.Documents;
import org.jspecify.annotations.Nullable;

/** A tab for each open document. */
final class EditorTabs extends TabPane {
  private final Documents documents;
  private final Function<Document, SourceEditor> editors;
  private final Map<Document, Tab> tabs = new HashMap<>();
  private final ObjectProperty<Optional<SourceEditor>> active =
      new SimpleObjectProperty<>(Optional.empty());
  private boolean rearranging;

  EditorTabs(Documents documents, Function<Document, SourceEditor> editors) {
    this.documents = documents;
    this.editors = editors;
    getStyleClass().addAll("editor-tabs", Styles.DENSE);
    setAccessibleText("Open files");
    setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
    documents.all().addListener((ListChangeListener<Document>) change -> arrange());
    documents.active().subscribe((before, document) -> activate());
    documents.reveals().listen(this::reveal);
    getSelectionModel().selectedItemProperty().subscribe(this::selected);
    setOnMouseReleased(click -> focusText());
    arrange();
  }

  ObservableValue<Optional<SourceEditor>> active() {
    return active;
  }

  Optional<SourceEditor> editorOf(Document document) {
    return Optional.ofNullable(tabs.get(document)).map(tab -> (SourceEditor) tab.getContent());
  }

  void focusText() {
    active.get().ifPresent(editor -> editor.area().requestFocus());
  }

  private void selected(@Nullable Tab tab) {
    if (tab != null && !rearranging) {
      documents.active().set(Optional.of((Document) tab.getUserData()));
    }
  }

  private void arrange() {
    rearranging = true;
    tabs.keySet().retainAll(documents.all());
    getTabs().retainAll(tabs.values());
    for (Document document : documents.all()) {
      if (!tabs.containsKey(document)) {
        Tab tab = tabFor(document);
        tabs.put(document, tab);
        getTabs().add(Math.min(documents.all().indexOf(document), getTabs().size()), tab);
      }
    }
    rearranging = false;
    tabs.keySet().forEach(this::label);
    activate();
  }

  private Tab tabFor(Document document) {
    SourceEditor editor = editors.apply(document);
    Tab tab = new Tab("", editor);
    tab.setUserData(document);
    tab.setTooltip(new Tooltip(document.path().toString()));
    tab.setOnCloseRequest(
        request -> {
          request.consume();
          Platform.runLater(() -> documents.close(List.of(document)));
        });
    document.dirty().subscribe((before, dirty) -> label(document));
    editor.scrollToCaret();
    return tab;
  }

  // Every movement has its own viola.ld, so the folder tells two of a name apart.
  private void label(Document document) {
    boolean alone =
        documents.all().stream().filter(it -> it.name().equals(document.name())).count() < 2;
    Path folder = document.path().getParent();
    String place =
        alone || folder == null || folder.getFileName() == null ? "" : folder.getFileName() + "/";
    Tab tab = tabs.get(document);
    if (tab != null) {
      tab.setText(place + document.name() + (document.dirty().get() ? " •" : ""));
    }
  }

  private void activate() {
    Optional<SourceEditor> editor = documents.active().get().flatMap(this::editorOf);
    if (!editor.equals(active.get())) {
      boolean typing = active.get().filter(it -> it.area().isFocused()).isPresent();
      active.get().ifPresent(before -> before.model().setShown(false));
      active.set(editor);
      editor.ifPresent(now -> now.model().setShown(true));
      if (typing) {
        focusTextSoon();
      }
    }
    documents.active().get().map(tabs::get).ifPresent(getSelectionModel()::select);
  }

  private void reveal(Document document) {
    editorOf(document).ifPresent(SourceEditor::scrollToCaret);
    focusText();
    focusTextSoon();
  }

  /** A new tab cannot take the focus at once. A field that is given it meanwhile keeps it. */
  private void focusTextSoon() {
    Node before = focusOwner();
    Platform.runLater(
        () -> {
          if (!(focusOwner() instanceof TextInputControl field) || field.equals(before)) {
            focusText();
          }
        });
  }

  private @Nullable Node focusOwner() {
    return getScene() == null ? null : getScene().getFocusOwner();
  }
}
