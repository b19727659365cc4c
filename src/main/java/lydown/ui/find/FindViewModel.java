package lydown.ui.find;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.editing.Search;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Documents;
import lydown.ui.state.Signal;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;

/** The search, its matches, and the steps through them. Replacing edits tabs, never the disk. */
public final class FindViewModel {
  final StringProperty query = new SimpleStringProperty("");
  final StringProperty replacement = new SimpleStringProperty("");
  final BooleanProperty matchCase = new SimpleBooleanProperty();
  final BooleanProperty wholeWord = new SimpleBooleanProperty();
  final BooleanProperty regex = new SimpleBooleanProperty();
  final BooleanProperty wholeWork = new SimpleBooleanProperty();
  final StringProperty summary = new SimpleStringProperty("");
  final StringProperty problem = new SimpleStringProperty("");

  private final Workspace workspace;
  private final Documents documents;
  private final Background background;
  private final Status status;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ObjectProperty<List<Span>> matches = new SimpleObjectProperty<>(List.of());
  private final Signal<Document> selections = new Signal<>();
  private Background.Job searching = () -> {};
  private Background.Job replacing = () -> {};
  private Runnable afterSearch = () -> {};

  public FindViewModel(Workspace workspace, Background background, Status status) {
    this.workspace = workspace;
    this.documents = workspace.documents();
    this.background = background;
    this.status = status;
    Stream.of(query, matchCase, wholeWord, regex)
        .forEach(input -> input.subscribe((before, now) -> search(this::selectNearest)));
    Stream.of(open, wholeWork, documents.active(), workspace.work())
        .forEach(input -> input.subscribe((before, now) -> refresh()));
    documents.changes().listen(document -> refresh());
    documents.caret().subscribe(caret -> summarise());
  }

  public BooleanProperty open() {
    return open;
  }

  /** In the order of the files and of their text; none while the bar is closed. */
  public ObservableValue<List<Span>> matches() {
    return matches;
  }

  /** Fires when a match has been selected, which should be seen but not take the focus. */
  public Signal<Document> selections() {
    return selections;
  }

  /** Opens the search, for the selected text if that is within a line. */
  void start(boolean inWholeWork) {
    wholeWork.set(inWholeWork);
    open.set(true);
    documents
        .active()
        .get()
        .filter(document -> indexOfSelected() < 0)
        .map(FindViewModel::selectedText)
        .filter(text -> !text.isEmpty() && !text.contains("\n"))
        .ifPresent(query::set);
  }

  /** To the next match or, with -1, the one before; round from the end to the start. */
  void step(int direction) {
    open.set(true);
    search(
        () -> {
          int current = indexOfSelected();
          int next = current >= 0 ? current + direction : firstAhead() + Math.min(0, direction);
          if (!matches.get().isEmpty()) {
            select(matches.get().get(Math.floorMod(next, matches.get().size())));
          }
        });
  }

  /** Replaces the selected match and goes on to the next. */
  void replace() {
    Optional<Document> document = documents.active().get();
    if (document.isEmpty()) {
      return;
    }
    Caret caret = document.get().caret().get();
    withEdits(
        List.of(sourceOf(document.get())),
        edits -> {
          edits.values().stream()
              .flatMap(List::stream)
              .filter(edit -> edit.start() == caret.start() && edit.end() == caret.end())
              .forEach(
                  edit -> {
                    document.get().edit(List.of(edit));
                    document
                        .get()
                        .caret()
                        .set(Caret.at(edit.start() + edit.replacement().length()));
                  });
          step(1);
        });
  }

  void replaceAll() {
    withEdits(
        files(),
        edits ->
            documents
                .history()
                .asOneStep(
                    "Replace All",
                    () -> {
                      int count = 0;
                      int files = 0;
                      for (Map.Entry<SourceFile, List<TextEdit>> file : edits.entrySet()) {
                        Optional<Document> unchanged =
                            documents
                                .open(file.getKey().path())
                                .filter(it -> sourceOf(it).equals(file.getKey()));
                        if (unchanged.isPresent()) {
                          unchanged.get().edit(file.getValue());
                          count += file.getValue().size();
                          files++;
                        }
                      }
                      status.say(
                          "Replaced "
                              + counted(count)
                              + (files > 1 ? " in " + files + " files." : "."));
                    }));
  }

  void select(Span match) {
    documents
        .open(match.path())
        .ifPresent(
            document -> {
              int length = document.text().getValue().length();
              document.caret().set(new Caret(match.start(), match.end()).within(length));
              documents.active().set(Optional.of(document));
              selections.send(document);
            });
  }

