package lydown.text;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** A mapping in one of the product's own YAML tables. */
public record Table(Map<?, ?> entries) {
  public static Table load(String resource) {
    Map<?, ?> top =
        new Yaml(new SafeConstructor(new LoaderOptions())).load(Resource.text(resource));
    return new Table(top);
  }

  public List<String> keys() {
    return entries.keySet().stream().map(String::valueOf).toList();
  }

  public Table table(String key) {
    return new Table(entries.get(key) instanceof Map<?, ?> inner ? inner : Map.of());
  }

  /** Empty if it is not there. */
  public String text(String key) {
    return Objects.toString(entries.get(key), "");
  }

  public boolean flag(String key) {
    return Boolean.TRUE.equals(entries.get(key));
  }

  public double number(String key, double otherwise) {
    return entries.get(key) instanceof Number given ? given.doubleValue() : otherwise;
  }

  public List<String> list(String key) {
    return entries.get(key) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** A list of lists. */
  public List<List<String>> rows(String key) {
    return entries.get(key) instanceof List<?> rows
        ? rows.stream().map(row -> new Table(Map.of(key, row)).list(key)).toList()
        : List.of();
  }
}
