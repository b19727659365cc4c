package lydown.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import lydown.preview.Box;
import lydown.preview.FileCaret;
import lydown.preview.Locator.Found;
import lydown.preview.live.Leaves;
import lydown.text.Span;
import lydown.ui.state.Background;
import lydown.ui.state.Documents;
import lydown.ui.state.NoteClick;
import lydown.ui.state.Services;
import lydown.ui.state.Workspace;

/** Ties a view of pages to the source: to the caret both ways, and to playback. */
final class Links {
  private static final double CURSOR_OVERHANG = 14;
  // Notes that start together stand this close, in points; further away is another system or pass.
  private static final double SAME_MOMENT = 14;

  private final PagesView view;
  private final Workspace workspace;
  private final Documents documents;
  private final Background.Lane locating;
  private final Background.Lane opening;
  private final ObservableValue<Leaves> leaves;
  private final ObservableValue<Boolean> following;
  private final ObservableValue<Boolean> marking;
  private Optional<FileCaret> caret = Optional.empty();
  // The caret has moved since the user last scrolled, so newer pages should show its note.
  private boolean owed = true;

  /**
   * The caret's note is marked while {@code marking} holds, and scrolled to if {@code following}.
   */
  Links(
      PagesView view,
      ObservableValue<Leaves> leaves,
      Services services,
      ObservableValue<Boolean> following,
      ObservableValue<Boolean> marking) {
    this.view = view;
    this.workspace = services.workspace();
    this.locating = services.background().yieldingLane();
    this.opening = services.background().yieldingLane();
    this.leaves = leaves;
    this.documents = workspace.documents();
    this.following = following;
    this.marking = marking;
    marking.addListener((observed, before, now) -> markCaret());
    leaves.addListener((observed, before, newer) -> receive(newer));
    documents.caret().addListener((observed, before, now) -> caretMoved());
    documents.active().addListener((observed, before, now) -> caretMoved());
    workspace.typed().addListener((observed, before, now) -> followCaret());
    workspace.playing().addListener((observed, before, now) -> markPlayback(before, now));
    view.addEventFilter(ScrollEvent.ANY, event -> owed = false);
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> owed = false);
    view.addEventFilter(KeyEvent.KEY_PRESSED, event -> owed = false);
    Gestures.attach(view, this);
  }

  void clicked(Span span, boolean twice) {
    documents.revealAsEdited(span);
    if (twice) {
      workspace
          .work()
          .getValue()
          .ifPresent(work -> workspace.playFrom().send(Carets.current(span, work)));
    } else {
      workspace.noteClicks().send(new NoteClick(view, Optional.empty()));
    }
  }

  void askedForMenu(Span span, Point2D onScreen) {
    documents.revealAsEdited(span);
    workspace.noteClicks().send(new NoteClick(view, Optional.of(onScreen)));
  }

  /**
   * The first pages open at the caret's, or else the top one would be drawn before it for nothing.
   */
  private void receive(Leaves newer) {
    Optional<FileCaret> wanted = caret.filter(any -> marking.getValue() && following.getValue());
    if (newer.pages().size() < 2 || !view.leaves().pages().isEmpty() || wanted.isEmpty()) {
      show(newer);
      return;
    }
    opening.run(
        () -> newer.locator().at(wanted.get()),
        places -> {
          if (newer.equals(leaves.getValue())) {
            view.papers()
                .drawAfter(
                    () -> {
                      show(newer);
                      markCaret(places);
                    });
          }
        });
  }

  private void show(Leaves newer) {
    owed |= newer.pages().isEmpty();
    view.show(newer);
    markCaret();
    markPlayback(List.of(), workspace.playing().get());
  }

  private void caretMoved() {
    owed = true;
    followCaret();
  }

  /** While the work is behind the text, the mark stays where it is. */
  private void followCaret() {
    workspace
        .typed()
        .getValue()
        .flatMap(work -> Carets.in(work, documents))
        .ifPresent(
            now -> {
              caret = Optional.of(now);
              markCaret();
            });
  }

  private void markCaret() {
    Optional<FileCaret> wanted = caret.filter(any -> marking.getValue());
    Leaves shown = view.leaves();
    locating.run(
        () -> wanted.map(shown.locator()::at).orElse(List.of()),
        places -> {
          if (shown.equals(view.leaves())) {
            markCaret(places);
          }
        });
  }

  private void markCaret(List<Found> places) {
    view.mark(Marks.Kind.CARET, places);
    if (owed && following.getValue() && workspace.playing().get().isEmpty()) {
      view.reveal(places, 0.4);
    }
  }

  private void markPlayback(List<Span> before, List<Span> sounding) {
    List<Span> begun = new ArrayList<>(sounding);
    begun.removeAll(before);
    view.mark(Marks.Kind.SOUNDING, view.leaves().locator().of(sounding));
    if (!begun.isEmpty() || sounding.isEmpty()) {
      List<Found> struck = view.leaves().locator().of(begun);
      view.mark(Marks.Kind.PLAYBACK, cursorThrough(struck));
      view.reveal(struck, 0.12);
    }
  }

  /** A band through the notes that have just begun. */
  private static List<Found> cursorThrough(List<Found> struck) {
    if (struck.isEmpty()) {
      return List.of();
    }
    Found first = struck.get(0);
    Box notes =
        struck.stream()
            .filter(place -> place.page() == first.page())
            .map(Found::box)
            .filter(box -> Math.abs(box.left() - first.box().left()) < SAME_MOMENT)
            .reduce(first.box(), Box::union);
    Box band = new Box(first.box().left(), notes.top(), first.box().right(), notes.bottom());
    return List.of(new Found(first.page(), band.grown(0, CURSOR_OVERHANG)));
  }
}
