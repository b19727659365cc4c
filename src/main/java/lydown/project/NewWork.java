package lydown.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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
    Set<String> parts = partNames(plan.parts());
    Optional<Ensemble> ensemble = Optional.ofNullable(plan.ensemble());
    String shared = Starters.CUES + ensemble.map(template -> template.settings(parts)).orElse("");
    String opening = plan.opening().settings();
    String afterword = ensemble.map(Ensemble::afterword).orElse("");
    List<Change.Create> files = new ArrayList<>();
    if (plan.movements().isEmpty()) {
      files.addAll(parts(root, parts, plan));
      files.add(new Change.Create(root.resolve("work.ld"), head + opening + shared + afterword));
    } else {
      for (int i = 0; i < plan.movements().size(); i++) {
        String title = plan.movements().get(i);
        String name = Names.prefixed(Names.prefix(i + 1), Names.required(title));
        files.addAll(parts(root.resolve(name), parts, plan));
        files.add(
            new Change.Create(
                root.resolve(name).resolve("movement.ld"),
                Starters.movementTitle(name, title) + opening + afterword));
      }
      files.add(new Change.Create(root.resolve("work.ld"), head + shared));
    }
    for (Change file : files) {
      file.apply();
    }
    return files.get(0).file();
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

  private static List<Change.Create> parts(Path folder, Set<String> names, WorkPlan plan) {
    Ensemble ensemble = plan.ensemble();
    String rests = plan.opening().rests();
    return names.stream()
        .map(
            name ->
                new Change.Create(
                    folder.resolve(name + ".ld"),
                    ensemble == null
                        ? Starters.part(name, rests)
                        : ensemble.part(name, names, rests)))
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
