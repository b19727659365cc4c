package lydown.cli.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.WorkPath;
import lydown.packages.Packages;
import lydown.packages.load.Needs;
import lydown.packages.spec.PackageException;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lydown resolve}. */
@Command(
    description = "Install the packages and the LilyPond that a work or a .ly file lacks.",
    footer = {"  lydown resolve cantata", "  lydown resolve score.ly"})
public final class ResolveCommand extends PackageCommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A LilyPond file, a lydown file or a work's folder.")
  String typed = "";

  public ResolveCommand(Console console, Packages packages) {
    super(console, packages);
  }

  @Override
  public Integer call() throws Failure, PackageException {
    Path path = WorkPath.find(console, typed);
    boolean plain = Files.isRegularFile(path) && !WorkLoader.isSource(path);
    List<String> changes = new ArrayList<>();
    for (Needs needs :
        plain ? List.of(Needs.ofFile(path, List.of(console.directory()))) : ofWork(path)) {
      changes.addAll(packages.installer().installMissing(needs, progress));
    }
    return tell(changes, "Nothing is missing");
  }

  /** Each part and each edition may have settings of its own. */
  private static List<Needs> ofWork(Path path) {
    Work work = new WorkLoader().load(path);
    return Stream.concat(Stream.of(""), work.editions().stream())
        .flatMap(
            edition ->
                Stream.concat(
                        Stream.of(Selection.score()),
                        work.extractableParts(Selection.score().inEdition(edition)).stream()
                            .map(Selection::part))
                    .map(selection -> selection.inEdition(edition)))
        .map(selection -> Needs.of(work.compile(selection).book(), work.root()))
        .distinct()
        .toList();
  }
}
