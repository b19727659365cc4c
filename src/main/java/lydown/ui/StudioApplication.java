package lydown.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import lydown.host.UserFolders;
import lydown.ui.state.Services;
import org.jspecify.annotations.Nullable;

/** What JavaFX starts. Its only argument, if any, is the file or folder to open. */
public final class StudioApplication extends Application {
  private @Nullable Studio studio;

  @Override
  public void start(Stage stage) {
    Services services =
        Services.create(
            UserFolders.current(), new WindowDialogs(stage, getHostServices()::showDocument));
    studio = new Studio(stage, services, Features.all(services));
    studio.show(getParameters().getRaw().stream().findFirst().map(Path::of));
  }

  @Override
  public void stop() {
    if (studio != null) {
      studio.close();
    }
  }
}
