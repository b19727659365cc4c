package lydown.ui.playback;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import lydown.music.cut.BarRange;
import lydown.playback.live.Player;
import lydown.playback.performance.Performance;
import lydown.playback.performance.PerformanceTimeline;
import lydown.playback.performance.PlayedBar;
import lydown.playback.performance.Range;
import lydown.playback.performance.TickRange;
import lydown.text.Span;
import lydown.ui.state.Background;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.Selection;
import org.jspecify.annotations.Nullable;

/** Plays what the preview shows, keeps up with edits, and tells the window where the music is. */
final class TransportViewModel {
  private static final Duration FRAME = Duration.millis(33);
  private static final Duration TYPING_PAUSE = Duration.seconds(2);

  final ObjectProperty<Performance> performance = new SimpleObjectProperty<>(Performance.silence());
  final LongProperty position = new SimpleLongProperty();
  final BooleanProperty playing = new SimpleBooleanProperty();
  final BooleanProperty looping = new SimpleBooleanProperty();
  final BooleanProperty metronome = new SimpleBooleanProperty();
  final ObjectProperty<Integer> percent = new SimpleObjectProperty<>(100);

  /** What is looped; empty while nothing is. */
  final ObjectProperty<Optional<TickRange>> loop = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Status status;
  private final Dialogs dialogs;
  private final Player player;
  private final SoundOutput output;
  private final Background.Lane compiling;
  private final Animation follower;
  private final PauseTransition refresher = new PauseTransition(TYPING_PAUSE);
  private @Nullable Programme programme;
  private @Nullable Range loopRange;
  private @Nullable Request request;

  /** What the user has asked for, which waits for the music to be ready. */
  private record Request(Optional<TextPlace> place, Consumer<Optional<Range>> action) {}

  private record Ready(Programme programme, Optional<Range> range) {}

  TransportViewModel(Services services, Player player, SoundOutput output) {
    this.player = player;
    this.output = output;
    workspace = services.workspace();
    status = services.status();
    dialogs = services.dialogs();
    compiling = services.background().lane();
    follower = new javafx.animation.Timeline(new KeyFrame(FRAME, frame -> follow()));
    follower.setCycleCount(Animation.INDEFINITE);
    refresher.setOnFinished(finished -> prepare());
    workspace.root().addListener((observed, before, root) -> forget());
    workspace.work().addListener((observed, before, work) -> musicChanged());
    // The edit's own reading starts it again.
    workspace.documents().changes().listen(document -> refresher.stop());
    workspace.previewed().addListener((observed, before, selection) -> musicChanged());
    workspace.edition().addListener((observed, before, edition) -> musicChanged());
    workspace.playFrom().listen(this::playFrom);
    percent.addListener((observed, before, now) -> player.speed(now / 100.0));
    metronome.addListener((observed, before, on) -> player.metronome(on));
    looping.addListener((observed, before, on) -> loopingChanged(on));
  }

  void playOrPause() {
    if (playing.get()) {
      pause();
    } else {
      ask(Optional.empty(), range -> start());
    }
  }

  void playFromCaret() {
    ask(caret(), this::startAt);
  }

  /** Goes back to the start of the loop or of the music. */
  void stop() {
    request = null;
    player.pause();
    player.seek(loop.get().map(TickRange::start).orElse(0L));
    follow();
    workspace.playing().set(List.of());
    musicChanged();
  }

  /** Goes to the bar that has so many played bars before it. */
  void seekBar(int index) {
    seek(timeline().startOfBar(index));
    showPosition();
  }

  void step(int bars) {
    seekBar((int) timeline().barsAt(position.get()) + bars);
  }

  void askForBarsToLoop() {
    dialogs
        .askText("Loop Bars", "Bars, such as 5-8", "")
        .ifPresent(typed -> ask(Optional.empty(), range -> loopBars(typed.strip())));
  }

  void close() {
    follower.stop();
    refresher.stop();
  }

  private void playFrom(Span span) {
    ask(Optional.of(new TextPlace(span.path(), span.start(), span.start())), this::startAt);
  }

  private void pause() {
    request = null;
    player.pause();
    follow();
  }

  private void startAt(Optional<Range> range) {
    seek(range.map(at -> timeline().tickOf(at.movement(), at.from()).orElse(0)).orElse(0L));
    start();
  }

  private void seek(long tick) {
    if (loop.get().filter(passage -> !passage.contains(tick)).isPresent()) {
      looping.set(false);
    }
    player.seek(tick);
  }

  private void start() {
    Programme ready = programme;
    if (ready == null) {
      return;
    }
    if (ready.obstacle().isPresent()) {
      status.warn(ready.obstacle().get());
      return;
    }
    if (ready.hasErrors()) {
      status.warn("The text has errors, so some of the music may be missing.");
    }
    playing.set(true);
    output.whenConnected(
        () -> {
          if (playing.get()) {
            player.play();
            follower.play();
            follow();
          }
        },
        problem -> {
          playing.set(false);
          dialogs.inform("The music cannot be heard", problem);
        });
  }

