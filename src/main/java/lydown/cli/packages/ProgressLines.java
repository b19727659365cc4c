package lydown.cli.packages;

import lydown.cli.console.Console;
import lydown.packages.spec.InstallProgress;

/** A line for each step of a job; in a terminal, a long step also counts up to 100%. */
final class ProgressLines implements InstallProgress {
  private final Console console;
  private String shown = "";

  ProgressLines(Console console) {
    this.console = console;
  }

  @Override
  public void report(String activity, double fraction) {
    if (!activity.equals(shown)) {
      console.err().println(activity + "...");
      shown = activity;
    } else if (console.isTerminal() && fraction >= 0) {
      // The next line is longer, and so covers this.
      console.err().printf("%3d%%\r", Math.round(fraction * 100)).flush();
    }
  }

  @Override
  public void warn(String message) {
    console.err().println("lydown: warning: " + message);
  }
}
