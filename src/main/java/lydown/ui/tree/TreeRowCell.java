package lydown.ui.tree;

import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** A row with its icon, its title, and a badge that counts its errors, or else its warnings. */
final class TreeRowCell extends TreeCell<TreeRow> {
  private static final PseudoClass BORROWED = PseudoClass.getPseudoClass("borrowed");
  private static final PseudoClass ERRORS = PseudoClass.getPseudoClass("errors");

  private final ProjectModel model;
  private final FontIcon icon = new FontIcon();
  private final Label title = new Label();
  private final Label badge = new Label();
  private final Label unsaved = new Label("•");
  private final HBox row = new HBox(icon, title, unsaved, badge);

  TreeRowCell(ProjectModel model) {
    this.model = model;
    row.getStyleClass().add("entry");
    badge.getStyleClass().add("badge");
    badge.setMinWidth(USE_PREF_SIZE);
    badge.managedProperty().bind(badge.visibleProperty());
    unsaved.getStyleClass().add("unsaved");
    unsaved.setMinWidth(USE_PREF_SIZE);
    unsaved.managedProperty().bind(unsaved.visibleProperty());
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    // The row is cut to the tree's width, so that a long title never hides its badge.
    setPrefWidth(0);
    Stream.of(model.problems(), model.unsavedFiles())
        .forEach(
            shown ->
                shown
                    .when(sceneProperty().isNotNull())
                    .subscribe((before, now) -> updateItem(getItem(), isEmpty())));
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    row.resize(getWidth() - row.getLayoutX() - snappedRightInset(), row.getHeight());
  }

  @Override
  protected void updateItem(@Nullable TreeRow entry, boolean empty) {
    super.updateItem(entry, empty);
    if (empty || entry == null) {
      setGraphic(null);
      setAccessibleText(null);
      setTooltip(null);
      return;
    }
    long errors = model.count(entry, true);
    long count = errors > 0 ? errors : model.count(entry, false);
    String words =
        entry.title()
            + (entry.borrowedFrom() == null ? "" : " (from " + entry.borrowedFrom() + ")");
    icon.setIconCode(iconOf(entry));
    title.setText(words);
    unsaved.setVisible(model.isUnsaved(entry));
    badge.setText(String.valueOf(count));
    badge.setVisible(count > 0);
    badge.pseudoClassStateChanged(ERRORS, errors > 0);
    row.pseudoClassStateChanged(BORROWED, entry.borrowedFrom() != null);
    setAccessibleText(
        words
            + (unsaved.isVisible() ? ", unsaved" : "")
            + (count == 0
                ? ""
                : ", " + count + (errors > 0 ? " error" : " warning") + (count == 1 ? "" : "s")));
    String tip =
        entry.unknownInstrument()
            ? TreeRow.instrumentHint(entry.title())
            : entry.borrowedFrom() == null ? null : words;
    setAccessibleHelp(tip);
    setTooltip(tip == null ? null : new Tooltip(tip));
    setGraphic(row);
  }

  private static Ikon iconOf(TreeRow entry) {
    if (entry.unknownInstrument()) {
      return Material2AL.HELP_OUTLINE;
    } else if (entry.isPart()) {
      return entry.borrowedFrom() == null ? Material2MZ.MUSIC_NOTE : Material2AL.LINK;
    }
    return entry.isMovement() ? Material2MZ.QUEUE_MUSIC : Material2AL.LIBRARY_MUSIC;
  }
}
