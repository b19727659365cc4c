package lydown.ui.preview;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import lydown.engraving.Engraver;
import lydown.preview.live.LivePages;
import lydown.preview.live.PageDraft;
import lydown.ui.state.Background;
import lydown.ui.state.Signal;

/**
 * Drafts the pages in view, one draft after another until they show the newest text. A draft that
 * has begun is finished, so that steady typing cannot keep the pages from following.
 */
final class Drafting {
  // About twice what the edited bars take.
  private static final Duration LONGEST_WAIT = Duration.millis(200);

  // A draft that takes this long may hang in the user's code, which the next edit may have mended.
  private static final long PATIENT_NANOS = 8_000_000_000L;

  private final ObservableValue<Boolean> barsBusy;
  private final PauseTransition waiting = new PauseTransition(LONGEST_WAIT);
  private final Background background;
  private final Engraver engraver;
  private final Supplier<Optional<Request>> wanted;
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final Signal<String> begun = new Signal<>();
  private final Signal<Drafted> drafted = new Signal<>();
  private boolean again;
  private Optional<Running> running = Optional.empty();

  private record Running(Preparation state, Background.Job job, long startedNanos) {}

  record Request(LivePages pages, Preparation state, LivePages.Attention attention) {}

  record Drafted(LivePages pages, LivePages.View view) {}

  Drafting(
      Background background,
      Engraver engraver,
      Supplier<Optional<Request>> wanted,
      ObservableValue<Boolean> barsBusy) {
    this.barsBusy = barsBusy;
    this.background = background;
    this.engraver = engraver;
    this.wanted = wanted;
    waiting.setOnFinished(event -> next());
    barsBusy.addListener(
        (observed, before, now) -> {
          if (!now && waiting.getStatus() == Animation.Status.RUNNING) {
            waiting.stop();
            next();
          }
        });
  }

  ObservableValue<Boolean> busy() {
    return busy;
  }

  /** Fires with the section that a draft is begun for. */
  Signal<String> begun() {
    return begun;
  }

  Signal<Drafted> drafted() {
    return drafted;
  }

  /** Looks whether a draft is needed, now or after the present one. */
  void look() {
    again = true;
    if (running.filter(this::isStuck).isPresent()) {
      running.get().job().cancel();
      next();
    } else if (busy.get()) {
      return;
    } else if (barsBusy.getValue()) {
      busy.set(true);
      waiting.playFromStart();
    } else {
      next();
    }
  }

  private boolean isStuck(Running draft) {
    return System.nanoTime() - draft.startedNanos() > PATIENT_NANOS
        && wanted.get().filter(request -> request.state().equals(draft.state())).isEmpty();
  }

  private void next() {
    Optional<Request> request = again ? wanted.get() : Optional.empty();
    again = false;
    running = request.map(it -> new Running(it.state(), start(it), System.nanoTime()));
    busy.set(running.isPresent());
  }

  private Background.Job start(Request request) {
    return background.runYielding(
        () -> draft(request),
        made -> {
          again |= made.isPresent();
          made.ifPresent(drafted::send);
          next();
        },
        fault -> {
          again = false;
          next();
          throw new IllegalStateException("A draft could not be made", fault);
        });
  }

  private Optional<Drafted> draft(Request request) throws InterruptedException {
    Preparation.Ready ready = request.state().get();
    LivePages pages = request.pages();
    Optional<PageDraft> draft =
        ready
            .basis()
            .filter(it -> !ready.broken())
            .flatMap(it -> pages.nextDraft(it, request.attention()));
    if (draft.isEmpty()) {
      return Optional.empty();
    }
    background.onFx(() -> begun.send(draft.get().section()));
    pages.finish(draft.get(), draft.get().engrave(engraver));
    return Optional.of(new Drafted(pages, pages.view()));
  }
}
