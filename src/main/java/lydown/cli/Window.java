package lydown.cli;

import java.nio.file.Path;
import java.util.Optional;

/** The other front end. The command line knows it only by this, and so never loads it. */
public interface Window {
  /** Shows this file or work, or what was open last; gives the exit code when the user quits. */
  int open(Optional<Path> path);
}
