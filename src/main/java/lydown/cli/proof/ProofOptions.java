package lydown.cli.proof;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that proof mode and the shell share. */
public final class ProofOptions {
  @Option(
      names = {"-i", "--include_parts"},
      split = ",",
      paramLabel = "PART",
      description = "Show these parts beside the changed one.")
  public List<String> context = new ArrayList<>();

  @Option(
      names = {"-e", "--edition"},
      paramLabel = "EDITION",
      description = "One of the work's editions.")
  public String edition = "";
}
