package lydown.packages.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.packages.resolve.Demand;
import lydown.packages.spec.Lypadfile;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Requirement;
import lydown.text.Diagnostic;
import lydown.text.Span;

/**
 * All that a work or file asks for, ready to resolve.
 *
 * @param written every reference in its settings and code
 * @param roots those, and the lines of its {@code Lypadfile}
 * @param malformed the references that could not be read
 */
public record Demands(
    List<Requirement> written,
    List<Demand> roots,
    List<Diagnostic> malformed,
    boolean usesInterface) {
  /** Also has the catalogue follow the folders that the settings and the code name. */
  public static Demands of(Needs needs, LocalCatalogue catalogue) {
    CodeScan scan = CodeScan.of(needs.code(), needs.searchPath());
    List<Requirement> written =
        Stream.concat(needs.packages().stream(), scan.requirements().stream()).toList();
    List<Diagnostic> malformed = new ArrayList<>();
    List<Demand> roots = new ArrayList<>(read(written, malformed));
    // A Lypadfile's links count only once installed, so opening a work runs no code through them.
    roots.forEach(demand -> catalogue.follow(demand.reference()));
    Optional<Lypadfile> lypadfile = Lypadfile.find(needs.folder());
    if (lypadfile.isPresent()) {
      try {
        roots.addAll(0, read(lypadfile.get().requirements(), malformed));
      } catch (PackageException unreadable) {
        malformed.add(Diagnostic.warning(Span.of(lypadfile.get().file()), unreadable.getMessage()));
      }
    }
    return new Demands(written, roots, malformed, scan.usesInterface());
  }

  private static List<Demand> read(List<Requirement> requirements, List<Diagnostic> malformed) {
    List<Demand> demands = new ArrayList<>();
    for (Requirement requirement : requirements) {
      try {
        demands.add(Demand.of(requirement));
      } catch (PackageException problem) {
        malformed.add(Diagnostic.warning(requirement.span(), problem.getMessage()));
      }
    }
    return demands;
  }
}
