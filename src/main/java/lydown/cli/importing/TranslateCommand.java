package lydown.cli.importing;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.WorkPath;
import lydown.ripple.Ripple;
import lydown.translation.Translation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lydown translate}. */
@Command(
    description = "Turn a Ripple file or work into lydown.",
    footer = {"  lydown translate BWV135", "  lydown translate viola.rpl -o converted"})
public final class TranslateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description =
          "A file (.rpl may be left off), or a work's or movement's folder. The default is here.")
  String typed = ".";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write into this folder, and not beside the originals.")
  @Nullable String output;

  @Option(names = "--force", description = "Replace .ld files that are already there.")
  boolean force;

  public TranslateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, IOException {
    Translation translation = Ripple.translate(WorkPath.find(console, typed, List.of("", ".rpl")));
    return new Delivery(console, output, force).deliver(translation);
  }
}
