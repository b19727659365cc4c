package lydown.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import lydown.importing.Importers;
import lydown.project.Sample;
import lydown.project.Starters;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.document.Caret;
import lydown.ui.state.Documents;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** Opens and closes works, one at a time, and remembers them for the next start. */
public final class Session {
  private static final int RECENT_WORKS = 10;
  private static final Preference<Optional<Path>> LAST_WORK = Preference.path("open-work");
  private static final Preference<String> LAST_EDITION = Preference.text("open-edition", "");
  private static final Preference<Boolean> USED_BEFORE = Preference.flag("used-before", false);

  private final Services services;
  private final Workspace workspace;
  private final Documents documents;
  private final ObjectProperty<List<Path>> recent;
  private Optional<Status.Activity> reading = Optional.empty();
  private boolean ended;

  public Session(Services services) {
    this.services = services;
    this.workspace = services.workspace();
    this.documents = services.documents();
    this.recent = services.preferences().of(Preference.paths("recent-works"));
    workspace.openRequests().listen(this::open);
    workspace.root().subscribe((before, root) -> showReading());
    workspace.hasWork().subscribe((before, read) -> showReading());
  }

  /** The newest first. */
  public ObjectProperty<List<Path>> recent() {
    return recent;
  }

  public WorksFolder worksFolder() {
    return new WorksFolder(services.preferences());
  }

  /** Opens the given path; or else what was open last; or else, the first time, a sample. */
  public void resume(Optional<Path> path) {
    ObjectProperty<Boolean> usedBefore = services.preferences().of(USED_BEFORE);
    Optional<Path> last = services.preferences().of(LAST_WORK).get().filter(Files::exists);
    if (last.isPresent() && path.map(Session::workOf).or(() -> last).equals(last)) {
      OpenTabs tabs = services.preferences().of(OpenTabs.LAST).get();
      String edition = services.preferences().of(LAST_EDITION).get();
      enter(last.get(), last.get());
      tabs.restore(documents);
      workspace.whenLoaded(
          work -> workspace.edition().set(work.editions().contains(edition) ? edition : ""));
    } else if (path.isEmpty() && !usedBefore.get()) {
      open(Sample.HELLO);
    }
    path.ifPresent(this::open);
    usedBefore.set(true);
  }

  public void open(Path given) {
    Path path = given.toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      recent.set(recent.get().stream().filter(other -> !other.equals(path)).toList());
      services
          .dialogs()
          .error(path.getFileName() + " was not found", "There is no file or folder " + path + ".");
      return;
    }
    boolean folder = Files.isDirectory(path);
    if (!folder && !WorkLoader.isSource(path)) {
      if (Importers.of(path).isPresent()) {
        workspace.importRequests().send(path);
      } else {
        openBeside(path);
      }
      return;
    }
    Path root = workOf(path);
    if (!workspace.root().getValue().equals(Optional.of(root))) {
      if (!closeWork()) {
        return;
      }
      enter(root, path);
    }
    if (!folder) {
      documents.show(path);
    }
  }

  public void open(Sample sample) {
    Path folder = worksFolder().get().resolve("Samples");
    try {
      Path copy = sample.copyInto(folder);
      open(copy);
      services.status().say("This is your own copy of the sample: change whatever you like.");
    } catch (IOException problem) {
      services
          .dialogs()
          .error(
              "The sample could not be copied to " + folder,
              "The reason: " + FileProblem.describe(problem) + ".");
    }
  }

  /** Shows a new part with its placeholder selected, so that the first note typed replaces it. */
  public void showNew(Path file, int from) {
    documents
        .open(file)
        .map(
            document ->
                Starters.placeholder(new SourceFile(file, document.text().getValue()), from))
        .ifPresent(
            rests ->
                documents.reveal(
                    file,
                    rests.map(span -> new Caret(span.start(), span.end())).orElse(Caret.at(from))));
  }

  /** False if the user wants to stay. */
  public boolean closeWork() {
    boolean closed = documents.close(documents.all());
    if (closed) {
      workspace.switchTo(Optional.empty());
    }
    return closed;
  }

  /** Closes everything, to be found again at the next start; false if the user wants to stay. */
  public boolean end() {
    remember();
    ended = true;
    ended = closeWork();
    return ended;
  }

  void remember() {
    if (!ended) {
      store(LAST_WORK, workspace.root().getValue());
      store(LAST_EDITION, workspace.edition().get());
      store(OpenTabs.LAST, OpenTabs.of(documents));
    }
  }

  private <T> void store(Preference<T> key, T value) {
    ObjectProperty<T> stored = services.preferences().of(key);
    if (!value.equals(stored.get())) {
      stored.set(value);
    }
  }

  private void showReading() {
    reading.ifPresent(Status.Activity::end);
    reading =
        workspace
            .root()
            .getValue()
            .filter(root -> !workspace.hasWork().get())
            .map(root -> services.status().begin("Reading " + root.getFileName()));
  }

  private static Path workOf(Path path) {
    return WorkLoader.workOf(path.toAbsolutePath().normalize());
  }

  /** An included LilyPond file, say, can be edited next to the work that uses it. */
  private void openBeside(Path file) {
    if (workspace.root().getValue().isPresent()) {
      documents.show(file);
    } else {
      services
          .dialogs()
          .error(
              file.getFileName() + " is not a lydown file",
              "Lydown files end in .ld, and a work is one such file or a folder of them. File > Import lists the other formats that can be opened.");
    }
  }

  private void enter(Path root, Path wanted) {
    workspace.switchTo(Optional.of(root));
    workspace.whenLoaded(work -> arrive(root, work, wanted));
  }

  private void arrive(Path root, Work work, Path wanted) {
    if (work.files().isEmpty() && documents.all().isEmpty()) {
      workspace.switchTo(Optional.empty());
      String reason =
          work.diagnostics().stream()
              .findFirst()
              .map(Diagnostic::message)
              .orElse("it has no lydown files");
      services
          .dialogs()
          .error(
              "“" + root.getFileName() + "” was not opened",
              Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
      return;
    }
    recent.set(
        Stream.concat(Stream.of(root), recent.get().stream())
            .distinct()
            .limit(RECENT_WORKS)
            .toList());
    if (documents.active().get().isEmpty()) {
      firstFile(work, wanted).ifPresent(documents::show);
    }
    remember();
    workspace.requestTrust();
  }

  private static Optional<Path> firstFile(Work work, Path within) {
    Stream<Path> parts =
        work.movements().stream()
            .flatMap(movement -> movement.parts().stream())
            .map(part -> part.span())
            .map(Span::path);
    return Stream.concat(parts, work.files().stream().map(SourceFile::path))
        .filter(file -> file.startsWith(within))
        .findFirst();
  }
}
