package lydown.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import lydown.cache.EngravingCache;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.host.UserFolders;
import lydown.text.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Show or clear the engravings that are kept for next time.",
    footer = {"  lydown cache", "  lydown cache --clear"})
final class CacheCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--clear", description = "Remove them all.")
  boolean clear;

  CacheCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure {
    EngravingCache cache = new EngravingCache(UserFolders.current());
    try {
      if (clear) {
        cache.clear();
      }
    } catch (IOException problem) {
      throw Failure.fault("cannot clear " + cache.folder() + ": " + FileProblem.describe(problem));
    }
    console.out().println(cache.folder() + ": " + cache.describeSize());
    return 0;
  }
}
