package lydown.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import lydown.engraving.Engraver;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.preview.LivePages;
import lydown.preview.RecentEngravings;
import lydown.text.Diagnostic;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import org.jspecify.annotations.Nullable;

/** Keeps the full pages up with the text, after each pause in typing. */
final class PagesViewModel {
  private static final Duration TYPING_PAUSE = Duration.millis(350);

  private record Plan(Setup setup, boolean broken, Optional<LivePages.State> state) {}

  private record Running(LivePages.Task task, Background.Job job) {}

  private final Workspace workspace;
  private final Background background;
  private final Status status;
  private final Packages packages;
  private final Engraver engraver;
  private final Background.Lane planning;
  private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
  private final RecentEngravings archive = new RecentEngravings();
  private final ObjectProperty<Leaves> leaves = new SimpleObjectProperty<>(Leaves.NONE);
  private final ObjectProperty<Condition> condition =
      new SimpleObjectProperty<>(Condition.ENGRAVING);
  private final ObjectProperty<List<Setup.Unmet>> unmet = new SimpleObjectProperty<>(List.of());
  private LivePages proofs = new LivePages(archive);
  private long edits;
  private boolean toldOfFallback;
  private @Nullable Running running;
  private Status.@Nullable Activity activity;

  PagesViewModel(Services services, Engraver engraver) {
    this.workspace = services.workspace();
    this.background = services.background();
    this.status = services.status();
    this.packages = services.packages();
    this.engraver = engraver;
    this.planning = background.lane();
    pause.setOnFinished(event -> plan());
    services.documents().changes().listen(document -> engraver.standAside());
    workspace.root().addListener((observed, before, root) -> startAfresh());
    workspace.previewed().addListener((observed, before, selection) -> startAfresh());
    workspace.trusted().addListener((observed, before, trusted) -> plan());
    workspace.work().addListener((observed, before, work) -> edited(before.isPresent()));
  }

  ObservableValue<Leaves> leaves() {
    return leaves;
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
    stop();
  }

  private void startAfresh() {
    stop();
    proofs = new LivePages(archive);
    leaves.set(Leaves.NONE);
    report(List.of(), List.of());
    condition.set(Condition.ENGRAVING);
    plan();
  }

  private void edited(boolean typing) {
    edits++;
    if (typing) {
      pause.playFromStart();
    } else {
      plan();
    }
  }

  private void plan() {
    pause.stop();
    long edit = ++edits;
    Optional<Work> work = workspace.work().getValue();
    if (work.isEmpty() || !workspace.trusted().getValue()) {
      stop();
      condition.set(work.isEmpty() ? Condition.ENGRAVING : Condition.UNTRUSTED);
      return;
    }
    Selection selection = workspace.previewed().get();
    String urgent = workspace.place().getValue().movement();
    LivePages these = proofs;
    boolean blank = leaves.get().pages().isEmpty();
    planning.run(
        () -> plan(work.get(), selection, these, urgent, blank),
        plan -> {
          if (edit == edits) {
            follow(plan);
          }
        });
  }

  /** With no good pages to keep, what can be understood of a broken text is better than none. */
  private Plan plan(
      Work work, Selection selection, LivePages these, @Nullable String urgent, boolean blank) {
    Compilation compiled = work.compile(selection);
    Setup setup = packages.setUp(compiled.book(), work.root());
    Optional<LivePages.State> state =
        setup
            .lilyPond()
            .filter(lilyPond -> blank || !compiled.hasErrors())
            .map(it -> these.update(compiled.book(), setup.options(), it, work.root(), urgent));
    return new Plan(setup, compiled.hasErrors(), state);
  }

  private void follow(Plan plan) {
    List<Diagnostic> found = plan.state().map(LivePages.State::diagnostics).orElse(List.of());
    report(plan.setup().unmet(), plan.broken() ? List.of() : found);
    plan.state().ifPresent(state -> leaves.set(new Leaves(state.locator(), state.sections())));
    Optional<LivePages.Task> next = plan.state().flatMap(LivePages.State::next);
    if (next.isPresent()) {
      engrave(next.get(), plan.state().orElseThrow().done());
      condition.set(Condition.ENGRAVING);
      return;
    }
    stop();
    if (plan.setup().lilyPond().isEmpty()) {
      condition.set(Condition.NO_LILYPOND);
    } else {
      condition.set(
          plan.broken() || Diagnostic.anyError(found) ? Condition.BROKEN : Condition.CURRENT);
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

  private void engrave(LivePages.Task task, double done) {
    if (activity == null) {
      activity = status.begin("Engraving");
    }
    activity.progress().set(done > 0 ? done : -1);
    if (running != null && running.task().order().equals(task.order())) {
      return;
    }
    cancel();
    LivePages these = proofs;
    Background.Job job =
        background.run(
            () -> {
              these.finish(task, task.order().engrave(engraver, task.source()));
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
    if (pause.getStatus() != Animation.Status.RUNNING) {
      plan();
    }
  }

  private void cancel() {
    if (running != null) {
      running.job().cancel();
      running = null;
    }
  }

  private void stop() {
    cancel();
    if (activity != null) {
      activity.end();
      activity = null;
    }
  }
}
