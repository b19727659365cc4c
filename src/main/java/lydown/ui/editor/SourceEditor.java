package lydown.ui.editor;

import static javafx.scene.control.ScrollPane.ScrollBarPolicy.ALWAYS;
import static javafx.scene.control.ScrollPane.ScrollBarPolicy.NEVER;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import lydown.editing.Indentation;
import lydown.host.OperatingSystem;
import lydown.text.Diagnostic;
import lydown.text.Drift;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.state.NextFrame;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.PlainTextChange;

/** The text of one document, with its gutter and, beneath it, the problem in the caret's line. */
final class SourceEditor extends BorderPane {
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
  private static final Duration HOVER = Duration.ofMillis(450);
  private static final int CONTEXT_LINES = 3;

  private final EditorViewModel model;
  private final Document document;
  private final CodeArea area;
  private final TextPainter painter;
  private final Gutter gutter;
  private final VirtualizedScrollPane<CodeArea> scroller;
  private final Highlights partners;
  private final CompletionList completions;
  private final Label message = new Label();
  private boolean reportingCaret;
  private Caret caretWhenPlayBegan = Caret.at(0);

  SourceEditor(EditorViewModel model) {
    this.model = model;
    this.document = model.document();
    this.area = new CodeArea(document.text().getValue());
    this.painter = new TextPainter(area, model);
    this.gutter = new Gutter(area, model);
    this.scroller = new VirtualizedScrollPane<>(area, NEVER, NEVER);
    this.partners = new Highlights(area, "partner");
    this.completions = new CompletionList(this, area, model);
    getStyleClass().add("source-editor");
    // editor.css has their rules. With sheets of its own, each key would gather them for each node.
    area.getStylesheets().clear();
    // A key mostly has its neighbour's colour, and then its line need not be coloured again.
    area.setUseInitialStyleForInsertion(false);
    area.setUndoManager(null); // The work has one history for all its files.
    area.setAccessibleText("Text of " + document.name());

    area.addEventFilter(KeyEvent.KEY_PRESSED, this::indentByKey);
    MacCaretKeys.install(area, OperatingSystem.current());
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, this::placeCaretForMenu);
    message.getStyleClass().add("line-problem");
    message.setWrapText(true);
    message.setMaxWidth(Double.MAX_VALUE);
    setLeft(gutter);
    setCenter(scroller);
    bindDocument();
    explainOnHover();
    followPlayback();
    model.problems().subscribe(problems -> describeCaret());
    document.text().subscribe(text -> Platform.runLater(this::describeCaret));
  }

  EditorViewModel model() {
    return model;
  }

  CodeArea area() {
    return area;
  }

  void complete() {
    completions.offer();
  }

  void showMatches(List<Span> matches) {
    painter.setMatches(matches);
  }

  /** Brings the caret into view with some lines around it, once the area has a size. */
  void scrollToCaret() {
    Platform.runLater(
        () -> {
          applyCss();
          layout();
          scrollTo(area.getCurrentParagraph());
        });
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    scroller.layout();
    showScrollBarsAsNeeded();
    gutter.follow();
  }

  // The pane could decide this itself, but would ask for another layout several times for each key.
  private void showScrollBarsAsNeeded() {
    boolean tall = area.totalHeightEstimateProperty().getOrElse(0.0) > area.getHeight();
    boolean wide = area.totalWidthEstimateProperty().getOrElse(0.0) > area.getWidth();
    scroller.setVbarPolicy(tall ? ALWAYS : NEVER);
    scroller.setHbarPolicy(wide ? ALWAYS : NEVER);
  }

  private void scrollTo(int paragraph) {
    if (area.getVisibleParagraphs().isEmpty()
        || paragraph <= area.firstVisibleParToAllParIndex()
        || paragraph >= area.lastVisibleParToAllParIndex()) {
      area.showParagraphAtTop(Math.max(0, paragraph - CONTEXT_LINES));
    }
    // A wrapped line can be taller than the view. Asking at once would undo the scroll above.
    if (getScene() != null) {
      NextFrame.afterLayout(getScene(), this::followHiddenCaret);
    }
  }

  /** A request that is not needed would still be waiting at the next jump, and undo its scroll. */
  private void followHiddenCaret() {
    Bounds view = area.localToScreen(area.getLayoutBounds());
    if (view == null || area.getCaretBounds().filter(view::contains).isEmpty()) {
      area.requestFollowCaret();
    }
  }

  private void bindDocument() {
    document.attach(this::apply);
    document
        .caret()
        .subscribe(
            caret -> {
              if (!reportingCaret) {
                Caret inside = caret.within(area.getLength());
                area.selectRange(inside.anchor(), inside.position());
              }
              describeCaret();
            });
    area.plainTextChanges().subscribe(this::reportChange);
    area.caretPositionProperty().addListener((observed, before, position) -> reportCaret());
    area.anchorProperty().addListener((observed, before, anchor) -> reportCaret());
  }

  /** The area would join all its lines anew to give its text. */
  private void reportChange(PlainTextChange change) {
    TextEdit edit =
        new TextEdit(change.getPosition(), change.getRemovalEnd(), change.getInserted());
    document.typed(TextEdit.apply(document.text().getValue(), List.of(edit)));
  }

  private void reportCaret() {
    Caret caret = new Caret(area.getAnchor(), area.getCaretPosition());
    if (!caret.equals(document.caret().get())) {
      reportingCaret = true;
      document.caret().set(caret);
      reportingCaret = false;
    }
  }

  private void apply(List<TextEdit> edits) {
    String before = area.getText();
    TextEdit whole = TextEdit.between(before, TextEdit.apply(before, edits));
    Drift drift = new Drift(edits);
    Caret caret = document.caret().get();
    area.replaceText(whole.start(), whole.end(), whole.replacement());
    Caret moved =
        new Caret(drift.follow(caret.anchor()), drift.follow(caret.position()))
            .within(area.getLength());
    area.selectRange(moved.anchor(), moved.position());
  }

  private void describeCaret() {
    partners.show(
        model
            .markup()
            .pairAt(document.caret().get().within(model.source().text().length()).position()));
    Optional<Diagnostic> problem = model.problemInLine(area.getCurrentParagraph() + 1);
    message.setText(problem.map(Diagnostic::message).orElse(""));
    message.pseudoClassStateChanged(WARNING, problem.filter(it -> !it.isError()).isPresent());
    setBottom(problem.isPresent() ? message : null);
  }

  private void indentByKey(KeyEvent key) {
    if (key.isShortcutDown() || key.isControlDown() || key.isAltDown()) {
      return;
    }
    Caret caret = document.caret().get();
    if (key.getCode() == KeyCode.ENTER) {
      String head = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
      area.replaceSelection("\n" + Indentation.of(head));
    } else if (key.getCode() != KeyCode.TAB) {
      return;
    } else if (key.isShiftDown()) {
      document.edit(Indentation.lessen(model.source(), caret.start(), caret.end()));
    } else if (caret.hasSelection()) {
      document.edit(Indentation.deepen(model.source(), caret.start(), caret.end()));
    } else {
      area.replaceSelection(Indentation.STEP);
    }
    area.requestFollowCaret();
    key.consume();
  }

  private void placeCaretForMenu(MouseEvent press) {
    if (press.getButton() == MouseButton.SECONDARY && !document.caret().get().hasSelection()) {
      area.moveTo(area.hit(press.getX(), press.getY()).getInsertionIndex());
    }
  }

  private void explainOnHover() {
    Tooltip tip = new Tooltip();
    tip.setWrapText(true);
    tip.getStyleClass().add("editor-tip");
    area.setMouseOverTextDelay(HOVER);
    area.addEventHandler(
        MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
        over -> {
          tip.setText(model.explain(over.getCharacterIndex()));
          if (!tip.getText().isEmpty()) {
            tip.show(area, over.getScreenPosition().getX(), over.getScreenPosition().getY() + 14);
          }
        });
    area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, over -> tip.hide());
    area.addEventFilter(KeyEvent.KEY_PRESSED, key -> tip.hide());
    area.focusedProperty().subscribe(focused -> tip.hide());
  }

  private void followPlayback() {
    Highlights sounding = new Highlights(area, "playing");
    model
        .playing()
        .subscribe(
            (before, notes) -> {
              sounding.show(notes);
              // Somebody who has moved the caret since the music began is at work there.
              if (!notes.isEmpty() && caretWhenPlayBegan.equals(document.caret().get())) {
                scrollTo(notes.get(0).line() - 1);
              }
            });
    model.isPlaying().subscribe(playing -> caretWhenPlayBegan = document.caret().get());
  }
}
