package lydown.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import lydown.engraving.Engraver;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.cut.BarRange;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.preview.EditedBars;
import lydown.preview.FileCaret;
import lydown.preview.Order;
import lydown.preview.Print;
import lydown.preview.Strip;
import lydown.preview.live.Leaves;
import lydown.text.Span;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Signal;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.PartOutline;

/** Engraves the bars around the caret after each edit, with the changed notes coloured. */
final class BarsViewModel {
  /** The order and {@code plain} are without colours, so that they tell whether music changed. */
  private record Draft(
      EditedBars passage, Strip strip, Order order, LilyPondSource plain, LilyPondSource coloured) {
    boolean hasColour() {
      return !coloured.text().equals(plain.text());
    }
  }

  private record Plan(Optional<EditedBars> passage, Optional<Draft> draft) {}

  private record Shown(Draft draft, Print print) {}

  private record Running(Draft draft, Background.Job job, long startedNanos) {}

  // Bars that take this long may hang in the user's code, which the next edit may have mended.
  private static final long PATIENT_NANOS = 2_000_000_000L;

  private final Workspace workspace;
  private final Background background;
  private final Packages packages;
  private final Engraver engraver;
  private final Background.Lane planning;
  private final BooleanProperty enabled = new SimpleBooleanProperty(true);
  private final ObjectProperty<Optional<BarRange>> range =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableSet<String> context = FXCollections.observableSet();
  private final ObjectProperty<Leaves> leaves = new SimpleObjectProperty<>(Leaves.NONE);
  private final StringProperty title = new SimpleStringProperty("");
  private final StringProperty remark = new SimpleStringProperty("");
  private final BooleanProperty holdsCaret = new SimpleBooleanProperty(true);
  private final Signal<Boolean> rangeRequests = new Signal<>();
  private final ObjectProperty<Bounds> room =
      new SimpleObjectProperty<>(new BoundingBox(0, 0, 0, 0));
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private Optional<Draft> waiting = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private Optional<Running> running = Optional.empty();
  private long requests;
  private long answered;
  private boolean due;

  BarsViewModel(Services services, Engraver engraver) {
    this.workspace = services.workspace();
    this.background = services.background();
    this.packages = services.packages();
    this.engraver = engraver;
    this.planning = background.yieldingLane();
    workspace.root().addListener((observed, before, root) -> startAfresh());
    workspace.typed().addListener((observed, before, work) -> plan(true));
    List.of(
            workspace.trusted(),
            workspace.edition(),
            services.documents().caret(),
            services.documents().active(),
            enabled,
            room,
            range)
        .forEach(cause -> cause.addListener((observed, before, now) -> planSoon()));
    context.addListener((InvalidationListener) changed -> planSoon());
  }

  BooleanProperty enabled() {
    return enabled;
  }

  /** The size of the view, which sets it. */
  ObjectProperty<Bounds> room() {
    return room;
  }

  /** Whether newer bars are on their way. */
  ObservableValue<Boolean> busy() {
    return busy;
  }

  /** Empty to follow the caret. */
  ObjectProperty<Optional<BarRange>> range() {
    return range;
  }

  /** Fires when the user wants to type a range. */
  Signal<Boolean> rangeRequests() {
    return rangeRequests;
  }

  /** The names of the parts to show beside the edited one. */
  ObservableSet<String> context() {
    return context;
  }

  /** The parts of the caret's movement. */
  List<PartOutline> parts() {
    String name = workspace.place().getValue().movement();
    return workspace.typed().getValue().stream()
        .flatMap(work -> work.movements().stream())
        .filter(movement -> name == null || movement.name().equals(name))
        .limit(1)
        .flatMap(movement -> movement.parts().stream())
        .toList();
  }

  ObservableValue<Leaves> leaves() {
    return leaves;
  }

  ObservableValue<Boolean> holdsCaret() {
    return holdsCaret;
  }

  /** Which bars of which part are shown. */
  ObservableValue<String> title() {
    return title;
  }

  /** Why they are not the ones wanted; empty if they are. */
  ObservableValue<String> remark() {
    return remark;
  }

  private void startAfresh() {
    answered = requests;
    clear("");
    range.set(Optional.empty());
    context.clear();
  }

  private void clear(String why) {
    cancel();
    shown = Optional.empty();
    leaves.set(Leaves.NONE);
    title.set("");
    remark.set(why);
    tellIfBusy();
  }

  /** One keystroke changes the caret and the text, in either order; the work follows both. */
  private void planSoon() {
    if (!due) {
      due = true;
      background.onFx(() -> plan(false));
    }
  }

