package lydown.ui.preview;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lydown.music.cut.BarRange;
import lydown.ui.state.Documents;
import lydown.ui.state.Services;
import lydown.work.book.PartOutline;

/** The strip that shows the edited bars. Its height is the user's, so that nothing jumps. */
final class BarsPane extends BorderPane {
  private final BarsViewModel model;
  private final Documents documents;
  private final TextField range = new TextField();

  BarsPane(BarsViewModel model, PagesView view, Services services) {
    this.model = model;
    this.documents = services.documents();
    model.rangeRequests().listen(asked -> askForBars());
    getStyleClass().add("bars-pane");

    Label title = new Label();
    title.textProperty().bind(model.title());
    title.getStyleClass().add("title");
    title.setMinWidth(0);
    Label remark = new Label();
    remark.textProperty().bind(model.remark());
    remark.getStyleClass().add("remark");
    remark.setMinWidth(0);
    remark.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(remark, Priority.ALWAYS);
    HBox header = new HBox(title, remark, rangeField(services), contextMenu());
    header.getStyleClass().add("bars-header");
    setTop(header);
    setCenter(view);
  }

  private void askForBars() {
    range.requestFocus();
    range.selectAll();
  }

  private TextField rangeField(Services services) {
    range.setId("bar-range");
    range.setPromptText("At the caret");
    range.setAccessibleText("Bars to show");
    range.setTooltip(
        new Tooltip("Type bars to show, such as 12-20. Escape follows the caret again."));
    range.getStyleClass().add(Styles.SMALL);
    range
        .textProperty()
        .addListener(
            (observed, before, text) -> {
              Optional<BarRange> typed = BarRange.parse(text);
              range.pseudoClassStateChanged(
                  Styles.STATE_DANGER, typed.isEmpty() && !text.isBlank());
              if (typed.isPresent() || text.isBlank()) {
                model.range().set(typed);
              }
            });
    services.workspace().root().addListener((observed, before, root) -> range.clear());
    range.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            range.clear();
          }
          if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER) {
            documents.revealActive();
          }
        });
    return range;
  }

  private MenuButton contextMenu() {
    MenuButton button = new MenuButton("With");
    button.setId("context-parts");
    button.setAccessibleText("Other parts to show with the edited one");
    button.setTooltip(new Tooltip(button.getAccessibleText()));
    button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnShowing(event -> fill(button.getItems(), model.parts()));
    button.setOnHidden(event -> documents.revealActive());
    fill(button.getItems(), List.of());
    return button;
  }

  private void fill(List<MenuItem> items, List<PartOutline> parts) {
    MenuItem none = new MenuItem("No Other Part");
    none.setOnAction(event -> model.context().clear());
    MenuItem all = new MenuItem("All Parts");
    all.setOnAction(
        event ->
            parts.stream()
                .filter(part -> part.borrowedFrom() == null)
                .forEach(part -> model.context().add(part.name())));
    items.clear();
    items.addAll(List.of(none, all, new SeparatorMenuItem()));
    parts.stream().filter(part -> !part.name().isEmpty()).map(this::itemFor).forEach(items::add);
  }

  private MenuItem itemFor(PartOutline part) {
    CheckMenuItem item = new CheckMenuItem(part.title().isBlank() ? part.name() : part.title());
    item.setMnemonicParsing(false);
    item.setSelected(model.context().contains(part.name()));
    item.setOnAction(
        event -> {
          if (!model.context().remove(part.name())) {
            model.context().add(part.name());
          }
        });
    return item;
  }
}
