package lydown.packages.resolve;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The outcome of resolving. */
public sealed interface Resolution {
  /** One version of each package, in the order in which they were first asked for. */
  record Solved(List<Candidate> chosen) implements Resolution {}

  /** No choice satisfies everyone. */
  sealed interface Failed extends Resolution {
    /** The demand that could not be met. */
    Demand demand();

    String explanation();
  }

  /** None of the versions that there are will do. */
  record Missing(Demand demand, List<Candidate> others) implements Failed {
    @Override
    public String explanation() {
      return "there is no "
          + demand.reference()
          + (demand.through().isEmpty() ? "" : " (needed by " + demand.chain() + ")")
          + (others.isEmpty()
              ? ""
              : others.stream()
                  .map(Candidate::label)
                  .limit(12)
                  .collect(joining(", ", "; its versions are ", "")));
    }
  }

  /** Two demands for one package exclude each other. */
  record Conflict(Demand earlier, Demand demand) implements Failed {
    @Override
    public String explanation() {
      return "no version of "
          + demand.name()
          + " satisfies both "
          + earlier.chain()
          + " and "
          + demand.chain();
    }
  }
}
