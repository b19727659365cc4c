package lydown.ui.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import lydown.importing.Importers;
import lydown.manuscript.ManuscriptFile;
import lydown.project.Starters;
import lydown.text.AtomicFile;
import lydown.text.FileProblem;
import lydown.ui.document.Document;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Dialogs.FileKind;
import lydown.ui.state.Documents;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import lydown.work.WorkLoader;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** The File menu's opening, saving and closing, and moving between tabs. */
public final class FileFeature implements Feature {
  private static final FileKind LYDOWN = FileKind.of("Lydown files", "*.ld", "*.LD", "*.lydown");

  private final Services services;
  private final Documents documents;
  private final Session session;
  private final Action newWork;
  private final Action newFile =
      Action.of("New Single File…", this::newFile)
          .icon(Material2MZ.NOTE_ADD)
          .shortcut("Shortcut+Shift+N");
  private final Action openFile =
      Action.of("Open File…", this::openFile)
          .icon(Material2AL.INSERT_DRIVE_FILE)
          .shortcut("Shortcut+O");
  private final Action openFolder =
      Action.of("Open Folder…", this::openFolder)
          .icon(Material2AL.FOLDER_OPEN)
          .shortcut("Shortcut+Shift+O");

  public FileFeature(Services services, Session session, Runnable newWork) {
    this.services = services;
    this.documents = services.documents();
    this.session = session;
    this.newWork =
        Action.of("New Work…", newWork).icon(Material2AL.CREATE_NEW_FOLDER).shortcut("Shortcut+N");
  }

  /** The ways to get a work into the window. */
  public List<Action> beginnings() {
    return List.of(newWork, newFile, openFile, openFolder);
  }

  @Override
  public void install(Slots slots) {
    Action save = onActive("Save", this::save).icon(Material2MZ.SAVE).shortcut("Shortcut+S");
    ObservableValue<Boolean> workOpen = services.workspace().root().map(Optional::isPresent);
    slots.menu(MenuSection.FILE_OPEN, beginnings().toArray(Action[]::new));
    slots.menu(MenuSection.FILE_OPEN, recentMenu());
    slots.menu(MenuSection.FILE_SAVE, save, onActive("Save As…", this::saveAs));
    // Those who know Save All from other programs still find its key at work.
    MenuItem saveAll =
        ActionControls.menuItem(onActive("Save All", this::save).shortcut("Shortcut+Shift+S"));
    saveAll.setVisible(false);
    slots.menu(MenuSection.FILE_SAVE, saveAll);
    slots.menu(
        MenuSection.FILE_CLOSE,
        onActive("Close Tab", document -> documents.close(List.of(document)))
            .shortcut("Shortcut+W"),
        Action.of("Close Work", session::closeWork)
            .shortcut("Shortcut+Shift+W")
            .enabledWhen(workOpen));
    slots.menu(
        MenuSection.GO_TAB,
        onActive("Next Tab", document -> showNeighbour(document, 1)).shortcut("Ctrl+Page Down"),
        onActive("Previous Tab", document -> showNeighbour(document, -1)).shortcut("Ctrl+Page Up"));
    for (Action action : List.of(newWork, openFolder, save)) {
      slots.toolBar(Slots.ToolBarPlace.LEFT, ActionControls.iconButton(action));
    }
  }

  @Override
  public void started() {
    services.background().every(Duration.ofSeconds(5), session::remember);
  }

  @Override
  public void close() {
    session.remember();
  }

  private Action onActive(String text, Consumer<Document> effect) {
    return Action.of(text, () -> documents.active().get().ifPresent(effect))
        .enabledWhen(documents.anyActive());
  }

  private Menu recentMenu() {
    Menu menu = new Menu("Open Recent");
    session
        .recent()
        .subscribe(
            works -> {
              menu.setDisable(works.isEmpty());
              menu.getItems()
                  .setAll(
                      works.stream()
                          .map(
                              work ->
                                  ActionControls.menuItem(
                                      Action.of(
                                          new RecentWork(work).label(), () -> session.open(work))))
                          .toList());
            });
    return menu;
  }

