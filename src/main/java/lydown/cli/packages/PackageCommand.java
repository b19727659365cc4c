package lydown.cli.packages;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.Packages;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;

/** What these commands share: a console, the user's packages, and how they show progress. */
abstract class PackageCommand implements Callable<Integer> {
  final Console console;
  final Packages packages;
  final ProgressLines progress;

  PackageCommand(Console console, Packages packages) {
    this.console = console;
    this.packages = packages;
    progress = new ProgressLines(console);
  }

  /** Prints what was changed, or else that nothing had to be. */
  int tell(List<String> changes, String otherwise) {
    (changes.isEmpty() ? List.of(otherwise) : changes).forEach(console.out()::println);
    return 0;
  }

  /** The reference with any path in it made absolute. */
  String absolute(String reference) throws Failure {
    try {
      return PackageReference.parse(reference, console.directory()).toString();
    } catch (PackageException malformed) {
      throw Failure.wrongCall(malformed.getMessage());
    }
  }

  /** Prints rows of a name and its details, aligned. */
  int table(List<Map.Entry<String, String>> rows, String otherwise) {
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0) + 2;
    for (Map.Entry<String, String> row : rows) {
      console
          .out()
          .println(
              (row.getKey() + " ".repeat(width - row.getKey().length()) + row.getValue()).strip());
    }
    if (rows.isEmpty()) {
      console.err().println(otherwise);
    }
    return 0;
  }
}
