package lydown.ui.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import lydown.cache.EngravingCache;
import lydown.engraving.Engraver;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.preview.FileCaret;
import lydown.preview.KeptPrints;
import lydown.preview.live.Leaves;
import lydown.preview.live.LivePages;
import lydown.preview.live.PageName;
import lydown.text.Diagnostic;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import org.jspecify.annotations.Nullable;

/** Keeps the pages up with the text: by drafts after each key, and in truth after a pause. */
final class PagesViewModel {
  // In milliseconds. The longer the true layout takes, the surer we want to be that typing is over.
  private static final double LEAST_PAUSE = 350;
  private static final double PAUSE_FOR_EACH_PAGE = 50;
  private static final double LONGEST_PAUSE = 1500;

  private record Survey(
      Preparation.Ready ready, Optional<LivePages.Progress> progress, LivePages.View view) {}

  private record Running(LivePages.Task task, Background.Job job) {}

  private final Workspace workspace;
  private final Background background;
  private final Status status;
  private final Packages packages;
  private final Engraver engraver;
  private final Drafting drafting;
  private final Background.Lane surveying;
  private final PauseTransition pause = new PauseTransition();
  private final KeptPrints kept;
  private final ObjectProperty<Leaves> leaves = new SimpleObjectProperty<>(Leaves.NONE);
  private final ObjectProperty<List<PageName>> inView = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Condition> condition =
      new SimpleObjectProperty<>(Condition.ENGRAVING);
  private final ObjectProperty<List<Setup.Unmet>> unmet = new SimpleObjectProperty<>(List.of());

  private LivePages pages;
  private Optional<Preparation> state = Optional.empty();

  private long edits;
  private long shown;
  private double bookPages;
  private boolean surveyDue;
  private boolean toldOfFallback;
  private Optional<LivePages.Task> due = Optional.empty();
  private @Nullable Running running;
  private Status.@Nullable Activity activity;

  /** A draft lets the edited bars go first, while they are busy. */
  PagesViewModel(
      Services services,
      EngravingCache cache,
      Engraver forLayout,
      Engraver forDrafts,
      ObservableValue<Boolean> barsBusy) {
    this.workspace = services.workspace();
    this.background = services.background();
    this.status = services.status();
    this.packages = services.packages();
    this.engraver = forLayout;
    this.drafting = new Drafting(background, forDrafts, this::draftRequest, barsBusy);
    this.surveying = background.yieldingLane();
    this.kept = new KeptPrints(cache);
    this.pages = new LivePages(kept);
    pause.setOnFinished(event -> proceed());
    drafting.busy().addListener((observed, before, busy) -> proceed());
    drafting.drafted().listen(draft -> show(draft.pages(), draft.view()));
    drafting.begun().listen(this::dropOutdated);
    inView.addListener((observed, before, now) -> drafting.look());
    services.documents().changes().listen(document -> engraver.standAside());
    services.documents().caret().addListener((observed, before, now) -> caretMoved());
    workspace.root().addListener((observed, before, root) -> open(root));
    workspace.previewed().addListener((observed, before, selection) -> startAfresh());
    workspace.trusted().addListener((observed, before, trusted) -> prepare(false));
    workspace.typed().addListener((observed, before, work) -> prepare(!pages.isNew()));
  }

  ObservableValue<Leaves> leaves() {
    return leaves;
  }

  /** The view sets it. */
  ObjectProperty<List<PageName>> inView() {
    return inView;
  }

  ObservableValue<Condition> condition() {
    return condition;
  }

  /** The packages that the previewed book asks for in vain. */
  ObservableValue<List<Setup.Unmet>> unmet() {
    return unmet;
  }

  void close() {
    pause.stop();
    state = Optional.empty();
    stop();
  }

  private void open(Optional<Path> root) {
    startAfresh();
    root.ifPresent(any -> workspace.firstPage().begin());
  }

  private void startAfresh() {
    stop();
    pages = new LivePages(kept);
    shown = 0;
    bookPages = 0;
    leaves.set(Leaves.NONE);
    report(List.of(), List.of());
    condition.set(Condition.ENGRAVING);
    prepare(false);
  }

  private void prepare(boolean typing) {
    Optional<Work> work = workspace.typed().getValue();
    state =
        work.filter(any -> workspace.trusted().getValue())
            .map(it -> new Preparation(++edits, it, workspace.previewed().get(), packages));
    pause.stop();
    due = Optional.empty();
    surveyDue = state.isPresent();
    if (state.isEmpty()) {
      stop();
      condition.set(work.isEmpty() ? Condition.ENGRAVING : Condition.UNTRUSTED);
      work.ifPresent(untrusted -> workspace.firstPage().end());
    } else if (typing) {
      double millis = LEAST_PAUSE + PAUSE_FOR_EACH_PAGE * bookPages;
      pause.setDuration(Duration.millis(Math.min(millis, LONGEST_PAUSE)));
      pause.playFromStart();
    }
    // Others hear of a new work after us: the selector may choose other movements of it.
    background.onFx(typing ? drafting::look : this::proceed);
  }

