package lydown.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lydown.text.Diagnostic;
import lydown.work.WorkLoader;

/** Makes the folder of a new work, or of a new movement, ready to be engraved. */
public final class NewWork {
  private NewWork() {}

  /** The folder must be empty or missing. Returns the first part's file. */
  public static Path create(Path folder, WorkPlan plan) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    if (Files.exists(root) && !entries(root).isEmpty()) {
      throw new ProjectException("the folder " + root + " already exists and is not empty");
    }
    String credits =
        Starters.setting("  ", "title", plan.title())
            + Starters.setting("  ", "composer", plan.composer());
    String head = credits.isEmpty() ? "" : "- work:\n" + credits;
    List<Change.Create> files = new ArrayList<>();
    if (plan.movements().isEmpty()) {
      files.addAll(parts(root, plan.parts()));
      files.add(
          new Change.Create(root.resolve("work.ld"), head + signatures(plan.key(), plan.metre())));
    } else {
      for (int i = 0; i < plan.movements().size(); i++) {
        String title = plan.movements().get(i);
        Path movement = root.resolve(Names.prefixed(Names.prefix(i + 1), Names.required(title)));
        files.addAll(movement(movement, title, signatures(plan.key(), plan.metre()), plan.parts()));
      }
      files.add(new Change.Create(root.resolve("work.ld"), head));
    }
    for (Change file : files) {
      file.apply();
    }
    return files.get(0).file();
  }

  /** The parts' files, then {@code movement.ld}. */
  static List<Change.Create> movement(
      Path folder, String title, String settings, List<String> parts) throws ProjectException {
    List<Change.Create> files = new ArrayList<>(parts(folder, parts));
    files.add(
        new Change.Create(
            folder.resolve("movement.ld"),
            Starters.movementTitle(folder.getFileName().toString(), title) + settings));
    return files;
  }

  /** The settings for a key and a metre, which the compiler has found valid. */
  static String signatures(String key, String metre) throws ProjectException {
    String settings = Starters.setting("", "key", key) + Starters.setting("", "time", metre);
    Path trial = Path.of("/never-written", "trial.ld").toAbsolutePath();
    List<Diagnostic> faults =
        new WorkLoader().load(trial, Map.of(trial, settings + Starters.PLACEHOLDER)).diagnostics();
    if (!faults.isEmpty()) {
      throw new ProjectException(faults.get(0).message());
    }
    return settings;
  }

  static Set<String> partNames(List<String> typed) throws ProjectException {
    Set<String> names = new LinkedHashSet<>();
    for (String part : typed) {
      if (!names.add(Names.ofPart(part))) {
        throw new ProjectException(
            "two parts are named '" + part + "'; number them, as in violino1, violino2");
      }
    }
    if (names.isEmpty()) {
      throw new ProjectException("a work needs at least one part");
    }
    return names;
  }

  private static List<Change.Create> parts(Path folder, List<String> typed)
      throws ProjectException {
    return partNames(typed).stream()
        .map(name -> new Change.Create(folder.resolve(name + ".ld"), Starters.part(name)))
        .toList();
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .limit(1)
          .toList();
    }
  }
}
