package lydown.ui.tree;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.SystemKeys;
import lydown.work.Place;

/** The tree of the work, its movements and their parts, under the edition selector. */
final class ProjectPanel extends VBox {
  private static final String NO_EDITION = "No edition";

  private final ProjectModel model;
  private final TreeView<TreeRow> tree = new TreeView<>();
  private boolean following;

  ProjectPanel(
      ProjectModel model,
      StringProperty edition,
      List<Action> additions,
      List<Action> changes,
      Action delete) {
    this.model = model;
    List<Action> actions = Stream.concat(additions.stream(), changes.stream()).toList();
    tree.setId("project-tree");
    tree.setAccessibleText("Movements and parts");
    tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    tree.setCellFactory(view -> cell());
    tree.setContextMenu(
        new ContextMenu(actions.stream().map(ProjectPanel::contextItem).toArray(MenuItem[]::new)));
    tree.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            model.chosenEntry().ifPresent(model::open);
          } else if (SystemKeys.deletesItem(event)) {
            delete.run();
          }
        });
    tree.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            item -> {
              if (item != null && !following) {
                model.chosen().set(item.getValue().place());
              }
            });
    model.root().subscribe(this::rebuild);
    model.chosen().subscribe((before, place) -> selectChosen());

    VBox.setVgrow(tree, Priority.ALWAYS);
    HBox buttons = new HBox(actions.stream().map(ActionControls::iconButton).toArray(Node[]::new));
    buttons.getStyleClass().add("project-actions");
    getStyleClass().add("project");
    getChildren().addAll(editions(edition), tree, buttons);
  }

  /** The menu bar has the shortcut already, and would run the action a second time. */
  private static MenuItem contextItem(Action action) {
    MenuItem item = ActionControls.menuItem(action);
    item.setAccelerator(null);
    return item;
  }

  private TreeCell<TreeRow> cell() {
    TreeRowCell cell = new TreeRowCell(model);
    cell.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          Node arrow = cell.getDisclosureNode();
          boolean onArrow =
              arrow != null
                  && arrow.isVisible()
                  && arrow.getBoundsInParent().contains(event.getX(), event.getY());
          if (event.getButton() == MouseButton.PRIMARY && !cell.isEmpty() && !onArrow) {
            cell.getTreeItem().setExpanded(true);
            model.open(cell.getItem());
          }
        });
    return cell;
  }

  private Node editions(StringProperty edition) {
    ComboBox<String> choice = new ComboBox<>();
    choice.setId("edition");
    choice.setAccessibleText("Edition");
    choice.setMaxWidth(Double.MAX_VALUE);
    VBox box = new VBox();
    box.getStyleClass().add("project-edition");
    box.visibleProperty().bind(model.editions().map(names -> !names.isEmpty()));
    box.managedProperty().bind(box.visibleProperty());
    // Even a hidden combo box makes its list at once, which holds up the launch.
    box.visibleProperty()
        .subscribe(shown -> box.getChildren().setAll(shown ? List.of(choice) : List.of()));
    model
        .editions()
        .subscribe(
            names -> {
              String chosen = edition.get();
              List<String> items = new ArrayList<>(List.of(NO_EDITION));
              items.addAll(names);
              choice.getItems().setAll(items);
              choice.setValue(names.contains(chosen) ? chosen : NO_EDITION);
            });
    edition.subscribe(name -> choice.setValue(name.isEmpty() ? NO_EDITION : name));
    choice
        .valueProperty()
        .subscribe(
            name -> {
              if (name != null) {
                edition.set(name.equals(NO_EDITION) ? "" : name);
              }
            });
    return box;
  }

  private void rebuild(Optional<TreeRow> root) {
    Set<Place> expanded =
        items()
            .filter(TreeItem::isExpanded)
            .map(item -> item.getValue().place())
            .collect(Collectors.toSet());
    following = true;
    tree.setRoot(root.map(entry -> item(entry, expanded)).orElse(null));
    following = false;
    selectChosen();
  }

  private static TreeItem<TreeRow> item(TreeRow entry, Set<Place> expanded) {
    TreeItem<TreeRow> item = new TreeItem<>(entry);
    item.setExpanded(!entry.isMovement() || expanded.contains(entry.place()));
    entry.children().forEach(child -> item.getChildren().add(item(child, expanded)));
    return item;
  }

  private void selectChosen() {
    Optional<Place> wanted = model.chosenEntry().map(TreeRow::place);
    items()
        .filter(
            item ->
                wanted.equals(Optional.of(item.getValue().place()))
                    && !item.equals(tree.getSelectionModel().getSelectedItem()))
        .findFirst()
        .ifPresent(this::select);
  }

  private void select(TreeItem<TreeRow> item) {
    following = true;
    tree.getSelectionModel().select(item);
    following = false;
    if (tree.lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
      rows.scrollTo(tree.getRow(item));
    }
  }

  private Stream<TreeItem<TreeRow>> items() {
    return Stream.ofNullable(tree.getRoot()).flatMap(ProjectPanel::within);
  }

  private static Stream<TreeItem<TreeRow>> within(TreeItem<TreeRow> item) {
    return Stream.concat(
        Stream.of(item), item.getChildren().stream().flatMap(ProjectPanel::within));
  }
}
