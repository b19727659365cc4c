package lydown.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
  @TempDir Path folder;

  @Test
  void aSecondLaunchHandsItsFileToTheFirst() throws InterruptedException {
    BlockingQueue<Optional<Path>> opened = new LinkedBlockingQueue<>();
    Optional<Path> file = Optional.of(folder.resolve("Grüße #1\n.ld"));
    try (SingleInstance first = new SingleInstance(folder, ":0");
        SingleInstance second = new SingleInstance(folder, ":0");
        SingleInstance elsewhere = new SingleInstance(folder, ":1")) {
      assertThat(first.handOver(Optional.empty())).isFalse();
      new Thread(() -> first.serve(opened::add)).start();

      assertThat(second.handOver(file)).isTrue();
      assertThat(opened.poll(60, TimeUnit.SECONDS)).isEqualTo(file);
      assertThat(elsewhere.handOver(file)).isFalse();
    }
    try (SingleInstance later = new SingleInstance(folder, ":0")) {
      assertThat(later.handOver(file)).isFalse();
    }
  }

  @Test
  void aFolderTooDeepForASocketStillGivesAWindow() {
    try (SingleInstance instance = new SingleInstance(folder.resolve("deep".repeat(40)), "")) {
      assertThat(instance.handOver(Optional.empty())).isFalse();
    }
  }

  @Test
  void aFaultIsLoggedAndToldInOneLine() {
    List<String> told = new ArrayList<>();

    new FaultLog(folder, told::add)
        .uncaughtException(Thread.currentThread(), new IllegalStateException("out of tune"));

    assertThat(folder.resolve("faults.log"))
        .content()
        .contains("out of tune", "at lydown.ui.launch.LaunchTest");
    assertThat(told).singleElement().asString().contains("faults.log").hasLineCount(1);
  }
}