  /** The match's file, as short as the work's folder allows, and its line. */
  String placeOf(Span match) {
    Path file = match.path();
    Path shown =
        workspace
            .root()
            .getValue()
            .filter(root -> file.startsWith(root) && !file.equals(root))
            .map(root -> root.relativize(file))
            .orElse(file.getFileName());
    return shown + ":" + match.line();
  }

  private void withEdits(List<SourceFile> files, Consumer<Map<SourceFile, List<TextEdit>>> use) {
    Search search = currentSearch();
    String text = replacement.get();
    replacing.cancel();
    replacing =
        run(
            () -> {
              Map<SourceFile, List<TextEdit>> edits = new LinkedHashMap<>();
              for (SourceFile file : files) {
                edits.put(file, search.replacing(file.text(), text));
              }
              edits.values().removeIf(List::isEmpty);
              return edits;
            },
            edits -> {
              if (edits.keySet().stream().allMatch(this::isCurrent)) {
                use.accept(edits);
              }
            });
  }

  private boolean isCurrent(SourceFile file) {
    return documents.find(file.path()).map(FindViewModel::sourceOf).orElse(file).equals(file);
  }

  private void refresh() {
    search(afterSearch);
  }

  private void search(Runnable then) {
    searching.cancel();
    problem.set("");
    if (!open.get() || query.get().isEmpty()) {
      afterSearch = () -> {};
      show(List.of());
      return;
    }
    afterSearch = then;
    Search search = currentSearch();
    List<SourceFile> files = files();
    searching =
        run(
            () -> {
              List<Span> found = new ArrayList<>();
              for (SourceFile file : files) {
                found.addAll(search.in(file));
              }
              return found;
            },
            found -> {
              afterSearch = () -> {};
              show(found);
              then.run();
            });
  }

  private <T> Background.Job run(Callable<T> work, Consumer<T> onResult) {
    return background.run(
        work,
        onResult,
        failure -> {
          if (!(failure instanceof Search.Invalid)) {
            throw new IllegalStateException(failure);
          }
          show(List.of());
          problem.set(failure.getMessage());
        });
  }

  private void show(List<Span> found) {
    if (!found.equals(matches.get())) {
      matches.set(found);
    }
    summarise();
  }

  private void summarise() {
    int count = matches.get().size();
    int current = indexOfSelected();
    summary.set(
        query.get().isEmpty()
            ? ""
            : current >= 0 ? (current + 1) + " of " + count : counted(count));
  }

  private void selectNearest() {
    if (!wholeWork.get() && !matches.get().isEmpty()) {
      select(matches.get().get(firstAhead() % matches.get().size()));
    }
  }

  private int indexOfSelected() {
    int index = firstAhead();
    return documents
        .active()
        .get()
        .filter(document -> index < matches.get().size())
        .filter(
            document -> {
              Span match = matches.get().get(index);
              Caret caret = document.caret().get();
              return match.path().equals(document.path())
                  && match.start() == caret.start()
                  && match.end() == caret.end();
            })
        .map(document -> index)
        .orElse(-1);
  }

  /** The first match from the caret on in its file; after that file's last, the next file's. */
  private int firstAhead() {
    Optional<Document> document = documents.active().get();
    List<Span> all = matches.get();
    int ahead = 0;
    for (int index = 0; index < all.size() && document.isPresent(); index++) {
      if (all.get(index).path().equals(document.get().path())) {
        if (all.get(index).start() >= document.get().caret().get().start()) {
          return index;
        }
        ahead = index + 1;
      }
    }
    return ahead;
  }

  private List<SourceFile> files() {
    Map<Path, SourceFile> files = new LinkedHashMap<>();
    if (wholeWork.get()) {
      workspace.work().getValue().stream()
          .flatMap(work -> work.files().stream())
          .map(file -> documents.find(file.path()).map(FindViewModel::sourceOf).orElse(file))
          .forEach(file -> files.put(file.path(), file));
    }
    documents.active().get().ifPresent(it -> files.putIfAbsent(it.path(), sourceOf(it)));
    return List.copyOf(files.values());
  }

  private Search currentSearch() {
    return new Search(query.get(), matchCase.get(), wholeWord.get(), regex.get());
  }

  private static SourceFile sourceOf(Document document) {
    return new SourceFile(document.path(), document.text().getValue());
  }

  private static String selectedText(Document document) {
    String text = document.text().getValue();
    Caret caret = document.caret().get().within(text.length());
    return text.substring(caret.start(), caret.end());
  }

  private static String counted(int count) {
    return count == 1 ? "1 match" : (count == 0 ? "no" : count) + " matches";
  }
}
