package lydown.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.export.WorkNames;
import lydown.host.UserFolders;
import lydown.importing.Importers;
import lydown.packages.Packages;
import lydown.ripple.Ripple;
import lydown.text.DecodedText;
import lydown.text.FileProblem;
import lydown.translation.Importer;
import lydown.work.Work;
import lydown.work.WorkLoader;

/** The work that a PATH argument names, which may be standard input. */
public record Input(Path path, Work work) {
  public static final String STANDARD = "-";
  public static final String HELP =
      "A file (.ld may be left off), or a work's or movement's folder. The default is this folder.";

  public static Input read(Console console, String typed) throws Failure {
    if (!typed.equals(STANDARD)) {
      Path path = WorkPath.find(console, typed);
      Work work = loader().load(path);
      if ((work.files().isEmpty() || !Files.isDirectory(path)) && Ripple.isRipple(path)) {
        throw Failure.wrongCall("'" + typed + "' is in Ripple; run 'lydown translate' on it first");
      }
      Optional<Importer> importer = Files.isDirectory(path) ? Optional.empty() : Importers.of(path);
      if (importer.isPresent()) {
        throw Failure.wrongCall(
            "'%s' is in %s; run 'lydown import' on it first"
                .formatted(typed, importer.get().format()));
      }
      return new Input(path, work);
    }
    try {
      Path path = console.resolve("stdin.ld");
      String text = DecodedText.read(console.in()).text();
      return new Input(path, loader().load(path, Map.of(path, text)));
    } catch (IOException problem) {
      throw Failure.fault("cannot read standard input: " + FileProblem.describe(problem));
    }
  }

  /** One that knows the user's packages. */
  public static WorkLoader loader() {
    return new WorkLoader(
        (root, requires, included) ->
            new Packages(UserFolders.current()).codeOf(root, requires, included));
  }

  public WorkNames names() {
    return new WorkNames(work);
  }

  /** The movement whose folder was named, if one was. */
  public List<String> ownMovement() {
    return Files.isDirectory(path) && !path.equals(work.root()) && work.movements().size() == 1
        ? names().movements()
        : List.of();
  }
}
