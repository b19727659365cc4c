package lydown.ui.help;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import lydown.text.TextEdit;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.util.UndoUtils;

/** The generated LilyPond, to read and copy. Enter or a double click goes to a note's source. */
final class GeneratedView extends BorderPane {
  GeneratedView(GeneratedViewModel model, ObservableValue<String> fontStyle) {
    CodeArea area = new CodeArea();
    area.setEditable(false);
    area.setUndoManager(UndoUtils.noOpUndoManager());
    area.setAccessibleText("Generated LilyPond");
    area.setParagraphGraphicFactory(LineNumberFactory.get(area));
    area.styleProperty().bind(fontStyle);
    getStyleClass().add("generated");
    setCenter(new VirtualizedScrollPane<>(area));
    model
        .text()
        .subscribe(
            text -> {
              int caret = area.getCaretPosition();
              TextEdit edit = TextEdit.between(area.getText(), text);
              area.replaceText(edit.start(), edit.end(), edit.replacement());
              area.moveTo(caret > area.getLength() ? 0 : caret);
            });
    model
        .lineAtCaret()
        .when(model.shown())
        .subscribe(line -> Platform.runLater(() -> line.ifPresent(number -> turnTo(area, number))));
    model.shown().bind(sceneProperty().isNotNull());
    Runnable reveal =
        () -> model.revealOrigin(area.getCurrentParagraph() + 1, area.getCaretColumn());
    area.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2) {
            reveal.run();
          }
        });
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            reveal.run();
          }
        });
  }

  private static void turnTo(CodeArea area, int line) {
    if (line <= area.getParagraphs().size() && line - 1 != area.getCurrentParagraph()) {
      area.moveTo(line - 1, 0);
      area.showParagraphAtTop(Math.max(0, line - 3));
    }
  }
}
