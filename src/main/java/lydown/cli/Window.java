package lydown.cli;

import java.nio.file.Path;
import java.util.List;

/** The other front end. The command line knows it only by this, and so never loads it. */
public interface Window {
  /** Shows these files or works, or what was open last; returns when the user quits. */
  void open(List<Path> paths);
}
