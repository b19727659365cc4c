package lydown.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import lydown.ui.Fx;
import lydown.ui.ShellTest;
import lydown.ui.document.Caret;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProjectTreeTest extends ShellTest {
  private Path violino;
  private TreeView<?> tree;

  @BeforeEach
  void openWork() throws IOException {
    file("work.ld", "- work:\n  - title: Suite\n- editions:\n  - low:\n    - transpose: d c\n");
    file("01-air/movement.ld", "- colla_parte:\n  - violino: oboe\n");
    violino = file("01-air/violino.ld", "1c''");
    file("01-air/viola.ld", "1e'");
    file("02-gigue/viola.ld", "1g'");
    open(folder);
    tree = node("#project-tree", TreeView.class);
    awaitRows("Suite", "1. Air", "Violino", "Viola", "Oboe (from violino)", "2. Gigue");
  }

  @Test
  void anErrorShowsAsABadgeUpToTheWork() {
    edit("1c'' §");

    awaitRows(
        "Suite, unsaved, 1 error",
        "1. Air, unsaved, 1 error",
        "Violino, unsaved, 1 error",
        "Viola",
        "Oboe (from violino)",
        "2. Gigue");
  }

  @Test
  void theKeyboardOpensAPart() {
    Fx.run(tree::requestFocus);

    type(KeyCode.DOWN, KeyCode.ENTER);

    assertThat(document().path()).isEqualTo(folder.resolve("01-air/viola.ld"));
  }

  @Test
  void aRenamedPartKeepsItsUnsavedText() {
    edit("1d''");
    dialogs.willAnswer("flauto");
    dialogs.willAnswer("Change to Flauto");

    choose("Rename…");

    awaitRows(
        "Suite, unsaved",
        "1. Air, unsaved",
        "Flauto, unsaved",
        "Viola",
        "Oboe (from flauto)",
        "2. Gigue");
    assertThat(tabs()).containsExactly("flauto.ld");
    assertThat(text()).isEqualTo("1d''");
    assertThat(folder.resolve("01-air/flauto.ld")).hasContent("1c''");
  }

  @Test
  void aDeletedMovementComesBackWithItsLatestText() {
    edit("1d''");
    Fx.run(() -> tree.getSelectionModel().select(1));
    dialogs.willAnswer("Delete");

    choose("Delete…");
    awaitRows("Suite", "2. Gigue");
    assertThat(tabs()).isEmpty();

    Fx.get(services.documents().history()::undo);
    awaitRows("Suite", "1. Air", "2. Gigue");
    assertThat(violino).hasContent("1d''");
    assertThat(folder.resolve(".deleted")).doesNotExist();
  }

  @Test
  void aMovementMovesDownAndStaysChosen() {
    Fx.run(() -> tree.getSelectionModel().select(1));

    choose("Move Down");

    Fx.await(
        "the moved row",
        () ->
            tree.getSelectionModel().getSelectedItem().getValue() instanceof TreeRow entry
                && entry.title().equals("2. Air"));
    assertThat(document().path()).isEqualTo(folder.resolve("02-air/violino.ld"));
  }

  @Test
  void aChangeThatCannotBeFinishedIsTakenBack() throws IOException {
    file("01-gigue", "in the way");
    Fx.run(() -> tree.getSelectionModel().select(1));

    choose("Move Down");

    awaitDialog("could not be done");
    assertThat(violino).hasContent("1c''");
    assertThat(folder.resolve("02-gigue/viola.ld")).hasContent("1g'");
    assertThat(document().path()).isEqualTo(violino);
  }

  @Test
  void newPartsAndMovementsOpenReadyForTyping() {
    dialogs.willAnswer("Continuo");
    choose("Add Part…");
    awaitTab("01-air/continuo.ld");
    assertThat(Fx.get(document().caret()::get)).isEqualTo(new Caret(0, "(end):".length()));

    Platform.runLater(menuItem("Add Movement…")::fire);
    TextField title = node("#title", TextField.class);
    Fx.run(() -> title.setText("Menuet"));
    Fx.run(node("Add", Button.class)::fire);

    awaitTab("03-menuet/violino.ld");
    assertThat(folder.resolve("03-menuet/continuo.ld")).exists();
  }

  @Test
  void theSelectorChoosesTheEdition() {
    ComboBox<?> editions = node("#edition", ComboBox.class);

    Fx.run(() -> editions.getSelectionModel().selectLast());

    assertThat(Fx.get(services.workspace().edition()::get)).isEqualTo("low");
  }

  private void awaitTab(String file) {
    Fx.await(
        file,
        () ->
            services
                .documents()
                .active()
                .get()
                .filter(tab -> tab.path().equals(folder.resolve(file)))
                .isPresent());
  }

  private void awaitRows(String... rows) {
    Fx.await(
        List.of(rows).toString(),
        () ->
            tree.lookupAll(".tree-cell").stream()
                .map(TreeRowCell.class::cast)
                .filter(
                    cell ->
                        cell.isVisible()
                            && cell.getParent().isVisible()
                            && !cell.isEmpty()
                            && cell.getIndex() >= 0)
                .sorted(Comparator.comparingInt(TreeRowCell::getIndex))
                .map(Node::getAccessibleText)
                .toList()
                .equals(List.of(rows)));
  }
}
