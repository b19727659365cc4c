package lydown.packages.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lydown.packages.resolve.Candidate;
import lydown.packages.resolve.Demand;
import lydown.packages.resolve.Resolution;
import lydown.packages.resolve.Resolver;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Requirement;
import lydown.text.SourceFile;

/**
 * Which installed packages a work or file gets. What cannot be had is left out, with a warning, and
 * the rest still loads.
 *
 * @param unmatched the references in its settings and code that no package answers
 * @param usesInterface whether its own code calls the package interface
 */
public record LoadPlan(
    List<Loaded> packages, List<String> unmatched, List<Setup.Unmet> unmet, boolean usesInterface) {
  /**
   * A chosen package.
   *
   * @param folder empty for the built-in style
   * @param references the ways in which anyone's code names it
   */
  public record Loaded(String name, Optional<Path> folder, List<String> references) {}

  public static LoadPlan of(Needs needs, LocalCatalogue catalogue) {
    Demands demands = Demands.of(needs, catalogue);
    List<Setup.Unmet> unmet = new ArrayList<>();
    demands.malformed().forEach(warning -> unmet.add(new Setup.Unmet(warning, Optional.empty())));
    List<Candidate> chosen = choose(new ArrayList<>(demands.roots()), catalogue, unmet);

    List<Requirement> written = new ArrayList<>(demands.written());
    chosen.forEach(candidate -> written.addAll(catalogue.requirementsOf(candidate)));
    List<Loaded> packages =
        chosen.stream()
            .map(
                each ->
                    new Loaded(
                        each.name(),
                        catalogue.folderOf(each),
                        texts(written, line -> line.names(each.name()))))
            .toList();
    List<String> unmatched =
        texts(written, line -> chosen.stream().map(Candidate::name).noneMatch(line::names));
    return new LoadPlan(packages, unmatched, unmet, demands.usesInterface());
  }

  /** The packages that some code asks for, leaving out those that only a Lypadfile lists. */
  Stream<Loaded> required() {
    return packages.stream().filter(each -> !each.references().isEmpty());
  }

  /** Every file that the required packages load. */
  public Stream<SourceFile> code() {
    return required()
        .flatMap(each -> each.folder().stream())
        .flatMap(folder -> CodeScan.ofPackage(folder).files().stream());
  }

  public boolean requiresBuiltInStyle() {
    return required().anyMatch(each -> each.folder().isEmpty());
  }

  /** Whether a package of the user's takes the place of the built-in style. */
  public boolean replacesHouseStyle() {
    return required()
        .anyMatch(
            each -> each.name().equals(LocalCatalogue.HOUSE_STYLE) && each.folder().isPresent());
  }

  private static List<Candidate> choose(
      List<Demand> roots, LocalCatalogue catalogue, List<Setup.Unmet> unmet) {
    try {
      while (true) {
        Resolution resolution = Resolver.resolve(roots, catalogue);
        if (resolution instanceof Resolution.Solved solved) {
          return solved.chosen();
        }
        Resolution.Failed failed = (Resolution.Failed) resolution;
        unmet.add(describe(failed));
        roots.removeIf(root -> root.origin().equals(failed.demand().origin()));
      }
    } catch (PackageException broken) {
      unmet.add(Setup.Unmet.beyondInstalling(broken.getMessage(), roots.get(0).origin().span()));
      return List.of();
    }
  }

  private static Setup.Unmet describe(Resolution.Failed failed) {
    Demand demand = failed.demand();
    if (failed instanceof Resolution.Conflict) {
      return Setup.Unmet.beyondInstalling(failed.explanation(), demand.origin().span());
    }
    Optional<Path> emptyLink =
        demand.reference().link().filter(folder -> !LocalCatalogue.isPackage(folder));
    if (emptyLink.isPresent()) {
      return Setup.Unmet.beyondInstalling(
          "there is no package.ly in " + emptyLink.get(), demand.origin().span());
    }
    String reference = demand.reference().toString();
    String why = demand.through().isEmpty() ? "" : " (needed by " + demand.chain() + ")";
    return Setup.Unmet.notInstalled(
        "the package " + reference + why, reference, demand.origin().span());
  }

  private static List<String> texts(List<Requirement> written, Predicate<Requirement> wanted) {
    return written.stream().filter(wanted).map(Requirement::text).distinct().toList();
  }
}
