package lydown.packages.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import org.jspecify.annotations.Nullable;

/**
 * Tries each package's versions from the most preferred down, and goes back when a later demand
 * disagrees. Where two packages cannot both have their highest, the one asked for first has it.
 */
public final class Resolver {
  private static final int MOST_TRIES = 100_000;
  private static final int MOST_PACKAGES = 500;

  private final Catalogue catalogue;
  private final Map<String, Candidate> chosen = new LinkedHashMap<>();
  private final List<Demand> demands;
  private Resolution.@Nullable Failed firstDeadEnd;
  private Resolution.@Nullable Failed firstClash;
  private int tries;

  private Resolver(Catalogue catalogue, List<Demand> roots) {
    this.catalogue = catalogue;
    this.demands = new ArrayList<>(roots);
  }

  public static Resolution resolve(List<Demand> roots, Catalogue catalogue)
      throws PackageException {
    Resolver resolver = new Resolver(catalogue, roots);
    if (resolver.search()) {
      return new Resolution.Solved(List.copyOf(resolver.chosen.values()));
    }
    return Objects.requireNonNull(
        resolver.firstDeadEnd != null ? resolver.firstDeadEnd : resolver.firstClash);
  }

  private boolean search() throws PackageException {
    if (++tries > MOST_TRIES || chosen.size() > MOST_PACKAGES) {
      throw new PackageException(
          "the packages' versions are too tangled to resolve; name exact versions");
    }
    for (Demand demand : demands) {
      Candidate taken = chosen.get(demand.name());
      if (taken != null && !taken.satisfies(demand.reference())) {
        return fail(demand);
      }
    }
    Optional<Demand> open =
        demands.stream().filter(each -> !chosen.containsKey(each.name())).findFirst();
    return open.isEmpty() ? sideBranchesAreNamed() : choose(open.get());
  }

  private boolean choose(Demand demand) throws PackageException {
    List<Candidate> fitting = catalogue.versions(demand.reference());
    for (Demand each : demandsFor(demand.name())) {
      fitting = fitting.stream().filter(version -> version.satisfies(each.reference())).toList();
      if (fitting.isEmpty()) {
        return fail(each);
      }
    }
    int known = demands.size();
    for (Candidate version : fitting) {
      chosen.put(version.name(), version);
      catalogue.dependencies(version).forEach(needed -> demands.add(demand.then(version, needed)));
      if (search()) {
        return true;
      }
      demands.subList(known, demands.size()).clear();
      chosen.remove(version.name());
    }
    return false;
  }

  private boolean sideBranchesAreNamed() {
    for (Candidate version : chosen.values()) {
      List<Demand> asking = demandsFor(version.name());
      if (version.kind() == Candidate.Kind.ONLY_BY_NAME
          && asking.stream()
              .allMatch(each -> each.reference().constraint().equals(Constraint.ANY))) {
        firstClash =
            firstClash != null
                ? firstClash
                : new Resolution.Missing(asking.get(0), List.of(version));
        return false;
      }
    }
    return true;
  }

  /** Notes why. A dead end explains a failure better than a clash that another choice avoids. */
  private boolean fail(Demand demand) throws PackageException {
    if (firstDeadEnd != null) {
      return false;
    }
    List<Candidate> all = catalogue.versions(demand.reference());
    List<Candidate> fitting =
        all.stream().filter(each -> each.satisfies(demand.reference())).toList();
    List<Demand> rivals = demandsFor(demand.name());
    if (fitting.isEmpty()) {
      firstDeadEnd = new Resolution.Missing(demand, all);
      return false;
    }
    for (Demand rival : rivals) {
      if (fitting.stream().noneMatch(each -> each.satisfies(rival.reference()))) {
        firstDeadEnd = new Resolution.Conflict(rival, demand);
        return false;
      }
    }
    firstClash = firstClash != null ? firstClash : new Resolution.Conflict(rivals.get(0), demand);
    return false;
  }

  private List<Demand> demandsFor(String name) {
    return demands.stream().filter(demand -> demand.name().equals(name)).toList();
  }
}
