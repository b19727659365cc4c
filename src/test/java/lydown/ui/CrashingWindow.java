package lydown.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.stage.Stage;
import lydown.host.UserFolders;
import lydown.ui.state.Services;

/** A process that edits a file in the window and then waits to be killed. */
public final class CrashingWindow {
  public static final String TYPED = "// ß 音 \u0001\\\n2c'd ";

  private CrashingWindow() {}

  /** Takes the user's home and the file. */
  public static void main(String[] arguments) throws Exception {
    Fx.start();
    Fx.run(
        () -> {
          Services services =
              Services.create(UserFolders.under(Path.of(arguments[0])), new ScriptedDialogs());
          Studio studio = new Studio(new Stage(), services, given -> List.of());
          studio.show();
          studio.begin(session -> session.open(Path.of(arguments[1])));
          studio.settle();
          services.documents().all().get(0).replaceText(TYPED);
        });
    System.in.read();
    System.exit(1);
  }
}
