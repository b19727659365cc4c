package lydown.ui.help;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.Selection;

/** The LilyPond text of what the preview shows, written only while somebody looks at it. */
final class GeneratedViewModel {
  private static final LilyPondSource NOTHING = new LilyPondSource("", List.of());

  private final Workspace workspace;
  private final Background.Lane writing;
  private final BooleanProperty shown = new SimpleBooleanProperty();
  private final ObjectProperty<LilyPondSource> source = new SimpleObjectProperty<>(NOTHING);

  GeneratedViewModel(Workspace workspace, Background background) {
    this.workspace = workspace;
    this.writing = background.yieldingLane();
    Stream.of(shown, workspace.work(), workspace.previewed())
        .forEach(input -> input.subscribe((before, now) -> write()));
  }

  BooleanProperty shown() {
    return shown;
  }

  ObservableValue<String> text() {
    return source.map(LilyPondSource::text);
  }

  /** The line, from 1, that the music at the editor's caret has become. */
  ObservableValue<OptionalInt> lineAtCaret() {
    return Bindings.createObjectBinding(this::findCaret, source, workspace.documents().caret());
  }

  private OptionalInt findCaret() {
    int caret = workspace.documents().caret().getValue().position();
    Optional<Path> file = workspace.documents().active().get().map(Document::path);
    return source.get().origins().stream()
        .filter(origin -> file.equals(Optional.of(origin.span().path())))
        .min(Comparator.comparingInt(origin -> Math.abs(origin.span().start() - caret)))
        .stream()
        .mapToInt(LilyPondSource.Origin::line)
        .findFirst();
  }

  /** Shows the lydown that a place in the text came from; the line counts from 1. */
  void revealOrigin(int line, int column) {
    source.get().spanAt(line, column).ifPresent(workspace.documents()::reveal);
  }

  private void write() {
    if (shown.get()) {
      Optional<Work> work = workspace.work().getValue();
      Selection selection = workspace.previewed().get();
      writing.run(
          () ->
              work.map(
                      it ->
                          LilyPondWriter.write(it.compile(selection).book(), WriterOptions.DEFAULT))
                  .orElse(NOTHING),
          source::set);
    }
  }
}
