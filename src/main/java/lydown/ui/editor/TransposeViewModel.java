package lydown.ui.editor;

import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import lydown.editing.transpose.NamedInterval;
import lydown.editing.transpose.Transposer;
import lydown.music.pitch.Interval;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/** The choices for a transposition, which are kept from one to the next, and carrying it out. */
final class TransposeViewModel {
  final ObjectProperty<NamedInterval> interval =
      new SimpleObjectProperty<>(NamedInterval.MAJOR_SECOND);
  final BooleanProperty up = new SimpleBooleanProperty(true);
  final BooleanProperty wholePart = new SimpleBooleanProperty();
  final BooleanProperty withKeys = new SimpleBooleanProperty(true);

  private final Workspace workspace;
  private final Background background;
  private final Status status;

  TransposeViewModel(Workspace workspace, Background background, Status status) {
    this.workspace = workspace;
    this.background = background;
    this.status = status;
  }

  void transpose(Document document) {
    Interval by = interval.get().going(up.get());
    boolean keys = withKeys.get();
    run(
        document,
        wholePart.get()
            ? (work, span) -> Transposer.part(work, span.file(), span.start(), by, keys)
            : (work, span) -> Transposer.selection(work, span, by));
  }

  /** The selection, or else the note at the caret. */
  void byOctave(Document document, boolean upward) {
    run(
        document,
        (work, span) -> Transposer.selection(work, span, NamedInterval.OCTAVE.going(upward)));
  }

  private void run(Document document, BiFunction<Work, Span, Transposer.Result> transposer) {
    String text = document.text().getValue();
    Caret caret = document.caret().get();
    Span selected = new SourceFile(document.path(), text).span(caret.start(), caret.end());
    workspace
        .work()
        .getValue()
        .ifPresent(
            work ->
                background.run(
                    () -> transposer.apply(work, selected),
                    result -> {
                      if (result instanceof Transposer.Refused refused) {
                        status.warn("Not transposed. " + refused.reason());
                      } else if (!text.equals(document.text().getValue())) {
                        status.warn("Not transposed, because the text has changed meanwhile.");
                      } else if (result instanceof Transposer.Done done) {
                        document.edit(done.edits());
                      }
                    }));
  }
}
