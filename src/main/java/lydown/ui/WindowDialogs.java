package lydown.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Alert.AlertType;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import lydown.host.OperatingSystem;
import lydown.ui.frame.FirstSize;
import lydown.ui.frame.Focus;
import lydown.ui.state.Dialogs;
import org.jspecify.annotations.Nullable;

/** Real dialogs and file choosers over the main window. */
final class WindowDialogs implements Dialogs {
  private final Stage owner;
  private Optional<Path> lastFolder = Optional.empty();

  WindowDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<String> ask(String question, String detail, String... choices) {
    Alert alert = alert(AlertType.CONFIRMATION, question, detail);
    alert.getButtonTypes().setAll(ButtonType.CANCEL);
    for (int i = 0; i < choices.length; i++) {
      alert
          .getButtonTypes()
          .add(new ButtonType(choices[i], i == 0 ? ButtonData.OK_DONE : ButtonData.LEFT));
    }
    favour(alert, alert.getButtonTypes().get(1));
    return alert
        .showAndWait()
        .filter(chosen -> chosen != ButtonType.CANCEL)
        .map(ButtonType::getText);
  }

  @Override
  public boolean confirmRisk(String question, String detail, String verb) {
    Alert alert = alert(AlertType.WARNING, question, detail);
    ButtonType accept = new ButtonType(verb, ButtonData.LEFT);
    alert.getButtonTypes().setAll(new ButtonType("Not Now", ButtonData.CANCEL_CLOSE), accept);
    favour(alert, alert.getButtonTypes().get(0));
    return alert.showAndWait().equals(Optional.of(accept));
  }

  @Override
  public Optional<String> askText(String title, String label, String initial) {
    TextInputDialog dialog = new TextInputDialog(initial);
    dialog.setTitle(title);
    dialog.setHeaderText(null);
    dialog.setGraphic(null);
    dialog.setContentText(label);
    dialog.getEditor().setAccessibleText(label);
    adopt(dialog);
    return dialog.showAndWait().map(String::strip).filter(text -> !text.isEmpty());
  }

  @Override
  public void inform(String headline, String detail) {
    alert(AlertType.INFORMATION, headline, detail).showAndWait();
  }

  @Override
  public void error(String headline, String detail) {
    alert(AlertType.ERROR, headline, detail).showAndWait();
  }

  @Override
  public Optional<Path> chooseFile(String title, FileKind kind) {
    return remember(chooser(title, lastFolder, kind).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, Path suggestion, FileKind kind) {
    FileChooser chooser = chooser(title, Optional.ofNullable(suggestion.getParent()), kind);
    chooser.setInitialFileName(suggestion.getFileName().toString());
    return remember(chooser.showSaveDialog(owner));
  }

  @Override
  public Optional<Path> chooseFolder(String title, Optional<Path> start) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    existing(start.or(() -> lastFolder)).ifPresent(chooser::setInitialDirectory);
    return remember(chooser.showDialog(owner));
  }

  @Override
  public void adopt(Dialog<?> dialog) {
    // An owned dialog takes over the stylesheets of its owner's scene.
    dialog.initOwner(owner);
    DialogPane pane = dialog.getDialogPane();
    pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> answerByKey(pane, key));
    if (pane.getScene().getWindow() instanceof Stage window) {
      window.addEventHandler(
          WindowEvent.WINDOW_SHOWN, shown -> Platform.runLater(() -> Focus.moveIntoContent(pane)));
      window.addEventHandler(
          WindowEvent.WINDOW_SHOWING,
          showing -> {
            if (dialog.isResizable()) {
              pane.applyCss();
              double width = pane.prefWidth(-1);
              double height = pane.prefHeight(width);
              FirstSize.hold(
                  window,
                  new Dimension2D(width, height),
                  new Dimension2D(0.7 * width, 0.7 * height));
            }
          });
    }
  }

  @Override
  public void showInSystem(Path path) {
    String opener =
        switch (OperatingSystem.current()) {
          case LINUX -> "xdg-open";
          case MAC -> "open";
          case WINDOWS -> "explorer";
        };
    Runnable explain =
        () ->
            inform(
                "This system has no program to show it with", "You will find it at " + path + ".");
    try {
      var unused =
          new ProcessBuilder(opener, path.toAbsolutePath().toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .thenAccept(
                  ended -> {
                    // Windows' Explorer ends with 1 when all went well, too.
                    if (ended.exitValue() != 0
                        && OperatingSystem.current() != OperatingSystem.WINDOWS) {
                      Platform.runLater(explain);
                    }
                  });
    } catch (IOException missing) {
      Platform.runLater(explain);
    }
  }

  /** A list swallows Escape and Enter, and Enter would untick the box that was ticked last. */
  private static void answerByKey(DialogPane pane, KeyEvent key) {
    if (key.getTarget() instanceof ListView || key.getTarget() instanceof CheckBox) {
      pane.getButtonTypes().stream()
          .map(type -> (Button) pane.lookupButton(type))
          .filter(
              button ->
                  key.getCode() == KeyCode.ESCAPE
                      ? button.isCancelButton()
                      : key.getCode() == KeyCode.ENTER && button.isDefaultButton())
          .findFirst()
          .ifPresent(
              button -> {
                key.consume();
                button.fire();
              });
    }
  }

  private Alert alert(AlertType type, String headline, String detail) {
    Alert alert = new Alert(type, detail);
    alert.setTitle(Studio.NAME);
    alert.setHeaderText(headline);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    adopt(alert);
    return alert;
  }

  /**
   * A question can come up in the midst of typing, so a stray key must meet the harmless answer.
   */
  private static void favour(Alert alert, ButtonType harmless) {
    DialogPane pane = alert.getDialogPane();
    List<Node> buttons = alert.getButtonTypes().stream().map(pane::lookupButton).toList();
    Button favourite = (Button) pane.lookupButton(harmless);
    buttons.forEach(button -> button.setFocusTraversable(button.equals(favourite)));
    favourite.setDefaultButton(true);
    alert.setOnShown(
        shown ->
            Platform.runLater(
                () -> {
                  favourite.requestFocus();
                  buttons.forEach(button -> button.setFocusTraversable(true));
                }));
  }

  private static FileChooser chooser(String title, Optional<Path> start, FileKind kind) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    existing(start).ifPresent(chooser::setInitialDirectory);
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(kind.name(), kind.patterns()));
    return chooser;
  }

  private static Optional<File> existing(Optional<Path> folder) {
    return folder.filter(Files::isDirectory).map(Path::toFile);
  }

  private Optional<Path> remember(@Nullable File chosen) {
    Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
    lastFolder = path.map(Path::getParent).or(() -> lastFolder);
    return path;
  }
}
