package lydown.ui;

import com.sun.javafx.tk.Toolkit;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import lydown.editing.SyntaxMarks;
import lydown.host.UserFolders;
import lydown.text.SourceFile;
import lydown.ui.document.Caret;
import lydown.ui.launch.FaultLog;
import lydown.ui.launch.FinderRequests;
import lydown.ui.launch.SingleInstance;
import lydown.ui.state.Background;
import lydown.ui.state.NextFrame;
import lydown.ui.state.Services;
import lydown.work.WorkLoader;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;

/** Starts JavaFX, shows the window and waits for its end. */
final class StudioProcess {
  private static final String PULSE_RATE = "javafx.animation.pulse";

  private final UserFolders folders;
  private final SingleInstance instance;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

  // Held for good, since a logger that nobody holds forgets its filter.
  private final CompletableFuture<Logger> quietLog =
      CompletableFuture.supplyAsync(StudioProcess::quietenJavaFx, work -> new Thread(work).start());

  StudioProcess(UserFolders folders, SingleInstance instance) {
    this.folders = folders;
    this.instance = instance;
  }

  int run(Optional<Path> path) {
    new Thread(this::readTheLanguage, "grammar").start();
    // A key is drawn at the next pulse, and at the usual rate that can be 16 ms away.
    System.setProperty(PULSE_RATE, "250");
    try {
      // Setting up the log searches every library, so the graphics start meanwhile.
      var unusedToolkit = Toolkit.getToolkit();
      quietLog.join();
      Platform.startup(() -> start(path));
    } catch (RuntimeException | LinkageError noDisplay) {
      System.err.println("lydown: the window could not be opened: " + noDisplay.getMessage());
      return 1;
    }
    loadFonts();
    return exitCode.join();
  }

  /** JavaFX warns on every start from the class path, which is how it is shipped. */
  private static Logger quietenJavaFx() {
    Logger log = Logger.getLogger("javafx");
    log.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    return log;
  }

  /**
   * The first frame would wait for the grammar and its tables, and a core is idle while JavaFX
   * starts.
   */
  private void readTheLanguage() {
    SourceFile first = new SourceFile(folders.cache().resolve("first.ld"), "- part: alto\n4c\\p");
    var unusedTokens = SyntaxMarks.of(first).inLine(2);
    // The first two records that are compared set up what all others use.
    var unusedAnswer = Caret.at(0).equals(Caret.at(1));
    var unusedOutlines =
        new WorkLoader().load(first.path(), Map.of(first.path(), first.text())).movements();
  }

  /** It would wait for these too, which need JavaFX. This thread has nothing else to do. */
  private static void loadFonts() {
    var unusedFont = Font.getDefault();
    var unusedIcons = IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance());
  }

  private void start(Optional<Path> path) {
    // The toolkit has read it; animations, which read it later, keep the usual rate.
    System.clearProperty(PULSE_RATE);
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
    FinderRequests finder = FinderRequests.listen();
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
    studio.begin(session -> session.resume(path.or(finder::takeFirst)));
    NextFrame.afterDrawing(studio::settle);
    Background background = services.background();
    // Later, since opening may ask a question, which must not hold up the Finder's event.
    finder.serve(file -> background.onFx(() -> studio.bringForward(Optional.of(file))));
    background.start(
        () -> instance.serve(request -> background.onFx(() -> studio.bringForward(request))));
  }
}
