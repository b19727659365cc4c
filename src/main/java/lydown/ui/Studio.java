package lydown.ui;

import atlantafx.base.theme.PrimerLight;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import lydown.ui.frame.Frame;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.work.WorkLoader;

/** The main window with its features, from showing to closing. */
final class Studio implements AutoCloseable {
  static final String NAME = "Lydown Studio";

  private final Stage stage;
  private final Services services;
  private final List<Feature> features;

  Studio(Stage stage, Services services, List<Feature> features) {
    this.stage = stage;
    this.services = services;
    this.features = features;
  }

  void show(Optional<Path> path) {
    Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    Frame frame = new Frame(services);
    frame.menu(
        MenuSection.FILE_SAVE,
        Action.of("Save", services.documents()::saveAll).shortcut("Shortcut+S"));
    features.forEach(feature -> feature.install(frame));
    services.workspace().openRequests().listen(this::open);
    stage.setScene(frame.scene(Pane::new));
    stage.setTitle(NAME);
    stage.setWidth(1280);
    stage.setHeight(720);
    path.ifPresent(this::open);
    stage.show();
    features.forEach(Feature::started);
  }

  private void open(Path path) {
    Path file = path.toAbsolutePath().normalize();
    services.workspace().switchTo(Optional.of(WorkLoader.workOf(file)));
    if (!Files.isDirectory(file)) {
      services.documents().show(file);
    }
  }

  @Override
  public void close() {
    features.forEach(Feature::close);
    services.background().close();
    services.preferences().close();
  }
}
