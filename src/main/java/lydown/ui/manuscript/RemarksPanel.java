package lydown.ui.manuscript;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.util.Duration;
import lydown.text.Span;
import lydown.ui.state.Background;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.CriticalNote;
import lydown.work.book.Selection;

/** The work's critical notes, gathered only while they are in view. */
final class RemarksPanel extends TableView<CriticalNote> {
  private final Workspace workspace;
  private final Background.Lane gathering;
  private final PauseTransition lull = new PauseTransition(Duration.millis(500));

  /** A click or Enter hands on the place of the row's note. */
  RemarksPanel(Workspace workspace, Background background, Consumer<Span> goTo) {
    this.workspace = workspace;
    this.gathering = background.yieldingLane();
    setId("remarks");
    setAccessibleText("Critical notes");
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    setPlaceholder(new Label("After a note, \\remark:\"Source B has g\" records a reading."));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
    column("Movement", 120, CriticalNote::movement);
    column("Bar", 50, CriticalNote::bar);
    column("Part", 100, CriticalNote::part);
    column("Remark", 240, CriticalNote::plainText);
    Runnable go =
        () ->
            Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(note -> goTo.accept(note.span()));
    setRowFactory(
        table -> {
          TableRow<CriticalNote> row = new TableRow<>();
          row.setOnMouseClicked(
              click ->
                  Optional.ofNullable(row.getItem()).ifPresent(note -> goTo.accept(note.span())));
          return row;
        });
    setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            go.run();
          }
        });
    lull.setOnFinished(event -> gather());
    workspace.work().subscribe(work -> lull.playFromStart());
    workspace.edition().subscribe(edition -> gather());
    sceneProperty().subscribe(scene -> gather());
  }

  private <T> void column(String title, double width, Function<CriticalNote, T> value) {
    TableColumn<CriticalNote, T> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
    getColumns().add(column);
  }

  private void gather() {
    if (getScene() != null) {
      Optional<Work> work = workspace.work().getValue();
      Selection all = Selection.proof(List.of()).inEdition(workspace.edition().get());
      gathering.run(
          () ->
              work.stream()
                  .flatMap(
                      it ->
                          Stream.of(all.ofScore(), all)
                              .flatMap(
                                  kind ->
                                      CriticalNote.in(it.compile(kind).book().movements())
                                          .stream()))
                  .distinct()
                  .toList(),
          notes -> {
            getItems().setAll(notes);
            sort();
          });
    }
  }
}
