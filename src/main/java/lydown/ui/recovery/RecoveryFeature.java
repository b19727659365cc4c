package lydown.ui.recovery;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.text.FileProblem;
import lydown.ui.session.Session;
import lydown.ui.state.Background;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** Keeps a copy of unsaved text on disk, and offers what a crashed window has left. */
public final class RecoveryFeature implements Feature {
  private static final Duration PERIOD = Duration.ofMillis(500);
  private static final String RESTORE = "Restore";
  private static final String DISCARD = "Discard";

  private final Services services;
  private final Session session;
  private final RecoveryStore store;
  private final Background.Lane writing;
  private Optional<Snapshot> kept = Optional.empty();
  private long snapshots;

  public RecoveryFeature(Services services, Session session) {
    this.services = services;
    this.session = session;
    this.store = new RecoveryStore(services.folders().data().resolve("recovery"));
    this.writing = services.background().lane();
  }

  @Override
  public void install(Slots slots) {
    services.background().every(PERIOD, this::keepIfChanged);
  }

  @Override
  public void started() {
    services
        .background()
        .run(
            store::leftBehind,
            this::offer,
            failure ->
                services.status().warn("Unsaved text of an earlier run could not be looked for"));
  }

  @Override
  public void close() {
    try {
      store.keep(snapshot(), ++snapshots);
      store.release();
    } catch (IOException problem) {
      System.err.println(warning(problem));
    }
  }

  private void keepIfChanged() {
    Optional<Snapshot> now = snapshot();
    if (!now.equals(kept)) {
      kept = now;
      long number = ++snapshots;
      writing.run(() -> keep(now, number), problem -> problem.ifPresent(services.status()::warn));
    }
  }

  private Optional<String> keep(Optional<Snapshot> snapshot, long number) {
    try {
      store.keep(snapshot, number);
      return Optional.empty();
    } catch (IOException problem) {
      return Optional.of(warning(problem));
    }
  }

  private Optional<Snapshot> snapshot() {
    Map<Path, String> texts = services.documents().unsavedTexts();
    return services
        .workspace()
        .root()
        .getValue()
        .filter(root -> !texts.isEmpty())
        .map(root -> new Snapshot(root, texts));
  }

  /** The window holds one work, so after one is restored the others wait for the next start. */
  private void offer(List<Path> files) {
    try {
      for (Path file : files) {
        Optional<Snapshot> snapshot = Snapshot.read(file);
        Optional<String> answer = snapshot.flatMap(this::ask);
        if (answer.equals(Optional.of(DISCARD))) {
          store.discard(file);
        } else if (answer.isPresent()) {
          if (restore(snapshot.orElseThrow())) {
            store.keep(snapshot(), ++snapshots);
            kept = snapshot();
            store.discard(file);
          }
          return;
        }
      }
    } catch (IOException problem) {
      services.status().warn(warning(problem));
    }
  }

  private Optional<String> ask(Snapshot snapshot) {
    Path base = snapshot.work().resolveSibling("");
    String files =
        snapshot.texts().keySet().stream()
            .map(file -> "    " + (file.startsWith(base) ? base.relativize(file) : file))
            .collect(joining("\n"));
    return services
        .dialogs()
        .ask(
            "Restore your unsaved text?",
            "Lydown Studio ended before these files were saved:\n\n"
                + files
                + "\n\nRestoring changes no file until you save. If you cancel, you are asked again at the next start.",
            RESTORE,
            DISCARD);
  }

  private boolean restore(Snapshot snapshot) {
    Optional<Path> work = Optional.of(snapshot.work());
    if (!services.workspace().root().getValue().equals(work)) {
      if (!session.closeWork()) {
        return false;
      }
      // Not an ordinary opening, which would refuse a work whose files have gone meanwhile.
      services.workspace().switchTo(work);
    }
    snapshot
        .texts()
        .forEach(
            (file, text) ->
                services
                    .documents()
                    .open(file)
                    .ifPresent(
                        document -> {
                          document.replaceText(text);
                          services.documents().show(file);
                        }));
    return snapshot.texts().keySet().stream()
        .allMatch(file -> services.documents().find(file).isPresent());
  }

  private static String warning(IOException problem) {
    return "Unsaved text is not protected against a crash: " + FileProblem.describe(problem);
  }
}