  private void openFile() {
    List<String> patterns = new ArrayList<>(LYDOWN.patterns());
    Importers.all()
        .forEach(format -> patterns.addAll(FileKind.ofEndings("", format.endings()).patterns()));
    services
        .dialogs()
        .chooseFile("Open a File", new FileKind("Lydown and other music", patterns))
        .ifPresent(session::open);
  }

  private void openFolder() {
    Optional<Path> start = services.workspace().root().getValue().map(Path::getParent);
    services
        .dialogs()
        .chooseFolder(
            "Open a Work's Folder", start.or(() -> Optional.of(session.worksFolder().get())))
        .ifPresent(session::open);
  }

  private void newFile() {
    chooseTarget("New Lydown File", session.worksFolder().get().resolve("untitled.ld"))
        .ifPresent(
            file -> {
              try {
                if (session.closeWork()) {
                  AtomicFile.write(file, Starters.LONE_FILE.getBytes(UTF_8));
                  session.open(file);
                  session.showNew(file, 0);
                }
              } catch (IOException problem) {
                notWritten(file, problem);
              }
            });
  }

  /** The work is what the user sees and saves, whichever tabs its changes went into. */
  private void save(Document shown) {
    List<Document> saving = new ArrayList<>(documents.unsaved());
    if (!saving.contains(shown) && (saving.isEmpty() || Files.notExists(shown.path()))) {
      saving.add(shown);
    }
    // One file that cannot be saved must not keep the others unsaved.
    if (saving.stream().filter(documents::save).toList().equals(saving)) {
      services
          .status()
          .say(
              "Saved "
                  + (saving.size() > 3
                      ? saving.size() + " files"
                      : saving.stream()
                          .map(Document::nameInWork)
                          .collect(Collectors.joining(", "))));
    }
  }

  private void saveAs(Document document) {
    Optional<Path> target = chooseTarget("Save As", document.path());
    if (target.equals(Optional.of(document.path()))) {
      save(document);
    } else if (target.isPresent()) {
      try {
        document.saveCopy(target.get());
        // A part means little away from its work, so only a whole work moves on to its copy.
        if (services.workspace().root().getValue().equals(Optional.of(document.path()))) {
          copyTies(document.path(), target.get());
          documents.discard(document);
          session.open(target.get());
        }
        services.status().say("Saved a copy as " + target.get());
      } catch (IOException problem) {
        notWritten(target.get(), problem);
      }
    }
  }

  private void copyTies(Path work, Path copy) {
    try {
      ManuscriptFile.of(work).copyTo(ManuscriptFile.of(copy));
    } catch (IOException problem) {
      notWritten(ManuscriptFile.of(copy).path(), problem);
    }
  }

  /**
   * Some choosers add no ending, and then have not asked about the file that really is replaced.
   */
  private Optional<Path> chooseTarget(String title, Path suggestion) {
    Optional<Path> chosen = services.dialogs().chooseFileToSave(title, suggestion, LYDOWN);
    if (chosen.isEmpty() || WorkLoader.isSource(chosen.get()) || !WorkLoader.isSource(suggestion)) {
      return chosen;
    }
    return Optional.of(chosen.get().resolveSibling(chosen.get().getFileName() + ".ld"))
        .filter(
            file ->
                !Files.exists(file)
                    || services
                        .dialogs()
                        .confirmRisk(
                            "Replace " + file.getFileName() + "?",
                            "A file of that name already exists.",
                            "Replace"));
  }

  private void showNeighbour(Document document, int step) {
    List<Document> all = documents.all();
    documents.show(all.get(Math.floorMod(all.indexOf(document) + step, all.size())).path());
  }

  private void notWritten(Path file, IOException problem) {
    services
        .dialogs()
        .error(
            file.getFileName() + " could not be written",
            "The reason: " + FileProblem.describe(problem) + ".");
  }
}
