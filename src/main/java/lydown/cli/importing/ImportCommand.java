package lydown.cli.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.CtrlC;
import lydown.cli.console.Failure;
import lydown.cli.console.WorkPath;
import lydown.importing.Importers;
import lydown.translation.Importer;
import lydown.translation.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lydown import}. */
@Command(
    description = "Make a work from MusicXML or Ripple.",
    footer = {"  lydown import quartet.mxl", "  lydown import song.musicxml -o songs/erlkonig"})
public final class ImportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "A .musicxml, .xml or .mxl file; or a Ripple file or folder.")
  String typed = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Make the work in this folder, and not beside the original.")
  @Nullable String output;

  @Option(names = "--force", description = "Write even if there are lydown files there already.")
  boolean force;

  public ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  @SuppressWarnings("try")
  public Integer call() throws Failure, IOException, InterruptedException {
    List<String> endings = new ArrayList<>(List.of(""));
    Importers.all().forEach(importer -> endings.addAll(importer.endings()));
    Path path = WorkPath.find(console, typed, endings);
    Importer importer = Importers.of(path).orElseThrow(() -> unknown(endings));
    try (CtrlC tidy = new CtrlC()) {
      return deliver(importer.read(path, done -> {}));
    }
  }

  private int deliver(Translation translation) throws Failure, IOException {
    Delivery delivery = new Delivery(console, output, force);
    Path folder = delivery.folder(translation);
    List<Path> strangers = translation.strangersIn(folder);
    if (!translation.hasErrors() && !strangers.isEmpty()) {
      String mixed = delivery.exist(strangers) + " already, and ";
      if (force) {
        console.err().println("warning: " + mixed + "will be part of the imported work");
      } else if (translation.conflictsIn(folder).isEmpty()) {
        throw Failure.fault(
            mixed
                + "would be part of the imported work, so nothing was written;"
                + " use -o with a new folder, or --force");
      }
    }
    return delivery.deliver(translation);
  }

  private Failure unknown(List<String> endings) {
    return Failure.fault(
        "'%s' cannot be imported: it is no Ripple work, and its name does not end in one of %s"
            .formatted(typed, String.join(" ", endings).strip()));
  }
}
