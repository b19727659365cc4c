package lydown.cli.packages;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.packages.CommandLineRuns;
import lydown.packages.Packages;
import lydown.packages.spec.PackageException;
import lydown.packages.store.Transaction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown test}. */
@Command(
    description = "Test a package: compile each *_test.ly in its folder.",
    footer = {"  lydown test", "  lydown test ~/repo/mypack"})
public final class TestCommand extends PackageCommand {
  /** Otherwise LilyPond reports an error in Scheme and still succeeds. */
  private static final String SCHEME_ERRORS_FAIL = "-dno-protected-scheme-parsing";

  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "The package's folder; this one by default.")
  String typed = ".";

  public TestCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws Failure, PackageException, IOException, InterruptedException {
    Path folder = console.resolve(typed);
    if (!Files.isDirectory(folder)) {
      throw Failure.wrongCall("there is no folder '" + typed + "'");
    }
    List<Path> tests;
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      tests =
          files
              .filter(file -> file.toString().endsWith("_test.ly"))
              .map(Path::normalize)
              .sorted()
              .toList();
    }
    if (tests.isEmpty()) {
      throw Failure.fault("there is no *_test.ly in " + console.show(folder));
    }
    int failed = 0;
    for (Path test : tests) {
      failed += passes(test, folder) ? 0 : 1;
    }
    console.out().println((tests.size() - failed) + " passed, " + failed + " failed");
    return failed == 0 ? 0 : Failure.FAULT;
  }

  /** Whatever LilyPond writes goes to a folder that is thrown away. */
  private boolean passes(Path test, Path folder)
      throws Failure, PackageException, IOException, InterruptedException {
    Path output = Files.createTempDirectory("lydown-test");
    try {
      StringWriter log = new StringWriter();
      PrintWriter both = new PrintWriter(log);
      CommandLineRuns.Run run =
          new CommandLineRuns(
                  packages,
                  folder,
                  List.of(SCHEME_ERRORS_FAIL, "-o", output.toString(), test.toString()))
              .withWorkingCopy(folder)
              .runs()
              .get(0);
      boolean passed = RelayedLilyPond.in(folder, packages).run(run, both, both) == 0;
      console.out().println((passed ? "pass  " : "FAIL  ") + console.show(test));
      console.err().print(passed ? "" : log.toString());
      console.err().flush();
      return passed;
    } finally {
      Transaction.sweep(output);
    }
  }
}
