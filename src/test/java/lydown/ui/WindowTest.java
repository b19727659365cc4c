package lydown.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import lydown.host.UserFolders;
import lydown.ui.document.Document;
import lydown.ui.session.Session;
import lydown.ui.session.WorksFolder;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;

/** The real window, for a user with a fresh home. An exception in it fails the test. */
public abstract class WindowTest extends FxRobot {
  /** For the test's works. */
  @TempDir protected Path folder;

  @TempDir protected Path home;
  protected final ScriptedDialogs dialogs = new ScriptedDialogs();
  protected Services services;
  protected Stage stage;
  private final List<Throwable> exceptions = new CopyOnWriteArrayList<>();
  private Studio studio;

  /** A test that needs only some features is quicker without the others, the preview above all. */
  protected List<Feature> features(Services services) {
    return Features.all(services);
  }

  @BeforeEach
  protected final void showWindow() throws Exception {
    Fx.start();
    start(session -> {});
  }

  /** Ends the window without a question, as a logout does, and starts it as the launcher does. */
  protected void restart() {
    closeWindow();
    start(session -> session.resume(Optional.empty()));
  }

  private void start(Consumer<Session> firstStep) {
    Fx.run(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, thrown) -> exceptions.add(thrown));
          stage = new Stage();
          dialogs.ownedBy(stage);
          services = Services.create(UserFolders.under(home), dialogs);
          studio = new Studio(stage, services, this::features);
          new WorksFolder(services.preferences()).set(folder);
          studio.show();
          studio.begin(firstStep);
          studio.settle();
        });
    targetWindow(stage);
  }

  @AfterEach
  protected final void closeWindow() {
    Fx.run(
        () -> {
          studio.close();
          List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
    assertThat(exceptions).isEmpty();
  }

  /** Writes a file under {@link #folder}. */
  protected Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Opens a file or folder and waits until the work has been read. */
  protected void open(Path path) {
    Fx.run(() -> services.workspace().open(path));
    Fx.await(
        "the work",
        () -> services.workspace().hasWork().get() && services.documents().anyActive().get());
    // The panels can be looked up only once their skins are made, which a frame would do.
    Fx.run(() -> stage.getScene().getRoot().applyCss());
  }

  protected Document document() {
    return Fx.get(() -> services.documents().active().get().orElseThrow());
  }

  /** Types any characters into the control that has the focus, with no pause between them. */
  protected void typeText(String text) {
    for (String character : text.codePoints().mapToObj(Character::toString).toList()) {
      Fx.run(
          () -> {
            Node focused = stage.getScene().getFocusOwner();
            Event.fireEvent(
                focused,
                character.equals("\n")
                    ? new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)
                    : new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        character,
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
          });
    }
  }

  /**
   * Chooses a menu item and waits for it; for one that shows a real dialog, see {@link #menuItem}.
   */
  protected void choose(String text) {
    MenuItem item = menuItem(text);
    Fx.await(text + " to be enabled", () -> !item.isDisable());
    Fx.run(
        () -> {
          if (item instanceof CheckMenuItem ticked) {
            ticked.setSelected(!ticked.isSelected());
          }
          item.fire();
        });
  }

  protected MenuItem menuItem(String text) {
    return menuItems().stream()
        .filter(item -> text.equals(item.getText()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No menu item " + text));
  }

  protected List<MenuItem> menuItems() {
    return Fx.get(
        () ->
            ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream().flatMap(WindowTest::within).toList());
  }

  private static Stream<MenuItem> within(Menu menu) {
    return menu.getItems().stream()
        .flatMap(item -> item instanceof Menu inner ? within(inner) : Stream.of(item));
  }
}
