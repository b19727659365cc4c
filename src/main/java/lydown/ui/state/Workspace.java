package lydown.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.text.Diagnostic;
import lydown.text.Echoes;
import lydown.text.Span;
import lydown.ui.document.Document;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import lydown.work.include.PackageCode;

/** The open work, read again in the background after every edit, and what panels share about it. */
public final class Workspace {
  private static final int LONG_TEXT = 10_000;
  private static final Place NO_PLACE = new Place(null, null);

  private final TypingPace pace = new TypingPace(this::catchUp);
  private final Documents documents;
  private final Trust trust;
  private final Background.Lane loading;
  private final Background.Lane checking;
  private final ObjectProperty<Optional<Path>> root = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Work>> work = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Work>> typed = new SimpleObjectProperty<>(Optional.empty());
  private final BooleanBinding hasWork =
      Bindings.createBooleanBinding(() -> work.get().isPresent(), work);
  private final BooleanProperty trusted = new SimpleBooleanProperty(true);
  private final BooleanProperty checked = new SimpleBooleanProperty();
  private final ObjectProperty<Place> place = new SimpleObjectProperty<>(NO_PLACE);
  private final StringProperty edition = new SimpleStringProperty("");
  private final ObjectProperty<Selection> previewed = new SimpleObjectProperty<>(Selection.score());
  private final ObjectProperty<List<Diagnostic>> compilerProblems =
      new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Diagnostic>> engraverProblems =
      new SimpleObjectProperty<>(List.of());
  private final ObservableValue<List<Diagnostic>> diagnostics =
      Bindings.createObjectBinding(
          () ->
              Stream.concat(
                      compilerProblems.get().stream(),
                      Echoes.without(engraverProblems.get(), compilerProblems.get()).stream())
                  .distinct()
                  .toList(),
          compilerProblems,
          engraverProblems);
  private final ObjectProperty<List<Span>> playing = new SimpleObjectProperty<>(List.of());
  private final Signal<Span> playFrom = new Signal<>();
  private final Signal<Audition> auditions = new Signal<>();
  private final Signal<NoteClick> noteClicks = new Signal<>();
  private final Signal<Path> openRequests = new Signal<>();
  private final Signal<Path> importRequests = new Signal<>();
  private final Signal<String> installRequests = new Signal<>();
  private final FirstPageWait firstPage = new FirstPageWait();
  private final PackageCode packages;
  private WorkLoader loader;
  private final List<Waiting> waiting = new ArrayList<>();
  private long openings;
  private long loads;
  private long delivered;
  private boolean behind;
  private boolean unchecked;
  private List<Span> ownCode = List.of();

  private record Waiting(long load, Consumer<Work> step) {}

  private record Loaded(Work work, List<Span> ownCode) {
    static Loaded of(Work work) {
      // The panels ask for the outlines on the JavaFX thread, and should find them made.
      var unused = work.movements();
      return new Loaded(work, work.ownCode());
    }
  }

  private record Hasty(Loaded loaded, Cost cost) {}

  public Workspace(Documents documents, Trust trust, Background background, PackageCode packages) {
    this.packages = packages;
    loader = new WorkLoader(packages);
    this.documents = documents;
    this.trust = trust;
    this.loading = background.yieldingLane();
    this.checking = background.yieldingLane();

    documents.changes().listen(this::followEdit);
    documents.caret().addListener((observed, before, caret) -> locateCaret());
    documents.active().addListener((observed, before, active) -> locateCaret());
    trust.folders().addListener((observed, before, folders) -> trusted.set(mayRun()));
  }

  public Documents documents() {
    return documents;
  }

  public Trust trust() {
    return trust;
  }

  /** The preview begins and ends it. */
  public FirstPageWait firstPage() {
    return firstPage;
  }

  /** Opens a file or folder as File > Open does, asking first about unsaved text. */
  public void open(Path path) {
    openRequests.send(path);
  }

  public Signal<Path> openRequests() {
    return openRequests;
  }

  /** Files of another format that the user has opened or dropped. */
  public Signal<Path> importRequests() {
    return importRequests;
  }

  /** Runs the step once the work has been read as its files are now, unless it is closed first. */
  public void whenLoaded(Consumer<Work> step) {
    if (delivered == loads || behind) {
      reload();
    }
    waiting.add(new Waiting(loads, step));
  }

  /** Turns to another work, or to none, and forgets all about the present one. */
  public void switchTo(Optional<Path> path) {
    openings++;
    documents.history().clear();
    waiting.clear();
    loader = new WorkLoader(packages);
    ownCode = List.of();
    work.set(Optional.empty());
    typed.set(Optional.empty());
    trusted.set(true);
    checked.set(false);
    compilerProblems.set(List.of());
    engraverProblems.set(List.of());
    playing.set(List.of());
    place.set(NO_PLACE);
    edition.set("");
    root.set(path);
    reload();
  }

  /** The open work's folder or only file. When it changes, drop what belongs to the last one. */
  public ObservableValue<Optional<Path>> root() {
    return root;
  }

  /** The newest state, with the unsaved text. It is empty for a moment after the root changes. */
  public ObservableValue<Optional<Work>> work() {
    return work;
  }

  /**
   * Each state of {@link #work}, and between them those that are read hastily while a long file is
   * typed in. Only the preview needs these, and it copes with places in earlier states of a file.
   */
  public ObservableValue<Optional<Work>> typed() {
    return typed;
  }

  public BooleanBinding hasWork() {
    return hasWork;
  }