  /** A new work is followed even if typing has gone on, or steady typing would show nothing. */
  private void plan(boolean newWork) {
    due = false;
    Optional<Work> work = workspace.typed().getValue();
    if (work.isEmpty() || !enabled.get() || !workspace.trusted().getValue()) {
      answered = requests;
      clear("");
      return;
    } else if (!newWork && Carets.in(work.get(), workspace.documents()).isEmpty()) {
      return;
    }
    long request = ++requests;
    tellIfBusy();
    FileCaret caret = Carets.near(work.get(), workspace.documents());
    Bounds view = room.get();
    var asked =
        new EditedBars.Request(
            work.get(), caret, workspace.edition().get(), Set.copyOf(context), range.get());
    Optional<EditedBars> onScreen = shown.map(it -> it.draft().passage());
    Optional<EditedBars> latest =
        waiting.or(() -> running.map(Running::draft)).map(Draft::passage).or(() -> onScreen);
    planning.run(
        () -> {
          Optional<EditedBars> passage = EditedBars.find(asked, latest);
          return new Plan(passage, passage.flatMap(it -> draft(it, onScreen, work.get(), view)));
        },
        plan -> {
          if (request > answered) {
            answered = request;
            follow(plan);
            tellIfBusy();
          }
        });
  }

  private Optional<Draft> draft(
      EditedBars passage, Optional<EditedBars> onScreen, Work work, Bounds view) {
    if (passage.isBroken()) {
      return Optional.empty();
    }
    Book book = passage.book();
    Setup setup = packages.setUp(book, work.root());
    WriterOptions options = setup.options().asBare();
    Set<Span> changed = onScreen.map(passage::changedSince).orElse(Set.of());
    Strip strip = passage.stripFor(view.getWidth(), view.getHeight());
    LilyPondSource plain = strip.write(book, options);
    LilyPondSource coloured =
        changed.isEmpty() ? plain : strip.write(book, options.highlighting(changed));
    return setup
        .lilyPond()
        .map(it -> Order.of(it, work.root(), plain.text(), options.prelude()))
        .map(order -> new Draft(passage, strip, order, plain, coloured));
  }

  private void follow(Plan plan) {
    holdsCaret.set(plan.passage().filter(EditedBars::holdsCaret).isPresent());
    if (plan.passage().isEmpty()) {
      clear(range.get().isPresent() ? "This movement has no such bars" : "");
    } else if (plan.draft().isEmpty()) {
      remark.set(plan.passage().get().isBroken() ? "Waiting for the error to be mended" : "");
    } else {
      remark.set("");
      engrave(plan.draft().get());
    }
  }

  /** Bars that have been begun are finished and shown, and only then come the newest. */
  private void engrave(Draft draft) {
    // A new last note can look just like the one that it pushed out.
    if (!draft.hasColour()
        && shown.filter(it -> it.draft().order().equals(draft.order())).isPresent()) {
      cancel();
      show(draft, shown.get().print());
      return;
    }
    Running now = running.orElse(null);
    waiting = Optional.empty();
    if (now != null && now.draft().order().equals(draft.order())) {
      running = Optional.of(new Running(draft, now.job(), now.startedNanos()));
    } else if (now != null
        && now.draft().passage().isNear(draft.passage())
        && System.nanoTime() - now.startedNanos() < PATIENT_NANOS) {
      waiting = Optional.of(draft);
    } else {
      cancel();
      Background.Job job =
          background.run(() -> draft.order().engrave(engraver, draft.coloured()), this::engraved);
      running = Optional.of(new Running(draft, job, System.nanoTime()));
    }
  }

  private void engraved(Print print) {
    Draft draft = running.orElseThrow().draft();
    running = Optional.empty();
    remark.set(print.engraving().failed() ? "LilyPond cannot engrave these bars" : remark.get());
    if (!print.engraving().failed()) {
      show(draft, print);
    }
    waiting.ifPresent(
        next -> {
          remark.set("");
          engrave(next);
        });
    tellIfBusy();
  }

  private void tellIfBusy() {
    busy.set(answered < requests || running.isPresent());
  }

  private void show(Draft draft, Print print) {
    shown = Optional.of(new Shown(draft, print));
    String part = draft.passage().partTitle();
    BarRange bars = draft.passage().bars();
    String numbers =
        bars.first() == bars.last()
            ? "Bar " + bars.first()
            : "Bars " + bars.first() + "–" + bars.last();
    title.set(numbers + (part.isBlank() ? "" : " · " + part));
    leaves.set(Leaves.of(draft.strip().pagesOf(print.withSource(draft.plain()))));
  }

  private void cancel() {
    waiting = Optional.empty();
    running.ifPresent(it -> it.job().cancel());
    running = Optional.empty();
  }
}
