package lydown.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lydown.ui.Fx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FinderRequestsTest {
  @Test
  void filesFromTheFinderWaitForTheWindow(@TempDir Path folder) throws Exception {
    Fx.start();
    List<Path> opened = new ArrayList<>();
    Path first = folder.resolve("Höchster.ld");
    Path second = folder.resolve("b.ld");
    Fx.run(
        () -> {
          Application glass = Application.GetApplication();
          Application.EventHandler before = glass.getEventHandler();
          FinderRequests finder = FinderRequests.listen();
          Consumer<String[]> send =
              files -> glass.getEventHandler().handleOpenFilesAction(glass, 0, files);
          send.accept(new String[] {"lydown.Main", first.toString(), second.toString()});
          assertThat(finder.takeFirst()).contains(first);
          finder.serve(opened::add);
          send.accept(new String[] {folder.toString()});
          glass.setEventHandler(before);
        });
    assertThat(opened).containsExactly(second, folder);
  }
}