  /** Reads the work again, as is needed when files, packages or LilyPond have changed. */
  public void reload() {
    loader.filesChanged();
    followTyping();
  }

  /** Whether LilyPond may be run on {@link #work}. It turns false before such a work appears. */
  public ObservableValue<Boolean> trusted() {
    return trusted;
  }

  /** Whether LilyPond may be run, after asking the user if need be. */
  public boolean requestTrust() {
    if (!trusted.get()) {
      root.get().ifPresent(path -> trust.ask(path, ownCode));
    }
    return trusted.get();
  }

  /** The movement and part that the caret is in. */
  public ObservableValue<Place> place() {
    return place;
  }

  /** The chosen edition; empty for none. */
  public StringProperty edition() {
    return edition;
  }

  /** What the preview shows, with its movements and edition. The preview sets it. */
  public ObjectProperty<Selection> previewed() {
    return previewed;
  }

  /** The compiler's findings, which follow when typing pauses, and then the engraver's. */
  public ObservableValue<List<Diagnostic>> diagnostics() {
    return diagnostics;
  }

  /** False until the work has first been checked, when no diagnostics do not mean no problems. */
  public ObservableValue<Boolean> checked() {
    return checked;
  }

  /** What LilyPond and the packages had to say. The preview sets it. */
  public ObjectProperty<List<Diagnostic>> engraverProblems() {
    return engraverProblems;
  }

  /** The notes that are sounding. Playback sets it; the editor and the preview follow. */
  public ObjectProperty<List<Span>> playing() {
    return playing;
  }

  /** Asks playback to start at the note that is written here. */
  public Signal<Span> playFrom() {
    return playFrom;
  }

  /** Asks playback to sound some keys. */
  public Signal<Audition> auditions() {
    return auditions;
  }

  /** The preview sends these. */
  public Signal<NoteClick> noteClicks() {
    return noteClicks;
  }

  /** Asks for a package or a LilyPond to be installed, by its reference. */
  public Signal<String> installRequests() {
    return installRequests;
  }

  // A key is drawn first: on two cores the reading would take half its processor time.
  private void followEdit(Document document) {
    behind = true;
    pace.keyTyped(isLong(document));
    if (document.isTyping()) {
      NextFrame.afterDrawing(() -> readEdited(document));
    } else {
      readEdited(document);
    }
  }

  // All that the panels work out from a long file would make quick typing stutter, so they get it
  // after the last key of a run.
  private void readEdited(Document document) {
    if (!isLong(document)) {
      catchUp();
    } else if (behind && !pace.isResting()) {
      root.get().ifPresent(this::loadHastily);
    }
  }

  private static boolean isLong(Document document) {
    return document.text().getValue().length() > LONG_TEXT;
  }

  private void loadHastily(Path path) {
    long opening = openings;
    WorkLoader reader = loader;
    Map<Path, String> unsaved = documents.unsavedTexts();
    loading.run(
        () -> {
          Cost start = Cost.soFar();
          return new Hasty(Loaded.of(reader.loadHastily(path, unsaved)), Cost.soFar().since(start));
        },
        hasty -> {
          pace.readingTook(hasty.cost());
          if (opening == openings && work.get().isPresent()) {
            publish(hasty.loaded(), List.of(typed));
          }
        });
  }

  private void catchUp() {
    if (behind) {
      followTyping();
    } else {
      checkInLull();
    }
  }

  private void followTyping() {
    behind = false;
    root.get().ifPresent(this::load);
  }

  private void load(Path path) {
    long opening = openings;
    long load = ++loads;
    WorkLoader reader = loader;
    Map<Path, String> unsaved = documents.unsavedTexts();
    loading.run(
        () -> Loaded.of(reader.loadTyped(path, unsaved)),
        loaded -> {
          delivered = load;
          if (opening == openings) {
            publish(loaded, List.of(work, typed));
            unchecked = true;
            checkInLull();
            List<Waiting> due = waiting.stream().filter(waiter -> waiter.load() <= load).toList();
            waiting.removeAll(due);
            due.forEach(waiter -> waiter.step().accept(loaded.work()));
          }
        });
  }

  private void publish(Loaded loaded, List<ObjectProperty<Optional<Work>>> states) {
    // No listener may ever see a trusted flag beside a work that it was not meant for.
    ownCode = loaded.ownCode();
    trusted.set(trusted.get() && mayRun());
    states.forEach(state -> state.set(Optional.of(loaded.work())));
    trusted.set(mayRun());
    locateCaret();
  }

  // A bar that is half typed has problems, which would come and go with each key.
  private void checkInLull() {
    if (unchecked && !pace.isTyping()) {
      unchecked = false;
      long opening = openings;
      work.get().ifPresent(loaded -> firstPage.thenRun(() -> check(loaded, opening)));
    }
  }

  private void check(Work loaded, long opening) {
    checking.run(
        loaded::diagnostics,
        found -> {
          if (opening == openings) {
            if (!found.equals(compilerProblems.get())) {
              compilerProblems.set(found);
            }
            checked.set(true);
          }
        });
  }

  private boolean mayRun() {
    return ownCode.isEmpty() || root.get().filter(trust::covers).isPresent();
  }

  private void locateCaret() {
    Place found =
        documents
            .active()
            .get()
            .flatMap(
                document ->
                    work.get()
                        .map(
                            now -> now.placeOf(document.path(), document.caret().get().position())))
            .orElse(NO_PLACE);
    if (!found.equals(place.get())) {
      place.set(found);
    }
  }
}
