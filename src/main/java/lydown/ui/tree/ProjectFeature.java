package lydown.ui.tree;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import lydown.ui.session.Session;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import lydown.ui.state.Workspace;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** The project tree and the Work menu. */
public final class ProjectFeature implements Feature {
  private final Services services;
  private final ProjectModel model;

  private final Restructuring restructuring;

  public ProjectFeature(Services services, Session session) {
    this.services = services;
    this.model = new ProjectModel(services.workspace());
    this.restructuring =
        new Restructuring(services, session, model, new ChangeLog(services.workspace(), model));
  }

  @Override
  public void install(Slots slots) {
    Workspace workspace = services.workspace();
    ObservableValue<Boolean> own =
        whenChosen(entry -> entry.place().movement() != null && entry.borrowedFrom() == null);
    List<Action> additions =
        List.of(
            Action.of("Add Movement…", restructuring::addMovement)
                .icon(Material2AL.CREATE_NEW_FOLDER)
                .enabledWhen(workspace.hasWork()),
            Action.of("Add Part…", restructuring::addPart)
                .icon(Material2MZ.PLAYLIST_ADD)
                .enabledWhen(workspace.hasWork()));
    Action delete =
        Action.of("Delete…", restructuring::delete)
            .icon(Material2AL.DELETE_OUTLINE)
            .enabledWhen(own);
    List<Action> changes =
        List.of(
            Action.of("Rename…", restructuring::rename)
                .icon(Material2AL.EDIT)
                .shortcut("F2")
                .enabledWhen(own),
            Action.of("Move Up", () -> restructuring.move(-1))
                .icon(Material2AL.ARROW_UPWARD)
                .enabledWhen(own),
            Action.of("Move Down", () -> restructuring.move(1))
                .icon(Material2AL.ARROW_DOWNWARD)
                .enabledWhen(own),
            delete);

    slots.menu(MenuSection.WORK_ADD, additions.toArray(Action[]::new));
    slots.menu(MenuSection.WORK_CHANGE, changes.toArray(Action[]::new));

    slots.menu(
        MenuSection.WORK_TOOLS,
        Action.of("Show the Work's Folder", this::showFolder).enabledWhen(workspace.hasWork()),
        Action.of("Trust This Folder…", workspace::requestTrust)
            .enabledWhen(workspace.trusted().map(trusted -> !trusted)));
    slots.sidePanel(
        "Project",
        Material2AL.ACCOUNT_TREE,
        "Shortcut+1",
        () -> new ProjectPanel(model, workspace.edition(), additions, changes, delete));
  }

  private ObservableValue<Boolean> whenChosen(Predicate<TreeRow> test) {
    return Bindings.createBooleanBinding(
        () -> model.chosenEntry().filter(test).isPresent(), model.chosen(), model.root());
  }

  private void showFolder() {
    services
        .workspace()
        .root()
        .getValue()
        .map(root -> Files.isDirectory(root) ? root : root.getParent())
        .ifPresent(services.dialogs()::showInSystem);
  }
}
