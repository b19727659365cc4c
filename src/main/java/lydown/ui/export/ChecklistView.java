package lydown.ui.export;

import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A box for each item, under one that ticks them all. */
final class ChecklistView extends VBox {
  private final Checklist list;
  private final CheckBox all;
  private final BorderPane head = new BorderPane();

  /** Each item's box is put into the row that {@code row} makes for it. */
  ChecklistView(String allText, Checklist list, BiFunction<Checklist.Item, CheckBox, Node> row) {
    this.list = list;
    all = new CheckBox(allText);
    all.setOnAction(event -> list.tickAll(!list.isAll()));
    list.ticked().addListener((observed, before, now) -> follow());
    follow();

    VBox boxes = new VBox();
    boxes.getStyleClass().add("checklist-items");
    ScrollPane scroller = new ScrollPane(boxes);
    scroller.setFitToWidth(true);
    for (Checklist.Item item : list.items()) {
      CheckBox box = new CheckBox(item.title());
      box.setMnemonicParsing(false);
      box.selectedProperty().bindBidirectional(item.ticked());
      double place = (double) boxes.getChildren().size() / Math.max(1, list.items().size() - 1);
      box.focusVisibleProperty()
          .addListener(
              (observed, before, byKeyboard) -> {
                if (byKeyboard) {
                  scroller.setVvalue(place);
                }
              });
      boxes.getChildren().add(row.apply(item, box));
    }
    VBox.setVgrow(scroller, Priority.ALWAYS);
    getStyleClass().add("checklist");
    head.setLeft(all);
    head.getStyleClass().add("checklist-head");
    getChildren().addAll(head, scroller);
  }

  /** Over what the rows have at their right. */
  void addCaption(Node caption) {
    head.setRight(caption);
  }

  private void follow() {
    all.setSelected(list.isAll());
    all.setIndeterminate(!list.isAll() && !list.isNone());
  }
}
