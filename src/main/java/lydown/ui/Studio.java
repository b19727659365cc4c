package lydown.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import lydown.ui.frame.Placement;
import lydown.ui.frame.WindowFrame;
import lydown.ui.newwork.NewWorkDialog;
import lydown.ui.preferences.PreferencesFeature;
import lydown.ui.preferences.Themes;
import lydown.ui.recovery.OutsideChangesFeature;
import lydown.ui.recovery.RecoveryFeature;
import lydown.ui.session.FileFeature;
import lydown.ui.session.Session;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.tree.ProjectFeature;
import lydown.ui.welcome.AboutFeature;
import lydown.ui.welcome.WelcomeView;

/** The main window with its features, from showing to closing. */
final class Studio implements AutoCloseable {
  static final String NAME = "Lydown Studio";

  private final Stage stage;
  private final Services services;
  private final Session session;
  private final Placement placement;
  private final Themes themes;
  private final WindowFrame frame;
  private final FileFeature files;
  private final List<Feature> features = new ArrayList<>();

  Studio(Stage stage, Services services, Function<Services, List<Feature>> panels) {
    this.stage = stage;
    this.services = services;
    this.session = new Session(services);
    this.placement = new Placement(stage, "window", services.preferences());
    this.themes = new Themes(services);
    themes.apply();
    this.frame = new WindowFrame(services);
    this.files = new FileFeature(services, session, () -> NewWorkDialog.show(services, session));
    features.add(files);
    features.add(new PreferencesFeature(services, frame.preferenceRows()));
    features.add(new ProjectFeature(services, session));
    features.add(new RecoveryFeature(services, session));
    features.add(new OutsideChangesFeature(services));
    features.addAll(panels.apply(services));
    features.add(new AboutFeature(services, session));
    features.forEach(feature -> feature.install(frame));
    frame.menu(MenuSection.FILE_QUIT, Action.of("Quit", this::quit).shortcut("Shortcut+Q"));
    Scene scene = frame.scene();
    scene.addEventFilter(DragEvent.DRAG_OVER, this::acceptFiles);
    scene.addEventFilter(DragEvent.DRAG_DROPPED, this::openDropped);
    stage.setScene(scene);
    stage.titleProperty().bind(title());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
  }

  /** Shows the window with its menus. */
  void show() {
    placement.restore();
    stage.show();
  }

  /** Fills the window. The first step says what to open. */
  void begin(Consumer<Session> firstStep) {
    frame.fill();
    firstStep.accept(session);
    frame.show(() -> new WelcomeView(session, files.beginnings()));
    themes.followSystem(stage.focusedProperty());
    services.documents().revealActive();
  }

  /** Starts what can wait until the text is on the screen, which it would only hold up. */
  void settle() {
    features.forEach(Feature::started);
    stage
        .getIcons()
        .setAll(
            Stream.of(32, 64, 256)
                .map(size -> new Image("/lydown/icon/lydown-" + size + ".png"))
                .toList());
  }

  void bringForward(Optional<Path> path) {
    stage.setIconified(false);
    stage.toFront();
    stage.requestFocus();
    path.ifPresent(session::open);
  }

  @Override
  public void close() {
    placement.remember();
    features.forEach(Feature::close);
    services.background().close();
    services.preferences().close();
  }

  private void quit() {
    if (session.end()) {
      stage.close();
    }
  }

  private ObservableValue<String> title() {
    ObservableValue<String> work =
        services
            .workspace()
            .root()
            .map(root -> root.map(path -> path.getFileName() + " – ").orElse(""));
    ObservableValue<String> edited =
        services.documents().unsavedFiles().map(files -> files.isEmpty() ? "" : "• ");
    return Bindings.concat(edited, work, NAME);
  }

  private void acceptFiles(DragEvent event) {
    if (event.getDragboard().hasFiles()) {
      event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
      event.consume();
    }
  }

  private void openDropped(DragEvent event) {
    if (event.getDragboard().hasFiles()) {
      List<File> dropped = event.getDragboard().getFiles();
      event.setDropCompleted(true);
      event.consume();
      // A question asked during the drop would hold up the program that the files came from.
      services.background().onFx(() -> dropped.forEach(file -> session.open(file.toPath())));
    }
  }
}
