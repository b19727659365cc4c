package lydown.cli.proof;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import lydown.cli.compile.Destination;
import lydown.cli.console.Console;
import lydown.cli.console.CtrlC;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.cli.console.Viewer;
import lydown.export.ExportException;
import lydown.export.Exporter;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Watch a work, and engrave the changed bars on every save.",
    footer = {"  lydown proof", "  lydown proof cantata/02-aria -i continuo"})
public final class ProofCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "PATH", description = Input.HELP)
  String path = ".";

  @Mixin ProofOptions options = new ProofOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUTPUT",
      description = "The PDF, or a folder for it. The default is NAME-proof.pdf, here.")
  String output = ".";

  @Option(names = "--no_open", description = "Do not open the PDF.")
  boolean keepClosed;

  public ProofCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, ExportException, InterruptedException {
    if (path.equals(Input.STANDARD)) {
      throw Failure.wrongCall("standard input cannot be watched; name a file or folder");
    }
    Input input = Input.read(console, path);
    Destination destination = Destination.of(console, output);
    String name = destination.base().orElse(input.work().name()) + "-proof.pdf";
    Path pdf = destination.file().orElse(destination.folder().resolve(name));
    ProofLoop.Wishes wishes =
        new ProofLoop.Wishes(
            input.names().parts(options.context), input.names().edition(options.edition), pdf);
    UserFolders folders = UserFolders.current();
    try (CtrlC unused = new CtrlC();
        Exporter exporter = new Exporter(folders, new Packages(folders), 1)) {
      Viewer viewer = new Viewer(console);
      ProofLoop proofs =
          new ProofLoop(
              console,
              input.path(),
              wishes,
              exporter.press(),
              keepClosed ? file -> {} : viewer::openOnce);
      exporter.press().warmUp();
      input.work().diagnostics().forEach(console::report);
      console.out().println("Watching " + console.show(input.work().root()) + "; Ctrl-C stops.");
      proofs.watch();
    }
    return 0;
  }
}
