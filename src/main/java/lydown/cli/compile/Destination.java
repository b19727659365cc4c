package lydown.cli.compile;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.export.ExportFormat;
import lydown.export.Plan;

/**
 * What {@code -o} means: a folder, a base name, or, with a format's extension, a file.
 *
 * @param base the start of the files' names; empty leaves that to the work
 */
public record Destination(Path folder, Optional<String> base, Optional<Path> file) {
  public static Destination of(Console console, String typed) throws Failure {
    Path path = console.resolve(typed);
    if (typed.endsWith("/") || typed.endsWith(File.separator) || Files.isDirectory(path)) {
      return new Destination(path, Optional.empty(), Optional.empty());
    }
    String name = String.valueOf(path.getFileName());
    boolean isFile = formatOf(path).isPresent();
    return new Destination(
        path.resolveSibling(""),
        Optional.of(isFile ? name.substring(0, name.lastIndexOf('.')) : name),
        isFile ? Optional.of(path) : Optional.empty());
  }

  Optional<ExportFormat> format() {
    return file.flatMap(Destination::formatOf);
  }

  /** A file's name is taken as it is when the plan has just one file of that format. */
  Plan direct(Plan plan) {
    return plan.jobs().size() == 1 && format().equals(Optional.of(plan.jobs().get(0).format()))
        ? plan.writingTo(file.orElseThrow())
        : plan;
  }

  private static Optional<ExportFormat> formatOf(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? ExportFormat.named(name.substring(dot + 1)) : Optional.empty();
  }
}
