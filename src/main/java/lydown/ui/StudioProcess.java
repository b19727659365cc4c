package lydown.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import lydown.host.UserFolders;
import lydown.ui.launch.FaultLog;
import lydown.ui.launch.SingleInstance;
import lydown.ui.state.Services;

/** Starts JavaFX, shows the window and waits for its end. */
final class StudioProcess {
  private final Logger javaFxLog = Logger.getLogger("javafx");
  private final UserFolders folders;
  private final SingleInstance instance;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

  StudioProcess(UserFolders folders, SingleInstance instance) {
    this.folders = folders;
    this.instance = instance;
  }

  int run(Optional<Path> path) {
    // JavaFX warns on every start from the class path, which is how it is shipped.
    javaFxLog.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    try {
      Platform.startup(() -> start(path));
    } catch (RuntimeException | LinkageError noDisplay) {
      System.err.println("lydown: the window could not be opened: " + noDisplay.getMessage());
      return 1;
    }
    return exitCode.join();
  }

  private void start(Optional<Path> path) {
    try {
      show(path);
    } catch (RuntimeException | LinkageError fault) {
      new FaultLog(folders.data(), System.err::println)
          .uncaughtException(Thread.currentThread(), fault);
      exitCode.complete(1);
    }
  }

  private void show(Optional<Path> path) {
    Platform.setImplicitExit(false);
    // A Linux desktop finds the window's menu entry, and so its icon, by this name.
    com.sun.glass.ui.Application.GetApplication().setName(Studio.NAME);
    Stage stage = new Stage();
    Services services = Services.create(folders, new WindowDialogs(stage));
    Thread.setDefaultUncaughtExceptionHandler(
        new FaultLog(
            folders.data(),
            message -> services.background().onFx(() -> services.status().warn(message))));
    Studio studio = new Studio(stage, services, Features::all);
    stage.setOnHidden(
        event -> {
          try {
            instance.close();
            studio.close();
          } finally {
            exitCode.complete(0);
          }
        });
    studio.show();
    afterFirstPicture(
        () -> {
          studio.begin(session -> session.resume(path));
          services
              .background()
              .start(
                  () ->
                      instance.serve(
                          request ->
                              services.background().onFx(() -> studio.bringForward(request))));
        });
  }

  /** A frame reaches the screen through the JavaFX thread, some time before the third pulse. */
  private static void afterFirstPicture(Runnable step) {
    new AnimationTimer() {
      private int pulses;

      @Override
      public void handle(long now) {
        if (++pulses == 3) {
          stop();
          // No dialog may be shown during a pulse.
          Platform.runLater(step);
        }
      }
    }.start();
  }
}
