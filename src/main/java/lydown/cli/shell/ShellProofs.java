package lydown.cli.shell;

import java.nio.file.Path;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Viewer;
import lydown.cli.proof.ProofLoop;
import lydown.export.Press;
import lydown.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs proofs behind the shell's prompt, on whichever work the shell is in. */
final class ShellProofs {
  private final Console console;
  private final Press press;
  private final List<String> context;
  private final String edition;
  private final Viewer viewer;
  private @Nullable Path watched;
  private @Nullable Thread watching;

  ShellProofs(Console console, Press press, List<String> context, String edition) {
    this.console = console;
    this.press = press;
    this.context = context;
    this.edition = edition;
    this.viewer = new Viewer(console);
  }

  void follow(Work work) {
    if (work.root().equals(watched)) {
      return;
    } else if (watched == null) {
      press.warmUp();
    }
    stop();
    watched = work.root();
    Path pdf = console.directory().resolve(work.name() + "-proof.pdf");
    ProofLoop.Wishes wishes =
        new ProofLoop.Wishes(context, work.editions().contains(edition) ? edition : "", pdf);
    ProofLoop proofs = new ProofLoop(console, work.root(), wishes, press, viewer::openOnce);
    watching = new Thread(() -> watch(proofs), "proofs");
    watching.setDaemon(true);
    watching.start();
  }

  void stop() {
    if (watching != null) {
      watching.interrupt();
    }
  }

  private static void watch(ProofLoop proofs) {
    try {
      proofs.watch();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
