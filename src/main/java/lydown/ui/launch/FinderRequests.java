package lydown.ui.launch;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * On a Mac, a file that is double-clicked or dropped on the Dock comes as an event and not as an
 * argument. JavaFX has no public way to it. For the JavaFX thread.
 */
public final class FinderRequests extends Application.EventHandler {
  private final Application.EventHandler toolkit;
  private final Deque<Path> waiting = new ArrayDeque<>();
  private Consumer<Path> opener = waiting::add;

  private FinderRequests(Application.EventHandler toolkit) {
    this.toolkit = toolkit;
  }

  /** JavaFX then repeats the request that started the app. */
  public static FinderRequests listen() {
    Application application = Application.GetApplication();
    FinderRequests requests = new FinderRequests(application.getEventHandler());
    application.setEventHandler(requests);
    return requests;
  }

  /** Takes the file that the app was started for. */
  public Optional<Path> takeFirst() {
    return Optional.ofNullable(waiting.poll());
  }

  /** Passes on the requests that wait, and all later ones. */
  public void serve(Consumer<Path> opener) {
    this.opener = opener;
    while (!waiting.isEmpty()) {
      opener.accept(waiting.remove());
    }
  }

  /** Started from a terminal, the app is also asked to open its arguments, such as "open". */
  @Override
  public void handleOpenFilesAction(Application application, long time, String[] files) {
    Stream.of(files)
        .map(Path::of)
        .filter(file -> file.isAbsolute() && !file.toString().endsWith(".jar"))
        .forEach(opener);
  }

  @Override
  public void handleQuitAction(Application application, long time) {
    toolkit.handleQuitAction(application, time);
  }

  @Override
  public boolean handleThemeChanged(String theme) {
    return toolkit.handleThemeChanged(theme);
  }
}