  /** Until the true layout is there, the caret may go where there is no page yet. */
  private void caretMoved() {
    if (running != null) {
      drafting.look();
    }
  }

  private Optional<Drafting.Request> draftRequest() {
    String movement = Objects.requireNonNullElse(workspace.place().getValue().movement(), "");
    return state.map(
        it -> {
          FileCaret caret = Carets.near(it.work(), workspace.documents());
          return new Drafting.Request(
              pages, it, new LivePages.Attention(caret, movement, inView.get()));
        });
  }

  /** The true layout waits for the pause, and for the drafts. */
  private void proceed() {
    if (drafting.busy().getValue() || pause.getStatus() == Animation.Status.RUNNING) {
      return;
    } else if (surveyDue) {
      surveyDue = false;
      state.ifPresent(this::survey);
    } else {
      due.ifPresent(this::engrave);
      due = Optional.empty();
    }
  }

  /** With no good pages to keep, what can be understood of a broken text is better than none. */
  private void survey(Preparation wanted) {
    LivePages these = pages;
    boolean blank = leaves.get().pages().isEmpty();
    surveying.run(
        () -> {
          Preparation.Ready ready = wanted.get();
          Optional<LivePages.Progress> progress =
              ready.basis().filter(basis -> blank || !ready.broken()).map(these::update);
          return new Survey(ready, progress, these.view());
        },
        survey -> {
          show(these, survey.view());
          survey.progress().ifPresent(progress -> bookPages = progress.pages());
          if (state.equals(Optional.of(wanted))) {
            follow(survey);
          }
          drafting.look();
        });
  }

  private void show(LivePages of, LivePages.View view) {
    if (of.equals(pages) && view.number() > shown) {
      shown = view.number();
      leaves.set(view.leaves());
    }
  }

  private void follow(Survey survey) {
    if (leaves.get().pages().isEmpty()) {
      // Whatever comes has to be engraved first, which leaves a processor free.
      workspace.firstPage().end();
    }
    Preparation.Ready ready = survey.ready();
    List<Diagnostic> found =
        survey.progress().map(LivePages.Progress::diagnostics).orElse(List.of());
    report(ready.setup().unmet(), ready.broken() ? List.of() : found);
    due = survey.progress().flatMap(LivePages.Progress::next);
    if (due.isPresent()) {
      double done = survey.progress().orElseThrow().done();
      if (activity == null) {
        activity = status.begin("Engraving");
      }
      activity.progress().set(done > 0 ? done : -1);
      condition.set(Condition.ENGRAVING);
      return;
    }
    stop();
    if (ready.basis().isEmpty()) {
      condition.set(Condition.NO_LILYPOND);
    } else {
      condition.set(
          ready.broken() || Diagnostic.anyError(found) ? Condition.BROKEN : Condition.CURRENT);
    }
  }

  private void report(List<Setup.Unmet> missing, List<Diagnostic> fromLilyPond) {
    unmet.set(missing);
    List<Diagnostic> all = new ArrayList<>(missing.stream().map(Setup.Unmet::warning).toList());
    all.addAll(fromLilyPond);
    if (!all.equals(workspace.engraverProblems().get())) {
      workspace.engraverProblems().set(List.copyOf(all));
    }
  }

  /** A draft after an edit shows that its section has changed since the running job began. */
  private void dropOutdated(String section) {
    if (surveyDue && running != null && running.task().section().equals(section)) {
      cancel();
    }
    engraver.standAside();
  }

  private void engrave(LivePages.Task task) {
    if (running != null && running.task().order().equals(task.order())) {
      return;
    }
    cancel();
    LivePages these = pages;
    Background.Job job =
        background.run(
            () -> {
              these.engrave(task, engraver);
              return engraver.fallbackNotice();
            },
            this::engraved);
    running = new Running(task, job);
  }

  private void engraved(Optional<String> fallback) {
    running = null;
    if (fallback.isPresent() && !toldOfFallback) {
      toldOfFallback = true;
      status.warn(fallback.get());
    }
    surveyDue = true;
    proceed();
  }

  private void cancel() {
    if (running != null) {
      running.job().cancel();
      running = null;
    }
  }

  private void stop() {
    cancel();
    due = Optional.empty();
    if (activity != null) {
      activity.end();
      activity = null;
    }
  }
}
