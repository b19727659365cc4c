package lydown.ui.packages;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A searchable table of packages or LilyPond versions, with buttons for the selected row. */
final class RowsPane extends VBox {
  private final PackagesViewModel model;
  private final Function<Inventory, List<Row>> rowsOf;
  private final TextField search = new TextField();
  private final TableView<Row> table = new TableView<>();
  private final HBox buttons = new HBox();

  private RowsPane(
      PackagesViewModel model,
      String title,
      Function<Inventory, List<Row>> rowsOf,
      Predicate<Inventory> fetched,
      Runnable fetch) {
    this.model = model;
    this.rowsOf = rowsOf;
    search.setPromptText("Search");
    search.setAccessibleText("Search " + title);
    HBox.setHgrow(search, Priority.ALWAYS);
    table.setAccessibleText(title);
    table.setPlaceholder(new Label("Nothing to show"));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.getStyleClass().add(Styles.DENSE);
    column("Name", 130, Row::name);
    column("Version", 90, Row::version);
    column("Status", 90, row -> model.inventory.get().statusOf(row));
    column("About", 300, Row::detail);
    setVgrow(table, Priority.ALWAYS);

    Label hint =
        new Label(
            "Only what is on this computer is shown. Fetch the list to see what you can install.");
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    hint.visibleProperty().bind(model.inventory.map(inventory -> !fetched.test(inventory)));
    hint.managedProperty().bind(hint.visibleProperty());
    getStyleClass().add("packages-page");
    getChildren().addAll(new HBox(search, idleButton("Fetch List", fetch)), table, hint, buttons);

    rowButton("Install", Row::canInstall, row -> model.install(row.reference()))
        .getStyleClass()
        .add(Styles.ACCENT);
    rowButton("Update", Row::canUpdate, model::update);
    rowButton("Remove…", Row::canRemove, model::remove);
    model.inventory.addListener(changed -> fill());
    search.textProperty().addListener(changed -> fill());
    fill();
  }

  static RowsPane ofPackages(PackagesViewModel model) {
    RowsPane pane =
        new RowsPane(
            model, "packages", Inventory::packages, Inventory::hasIndex, model::fetchIndex);
    pane.buttons.getChildren().add(pane.idleButton("Install from Address…", model::askAndInstall));
    return pane;
  }

  static RowsPane ofLilyPonds(PackagesViewModel model) {
    RowsPane pane =
        new RowsPane(
            model,
            "LilyPond versions",
            Inventory::lilyPonds,
            Inventory::hasReleases,
            model::fetchReleases);
    pane.rowButton("Use This Version", Row::canUse, row -> model.use(row.lilyPond()));
    pane.buttons.getChildren().add(pane.idleButton("Locate…", model::locate));
    return pane;
  }

  /** The selection follows a package from available to installed. */
  private void fill() {
    Optional<Row> selected = Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    table
        .getItems()
        .setAll(
            rowsOf.apply(model.inventory.get()).stream()
                .filter(row -> row.matches(search.getText()))
                .toList());

    table.refresh();
    table.getItems().stream()
        .filter(row -> selected.isEmpty() || row.name().equals(selected.get().name()))
        .min(
            Comparator.comparing(
                row -> selected.filter(was -> was.version().equals(row.version())).isEmpty()))
        .or(() -> table.getItems().stream().findFirst())
        .ifPresent(table.getSelectionModel()::select);
  }

  private void column(String title, double width, Function<Row, String> text) {
    TableColumn<Row, String> column = new TableColumn<>(title);
    column.setMinWidth(width);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    table.getColumns().add(column);
  }

  private Button idleButton(String text, Runnable action) {
    Button button = new Button(text);
    button.setOnAction(event -> action.run());
    button.disableProperty().bind(model.jobs.busy);
    return button;
  }

  private Button rowButton(String text, Predicate<Row> possible, Consumer<Row> action) {
    ObservableValue<Row> selected = table.getSelectionModel().selectedItemProperty();
    Button button = idleButton(text, () -> action.accept(selected.getValue()));
    button
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () ->
                    model.jobs.busy.get()
                        || selected.getValue() == null
                        || !possible.test(selected.getValue()),
                model.jobs.busy,
                selected));
    buttons.getChildren().add(button);
    return button;
  }
}
