package lydown.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.project.Change;
import lydown.project.Ensemble;
import lydown.project.Names;
import lydown.project.NewMovement;
import lydown.project.NewWork;
import lydown.project.Opening;
import lydown.project.ProjectException;
import lydown.project.Structure;
import lydown.project.WorkPlan;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Create a work, or add a movement to one.",
    footer = {
      "  lydown new motet --composer Schütz --key \"d minor\" --ensemble choir",
      "  lydown new sonata -p flute,continuo -m Adagio -m Allegro",
      "  lydown new sonata -m Gigue --time 6/8     adds a third movement"
    })
final class NewCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A new or empty folder, or the work to add to. The default is this folder.")
  String path = ".";

  @Option(names = "--title", paramLabel = "TEXT", description = "The default is the folder's name.")
  @Nullable String title;

  @Option(names = "--composer", paramLabel = "TEXT", description = "The composer's name.")
  String composer = "";

  @Option(names = "--key", paramLabel = "KEY", description = "Such as \"d major\" or \"b- minor\".")
  String key = "";

  @Option(names = "--time", paramLabel = "METRE", description = "Such as 3/4.")
  String metre = "";

  @Option(names = "--pickup", paramLabel = "LENGTH", description = "The upbeat, such as 4 or 8.")
  String pickup = "";

  @Option(
      names = "--first",
      paramLabel = "TITLE",
      description = "With -m: the music of a one-movement work becomes movement 1, of this title.")
  @Nullable String firstTitle;

  @Option(
      names = "--ensemble",
      paramLabel = "NAME",
      description = "A usual set of parts: choir (the default), hymn, string-quartet, orchestra...")
  @Nullable String ensemble;

  @Option(
      names = {"-p", "--parts"},
      split = ",",
      paramLabel = "PART",
      description =
          "Any instruments, alone or beside the ensemble. An added movement has those of the last.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = {"-m", "--movement"},
      paramLabel = "TITLE",
      description = "A movement's title. Repeat it for more.")
  List<String> movements = new ArrayList<>();

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, IOException {
    Path place = console.resolve(path);
    Path file = console.resolve(path + ".ld");
    Path existing =
        !Files.exists(place) && !movements.isEmpty() && Files.exists(file) ? file : place;
    try {
      if (Files.exists(existing) && !new WorkLoader().load(existing).files().isEmpty()) {
        addMovements(new WorkLoader().load(existing).root());
      } else {
        create(place);
      }
    } catch (ProjectException refused) {
      throw Failure.wrongCall(String.valueOf(refused.getMessage()));
    }
    return 0;
  }

  private void create(Path folder) throws Failure, IOException {
    if (WorkLoader.isSource(folder)) {
      throw Failure.wrongCall("a new work is a folder, so its name does not end like a file's");
    }
    String workTitle = title == null ? String.valueOf(folder.getFileName()) : title;
    List<String> players = chosenParts(Ensemble.CHOIR.parts());
    Ensemble template = ensemble == null ? null : named(ensemble);
    NewWork.create(
        folder,
        new WorkPlan(
            workTitle, composer, new Opening(key, metre, pickup), template, players, movements));
    new WorkLoader().load(folder).files().forEach(made -> tell(made.path()));
  }

  private void addMovements(Path root) throws Failure, IOException {
    if (movements.isEmpty() || title != null || !composer.isEmpty()) {
      throw Failure.wrongCall(
          "there already is a work in '"
              + console.show(root)
              + "'; name a new folder, or add a movement with -m TITLE and no --title or --composer");
    }
    for (String movement : movements) {
      Work work = new WorkLoader().load(root);
      List<String> players = chosenParts(lastParts(work));
      NewMovement plan =
          new NewMovement(
              movement, new Opening(key, metre, pickup), players, Optional.ofNullable(firstTitle));
      for (Change change : Structure.of(work).addMovement(plan)) {
        change.apply();
        if (change instanceof Change.Create created) {
          tell(created.file());
        } else if (change instanceof Change.Rewrite rewritten) {
          tell(rewritten.file());
        } else if (change instanceof Change.Move moved) {
          tell(moved.to());
        }
      }
    }
  }

  private List<String> chosenParts(List<String> byDefault) throws Failure {
    List<String> chosen = new ArrayList<>(ensemble == null ? List.of() : named(ensemble).parts());
    chosen.addAll(parts);
    return chosen.isEmpty() ? byDefault : chosen;
  }

  private static List<String> lastParts(Work work) {
    List<MovementOutline> all = work.movements();
    return all.stream()
        .skip(Math.max(0, all.size() - 1))
        .flatMap(last -> last.parts().stream())
        .filter(part -> part.borrowedFrom() == null && !part.name().isEmpty())
        .map(PartOutline::name)
        .toList();
  }

  private static Ensemble named(String typed) throws Failure {
    for (Ensemble known : Ensemble.values()) {
      if (Names.of(known.title()).equals(Names.of(typed))) {
        return known;
      }
    }
    String all = Stream.of(Ensemble.values()).map(e -> Names.of(e.title())).collect(joining(", "));
    throw Failure.wrongCall("there is no ensemble '" + typed + "'; the ensembles are: " + all);
  }

  private void tell(Path file) {
    console.out().println(console.show(file));
  }
}
