package lydown.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.packages.load.LoadPlan;
import lydown.packages.load.LocalCatalogue;
import lydown.packages.load.Needs;
import lydown.packages.load.Prelude;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.store.CachedFile;
import lydown.text.Diagnostic;

/** Turns a command line for LilyPond into the runs that have each file's packages loaded. */
public final class CommandLineRuns {
  private static final String PRELUDE_FILE = "lydown-packages.ily";
  private static final Pattern TAKES_VALUE =
      Pattern.compile(
          "-[defHiIjlo]|--(define-default|evaluate|formats?|header|include|init|jail|loglevel|output)");
  private static final Pattern INCLUDE = Pattern.compile("(?s)(?:-I|--include)=?(.+)");
  private static final Pattern SETTINGS =
      Pattern.compile("(?s)(?:-d|--define-default=?)include-settings=\"?(.+?)\"?");

  /** One run of LilyPond. It should not be started if anything is unmet. */
  public record Run(List<String> arguments, List<Diagnostic> unmet) {}

  private final Packages packages;
  private final List<String> options = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final List<Path> includeFolders = new ArrayList<>();
  private final Path directory;
  private final List<PackageReference> standIns = new ArrayList<>();
  private String ownSettings = "";

  public CommandLineRuns(Packages packages, Path directory, List<String> arguments) {
    this.directory = directory;
    includeFolders.add(directory);
    this.packages = packages;
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      if (argument.equals("-") || !argument.startsWith("-")) {
        files.add(argument);
      } else if (TAKES_VALUE.matcher(argument).matches() && !rest.isEmpty()) {
        addOption(List.of(argument, rest.remove()));
      } else {
        addOption(List.of(argument));
      }
    }
  }

  /** Has this folder be the package of its name, whatever is installed. */
  public CommandLineRuns withWorkingCopy(Path folder) {
    Constraint version = new Constraint.Named("dev");
    standIns.add(
        new PackageReference(
            String.valueOf(folder.getFileName()), Optional.empty(), version, Optional.of(folder)));
    return this;
  }

  /** One run for all files if none uses packages; else one for each, with its own versions. */
  public List<Run> runs() throws PackageException {
    List<LoadPlan> plans = files.stream().map(this::plan).toList();
    if (plans.stream().noneMatch(LoadPlan::usesInterface)) {
      List<String> settings =
          ownSettings.isEmpty() ? List.of() : List.of("-dinclude-settings=" + ownSettings);
      return List.of(
          new Run(Stream.of(settings, options, files).flatMap(List::stream).toList(), List.of()));
    }
    List<Run> runs = new ArrayList<>();
    for (int at = 0; at < files.size(); at++) {
      String prelude =
          Prelude.forPlainFile(plans.get(at), locate(files.get(at)), packages.folders())
              + (ownSettings.isEmpty() ? "" : "\\include " + Prelude.quote(ownSettings) + "\n");
      // LilyPond reads a -d value as Scheme, so the folder, which may have spaces, goes by -I.
      Path folder = CachedFile.folderWith(packages.folders(), PRELUDE_FILE, prelude);
      List<String> arguments =
          new ArrayList<>(List.of("-I", folder.toString(), "-dinclude-settings=" + PRELUDE_FILE));
      arguments.addAll(options);
      arguments.add(files.get(at));
      runs.add(
          new Run(
              arguments,
              plans.get(at).unmet().stream()
                  .map(unmet -> Diagnostic.error(unmet.warning().span(), unmet.warning().message()))
                  .toList()));
    }
    return runs;
  }

  private void addOption(List<String> words) {
    String joined = String.join("", words);
    Matcher include = INCLUDE.matcher(joined);
    Matcher settings = SETTINGS.matcher(joined);
    if (include.matches()) {
      includeFolders.add(directory.resolve(include.group(1)));
    }
    if (settings.matches()) {
      ownSettings = settings.group(1);
    } else {
      options.addAll(words);
    }
  }

  private Path locate(String name) {
    return includeFolders.stream()
        .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".ly")))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(directory.resolve(name));
  }

  private LoadPlan plan(String name) {
    LocalCatalogue catalogue = new LocalCatalogue(packages.installed());
    standIns.forEach(catalogue::follow);
    return LoadPlan.of(Needs.ofFile(locate(name), includeFolders), catalogue);
  }
}
