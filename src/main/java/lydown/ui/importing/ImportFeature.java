package lydown.ui.importing;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import lydown.importing.Importers;
import lydown.translation.Importer;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** File > Import, and the files of other formats that are opened or dropped. */
public final class ImportFeature implements Feature {
  private final Services services;
  private final Deque<ImportRun> runs = new ArrayDeque<>();

  public ImportFeature(Services services) {
    this.services = services;
  }

  @Override
  public void install(Slots slots) {
    Menu menu = new Menu("Import");
    for (Importer importer : Importers.all()) {
      actions(importer).forEach(action -> menu.getItems().add(ActionControls.menuItem(action)));
    }
    slots.menu(MenuSection.FILE_IMPORT, menu);
    slots.stylesheet("import");
    services
        .workspace()
        .importRequests()
        .listen(path -> Importers.of(path).ifPresent(importer -> add(importer, path)));
  }

  private List<Action> actions(Importer importer) {
    Dialogs dialogs = services.dialogs();
    String format = importer.format();
    Dialogs.FileKind kind = Dialogs.FileKind.ofEndings(format + " music", importer.endings());
    Action file =
        Action.of(
            format + " File…",
            () ->
                dialogs
                    .chooseFile("Import a " + format + " File", kind)
                    .ifPresent(path -> add(importer, path)));
    Action work =
        Action.of(
            format + " Work…",
            () ->
                dialogs
                    .chooseFolder("Import a " + format + " Work", Optional.empty())
                    .ifPresent(path -> add(importer, path)));
    return importer.readsFolders() ? List.of(work, file) : List.of(file);
  }

  /** Files that are dropped together take turns, so that each question is about one of them. */
  private void add(Importer importer, Path path) {
    runs.add(new ImportRun(services, importer, path, this::next));
    if (runs.size() == 1) {
      runs.element().start();
    }
  }

  private void next() {
    runs.remove();
    if (!runs.isEmpty()) {
      runs.element().start();
    }
  }
}
