package lydown.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;
import lydown.editing.Completion;
import lydown.editing.FileTimeline;
import lydown.editing.LineBars;
import lydown.editing.Moment;
import lydown.editing.MomentWords;
import lydown.editing.SyntaxMarks;
import lydown.text.Diagnostic;
import lydown.text.Drift;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/** What is known about one document's text. It is worked out only while the tab is selected. */
final class EditorViewModel {
  // Shorter than a pause between words, longer than one between keys: typing has the cores first.
  private static final Duration LULL = Duration.millis(150);

  private final Document document;
  private final Workspace workspace;
  private final Status status;
  private final Background.Lane timing;
  private final PauseTransition lull = new PauseTransition(LULL);
  private final ObjectProperty<Timing> timed = new SimpleObjectProperty<>(Timing.NONE);
  private final ObjectProperty<List<Diagnostic>> problems = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Span>> playing = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty sounding = new SimpleBooleanProperty();
  private SyntaxMarks markup;
  private Subscription following = Subscription.EMPTY;

  private record Timing(FileTimeline timeline, LineBars bars) {
    static final Timing NONE = new Timing(FileTimeline.EMPTY, LineBars.NONE);

    Timing next(Work work, Path file, String edition) {
      FileTimeline now = FileTimeline.of(work, file, edition);
      return new Timing(now, bars.next(work, now));
    }

    boolean isSure(Moment moment) {
      return !bars.unsure().contains(moment.span().line());
    }
  }

  EditorViewModel(Document document, Workspace workspace, Background background, Status status) {
    this.document = document;
    this.workspace = workspace;
    this.status = status;
    this.timing = background.yieldingLane();
    this.markup = SyntaxMarks.of(new SourceFile(document.path(), ""));
    lull.setOnFinished(event -> time());
  }

  /** Starts or stops keeping up with the text and the work. */
  void setShown(boolean shown) {
    following.unsubscribe();
    following = Subscription.EMPTY;
    lull.stop();
    if (shown) {
      following =
          Subscription.combine(
              document.text().subscribe(text -> placeProblems()),
              document.caret().subscribe(caret -> describeCaret()),
              workspace.work().subscribe((before, work) -> lull.playFromStart()),
              workspace.edition().subscribe(edition -> time()),
              workspace.diagnostics().subscribe(all -> placeProblems()),
              workspace.playing().subscribe(this::placePlaying));
    }
  }

  Document document() {
    return document;
  }

  /** The text as it is now. */
  SourceFile source() {
    return markup().file();
  }

  SyntaxMarks markup() {
    String text = document.text().getValue();
    if (!markup.file().text().equals(text)) {
      markup = markup.after(new SourceFile(document.path(), text));
    }
    return markup;
  }

  /** By line, counted from 1. */
  ObservableValue<Map<Integer, Integer>> bars() {
    return timed.map(now -> now.bars().byLine());
  }

  /** This file's, with errors first, each covering at least a character where its line has one. */
  ObservableValue<List<Diagnostic>> problems() {
    return problems;
  }

  ObservableValue<List<Span>> playing() {
    return playing;
  }

  /** Whether anything sounds, in this file or another. */
  ObservableValue<Boolean> isPlaying() {
    return sounding;
  }

  Optional<Diagnostic> problemInLine(int line) {
    return problems.get().stream().filter(it -> it.span().line() == line).findFirst();
  }

  Completion complete(int offset) {
    return Completion.at(source(), offset, workspace.work().getValue());
  }

  /** What to tell about the character under the mouse; may be empty. */
  String explain(int offset) {
    List<String> lines = new ArrayList<>();
    problems.get().stream()
        .filter(problem -> problem.span().start() <= offset && offset < problem.span().end())
        .forEach(problem -> lines.add(problem.message()));
    timed
        .get()
        .timeline()
        .under(offset)
        .filter(timed.get()::isSure)
        .map(MomentWords::of)
        .ifPresent(lines::add);
    markup().helpAt(offset).ifPresent(lines::add);
    return String.join("\n", lines);
  }

  private void time() {
    Optional<Work> work = workspace.work().getValue();
    String edition = workspace.edition().get();
    Timing before = timed.get();
    timing.run(
        () -> work.map(it -> before.next(it, document.path(), edition)).orElse(Timing.NONE),
        found -> {
          timed.set(found);
          describeCaret();
        });
  }

  private void describeCaret() {
    if (workspace.documents().active().get().equals(Optional.of(document))) {
      int offset = document.caret().get().within(source().text().length()).position();
      Span caret = source().span(offset, offset);
      Optional<Moment> moment = timed.get().timeline().atCaret(offset).filter(timed.get()::isSure);
      String place = "Line " + caret.line() + ", column " + caret.column();
      status.caret().set(moment.map(it -> MomentWords.of(it) + "     " + place).orElse(place));
    }
  }

  private void placeProblems() {
    Placing placing = new Placing(source());
    List<Diagnostic> placed =
        workspace.diagnostics().getValue().stream()
            .filter(problem -> problem.span().path().equals(document.path()))
            .sorted(Comparator.comparing(Diagnostic::severity))
            .map(it -> new Diagnostic(it.severity(), visible(placing.of(it.span())), it.message()))
            .toList();
    if (!placed.equals(problems.get())) {
      problems.set(placed);
    }
  }

  private void placePlaying(List<Span> spans) {
    Placing placing = new Placing(source());
    sounding.set(!spans.isEmpty());
    playing.set(
        spans.stream().filter(it -> it.path().equals(document.path())).map(placing::of).toList());
  }

  private static Span visible(Span span) {
    SourceFile file = span.file();
    int line = span.line();
    if (span.end() > span.start() || file.line(line).isEmpty()) {
      return span;
    }
    int start = Math.min(span.start(), file.lineEnd(line) - 1);
    return file.span(start, start + 1);
  }

  /** Moves spans of earlier states of the file to the present one. */
  private static final class Placing {
    private final SourceFile now;
    private final Map<SourceFile, Drift> drifts = new HashMap<>();

    Placing(SourceFile now) {
      this.now = now;
    }

    Span of(Span span) {
      if (span.file().text().isEmpty()) {
        return now.span(0, 0);
      }
      Drift drift = drifts.computeIfAbsent(span.file(), it -> Drift.between(it.text(), now.text()));
      return now.span(drift.follow(span.start()), drift.follow(span.end()));
    }
  }
}
