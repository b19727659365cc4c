package lydown.ui.importing;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Modality;
import lydown.translation.Loss;
import lydown.ui.state.Dialogs;
import org.jspecify.annotations.Nullable;

/** Lists what an import could not keep. It may stay open while the user mends the work. */
final class LossDialog extends Dialog<ButtonType> {
  LossDialog(String name, List<Loss> losses, Dialogs dialogs) {
    setTitle("Import");
    setHeaderText("Some things in " + name + " need a look");
    setResizable(true);
    initModality(Modality.NONE);
    dialogs.adopt(this);
    ListView<Loss> list = new ListView<>();
    list.setId("import-losses");
    list.getItems().setAll(losses);
    list.setAccessibleText("What was not kept");
    list.setCellFactory(view -> new LossCell());
    getDialogPane().setContent(list);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
  }

  private static final class LossCell extends ListCell<Loss> {
    LossCell() {
      // The list's width decides, and the text wraps.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Loss loss, boolean empty) {
      super.updateItem(loss, empty);
      setGraphic(
          loss == null
              ? null
              : new VBox(line(loss.kind(), "import-kind"), line(loss.where(), "import-places")));
      setAccessibleText(loss == null ? null : loss.kind() + ": " + loss.where());
    }

    private Text line(String words, String style) {
      Text text = new Text(words);
      text.getStyleClass().add(style);
      text.wrappingWidthProperty().bind(getListView().widthProperty().multiply(0.92));
      return text;
    }
  }
}
