package lydown.packages.resolve;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Requirement;

/**
 * Somebody's need for a package.
 *
 * @param origin the line in the user's files that it goes back to
 * @param through the packages that lead from there to here
 */
public record Demand(PackageReference reference, Requirement origin, List<Candidate> through) {
  public static Demand of(Requirement origin) throws PackageException {
    return new Demand(origin.reference(), origin, List.of());
  }

  public String name() {
    return reference.name();
  }

  Demand then(Candidate chosen, PackageReference dependency) {
    return new Demand(
        dependency, origin, Stream.concat(through.stream(), Stream.of(chosen)).toList());
  }

  /** Such as {@code score.ly -> a@1.0 -> b>=2.0}. */
  public String chain() {
    Stream<Path> file =
        origin.span().isNowhere()
            ? Stream.empty()
            : Stream.ofNullable(origin.span().path().getFileName());
    return Stream.of(file, through.stream(), Stream.of(reference))
        .flatMap(steps -> steps.map(Object::toString))
        .collect(joining(" -> "));
  }
}
