package lydown.cli.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.translation.Translation;
import org.jspecify.annotations.Nullable;

/** Reports a translation and writes its files, for both commands that import. */
record Delivery(Console console, @Nullable String output, boolean force) {
  Path folder(Translation translation) throws Failure {
    return output == null ? translation.origin() : console.resolve(output);
  }

  /** Returns the exit code. */
  int deliver(Translation translation) throws Failure, IOException {
    if (translation.hasErrors()) {
      translation.diagnostics().forEach(console::report);
      return Failure.FAULT;
    }
    Path folder = folder(translation);
    List<Path> conflicts = translation.conflictsIn(folder);
    if (!force && !conflicts.isEmpty()) {
      throw Failure.fault(
          exist(conflicts)
              + " already, so nothing was written; use --force to replace, or -o FOLDER");
    }
    translation.diagnostics().forEach(console::report);
    translation.writeTo(folder).forEach(file -> console.out().println(console.show(file)));
    return 0;
  }

  /** "viola.ld and 3 more exist". */
  String exist(List<Path> files) {
    return console.show(files.get(0))
        + (files.size() == 1 ? " exists" : " and " + (files.size() - 1) + " more exist");
  }
}
