package lydown.manuscript;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A work's sources, in the order of their paths.
 *
 * @param unread lines of the file that made no sense, which are written back as they were
 */
public record Manuscript(List<ScanSource> sources, List<String> unread) {
  public static final Manuscript EMPTY = new Manuscript(List.of(), List.of());

  public Manuscript {
    sources = sources.stream().sorted(Comparator.comparing(ScanSource::path)).toList();
  }

  public Optional<ScanSource> source(String path) {
    return sources.stream().filter(source -> source.path().equals(path)).findFirst();
  }

  /** Changes the source at this path, which is added if it is new. */
  public Manuscript changing(String path, UnaryOperator<ScanSource> change) {
    ScanSource changed = change.apply(source(path).orElseGet(() -> ScanSource.at(path)));
    return new Manuscript(
        Stream.concat(without(path).sources.stream(), Stream.of(changed)).toList(), unread);
  }

  public Manuscript without(String path) {
    return new Manuscript(sources.stream().filter(it -> !it.path().equals(path)).toList(), unread);
  }

  /** Follows movements and parts to their new names. */
  public Manuscript renamed(Map<String, String> movements, Map<String, String> parts) {
    return new Manuscript(
        sources.stream()
            .map(
                it ->
                    it.renamed(
                        name -> movements.getOrDefault(name, name),
                        name -> parts.getOrDefault(name, name)))
            .toList(),
        unread);
  }
}