  private void follow() {
    if (player.isPlaying()) {
      showPosition();
      return;
    }
    follower.stop();
    playing.set(false);
    position.set(player.position());
    if (position.get() == 0) {
      workspace.playing().set(List.of());
    }
  }

  private void showPosition() {
    position.set(player.position());
    List<Span> notes = timeline().notesAt(position.get());
    if (!notes.equals(workspace.playing().get())) {
      workspace.playing().set(notes);
    }
  }

  /** Turned on, it loops the selection, or with none everything. */
  private void loopingChanged(boolean on) {
    Optional<TextPlace> selection = caret().filter(place -> place.end() > place.start());
    if (on && loopRange == null && selection.isPresent()) {
      ask(selection, range -> loopOver(looping.get() ? range.orElse(null) : null));
    } else {
      loopOver(on ? loopRange : null);
    }
  }

  private void loopBars(String typed) {
    Optional<BarRange> bars = BarRange.parse(typed);
    Optional<PlayedBar> here = timeline().barAt(position.get());
    Optional<Range> range = Optional.empty();
    if (bars.isPresent() && here.isPresent()) {
      int first = bars.get().first();
      int last = bars.get().last();
      String atCaret = workspace.place().getValue().movement();
      range =
          Optional.ofNullable(atCaret)
              .flatMap(movement -> timeline().rangeOf(movement, first, last))
              .or(() -> timeline().rangeOf(here.get().movement(), first, last));
    }
    if (range.isEmpty()) {
      dialogs.inform(
          "There are no bars “" + typed + "”", "Give a first and a last bar, as in 5-8.");
      return;
    }
    loopRange = range.get();
    looping.set(true);
    loopOver(loopRange);
    start();
  }

  private void loopOver(@Nullable Range range) {
    loopRange = range;
    loop.set(loopIn(timeline()));
    player.loop(loop.get().orElse(null));
    if (range != null) {
      loop.get().ifPresent(passage -> player.seek(passage.start()));
      position.set(player.position());
    }
  }

  private Optional<TickRange> loopIn(PerformanceTimeline timeline) {
    if (!looping.get() || timeline.length() == 0) {
      return Optional.empty();
    }
    return Optional.ofNullable(loopRange)
        .flatMap(timeline::passageOf)
        .or(() -> Optional.of(new TickRange(0, timeline.length())));
  }

  private void musicChanged() {
    if (playing.get() || request != null) {
      prepare();
      return;
    }
    workspace.playing().set(List.of());
    if (programme != null && programme.selection().equals(previewed())) {
      // After an edit only the slider and the mixer wait for this: Play does not.
      refresher.playFromStart();
    } else if (workspace.hasWork().get()) {
      workspace.firstPage().thenRun(this::prepare);
    }
  }

  private void ask(Optional<TextPlace> place, Consumer<Optional<Range>> action) {
    request = new Request(place, action);
    prepare();
  }

  private void prepare() {
    refresher.stop();
    Work work = workspace.work().getValue().orElse(null);
    if (work == null) {
      return;
    }
    Request asked = request;
    Programme last = programme;
    // Looking at another part or movement does not interrupt what is being heard.
    Selection selection =
        playing.get() && asked == null && last != null
            ? last.selection().inEdition(workspace.edition().get())
            : previewed();
    compiling.run(
        () -> ready(work, selection, asked == null ? Optional.empty() : asked.place, last),
        ready -> {
          if (workspace.work().getValue().map(Work::root).equals(Optional.of(work.root()))) {
            load(ready.programme);
            if (asked != null && asked.equals(request)) {
              request = null;
              asked.action.accept(ready.range);
            }
          }
        });
  }

  private static Ready ready(
      Work work, Selection shown, Optional<TextPlace> place, @Nullable Programme last) {
    Optional<Range> range = place.flatMap(it -> it.in(work, shown.edition()));
    Selection selection =
        range
            .map(Range::movement)
            .filter(name -> !shown.movements().isEmpty() && !shown.movements().contains(name))
            .map(name -> shown.inMovements(List.of(name)))
            .orElse(shown);
    return new Ready(
        last != null && last.isOf(work, selection) ? last : Programme.of(work, selection), range);
  }

  private void load(Programme next) {
    // Half-typed text must not cost the listener the music, or the place in it.
    boolean keepLast =
        programme != null
            && request == null
            && next.hasErrors()
            && next.selection().equals(programme.selection());
    if (!keepLast) {
      programme = next;
      load(next.performance());
    }
  }

  private void load(Performance next) {
    loop.set(loopIn(next.timeline()));
    player.load(next, loop.get().orElse(null));
    performance.set(next);
    position.set(player.position());
  }

  private void forget() {
    pause();
    programme = null;
    looping.set(false);
    load(Performance.silence());
  }

  private Selection previewed() {
    return workspace.previewed().get().inEdition(workspace.edition().get());
  }

  private Optional<TextPlace> caret() {
    return workspace
        .documents()
        .active()
        .get()
        .map(it -> new TextPlace(it.path(), it.caret().get().start(), it.caret().get().end()));
  }

  private PerformanceTimeline timeline() {
    return performance.get().timeline();
  }
}
