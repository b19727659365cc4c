package lydown.packages.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Requirement;
import lydown.text.Span;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  /** Versions in the order of preference, each with its dependencies. */
  private record Graph(Map<Candidate, List<PackageReference>> edges) implements Catalogue {
    Graph() {
      this(new LinkedHashMap<>());
    }

    Graph with(String name, String label, String... needs) throws PackageException {
      edges.put(new Candidate(name, label, "", Candidate.Kind.ORDINARY), references(needs));
      return this;
    }

    @Override
    public List<Candidate> versions(PackageReference reference) {
      return edges.keySet().stream().filter(each -> each.name().equals(reference.name())).toList();
    }

    @Override
    public List<PackageReference> dependencies(Candidate candidate) {
      return edges.get(candidate);
    }

    Resolution resolve(List<PackageReference> roots) throws PackageException {
      Requirement origin = new Requirement("", Span.of(Path.of("score.ly")));
      return Resolver.resolve(
          roots.stream().map(root -> new Demand(root, origin, List.of())).toList(), this);
    }
  }

  @Test
  void goesBackToALowerVersionThroughACircle() throws Exception {
    Graph graph = new Graph().with("a", "2", "b").with("a", "1", "b").with("b", "1", "a@1");
    assertThat(((Resolution.Solved) graph.resolve(references("a"))).chosen())
        .hasToString("[a@1, b@1]");
  }

  @Test
  void aConflictNamesBothChains() throws Exception {
    Graph graph =
        new Graph()
            .with("a", "1", "c>=2")
            .with("b", "1", "d")
            .with("d", "1", "c@1")
            .with("c", "2")
            .with("c", "1");
    assertThat(((Resolution.Failed) graph.resolve(references("a", "b"))).explanation())
        .isEqualTo(
            "no version of c satisfies both score.ly -> a@1 -> c>=2 and score.ly -> b@1 -> d@1 -> c@1");
  }

  @Test
  void agreesWithBruteForce() throws Exception {
    Random random = new Random(8);
    int solved = 0;
    for (int round = 0; round < 1500; round++) {
      Graph graph = new Graph();
      for (String name : NAMES) {
        for (int version = 1 + random.nextInt(3); version > 0; version--) {
          graph.with(name, version + ".0", someNeeds(random, random.nextInt(3)));
        }
      }
      List<PackageReference> roots = references(someNeeds(random, 1 + random.nextInt(2)));
      Optional<List<Candidate>> best =
          everyChoice(graph).stream()
              .flatMap(choice -> reached(graph, roots, choice).stream())
              .max(
                  Comparator.comparing(
                      chosen -> chosen.stream().map(Candidate::label).collect(joining())));
      Resolution resolution = graph.resolve(roots);
      assertThat(
              resolution instanceof Resolution.Solved found
                  ? Optional.of(found.chosen())
                  : Optional.empty())
          .as("%s in %s", roots, graph)
          .isEqualTo(best);
      solved += best.isPresent() ? 1 : 0;
    }
    assertThat(solved).isBetween(300, 1200);
  }

  private static List<List<Candidate>> everyChoice(Graph graph) {
    List<List<Candidate>> choices = List.of(List.of());
    for (String name : NAMES) {
      List<Candidate> versions = graph.versions(PackageReference.named(name, Constraint.ANY));
      choices =
          choices.stream()
              .flatMap(
                  choice ->
                      versions.stream()
                          .map(one -> Stream.concat(choice.stream(), Stream.of(one)).toList()))
              .toList();
    }
    return choices;
  }

  /**
   * The part of a choice that the roots lead to, breadth first, if all on the way are satisfied.
   */
  private static Optional<List<Candidate>> reached(
      Graph graph, List<PackageReference> roots, List<Candidate> choice) {
    Set<Candidate> reached = new LinkedHashSet<>();
    for (Deque<PackageReference> open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
      PackageReference next = open.remove();
      Candidate version = choice.get(NAMES.indexOf(next.name()));
      if (!next.constraint().allows(version.label())) {
        return Optional.empty();
      } else if (reached.add(version)) {
        open.addAll(graph.dependencies(version));
      }
    }
    return Optional.of(List.copyOf(reached));
  }

  private static String[] someNeeds(Random random, int count) {
    List<String> constraints = List.of("", "", "@1.0", "@2.0", ">=2", "~>1.0", "~>3.0");
    return Stream.generate(
            () ->
                NAMES.get(random.nextInt(NAMES.size()))
                    + constraints.get(random.nextInt(constraints.size())))
        .limit(count)
        .toArray(String[]::new);
  }

  private static List<PackageReference> references(String... texts) throws PackageException {
    List<PackageReference> references = new ArrayList<>();
    for (String text : texts) {
      references.add(PackageReference.parse(text, Path.of("")));
    }
    return references;
  }
}
