package lydown.packages.remote;

import java.util.Map;
import lydown.packages.spec.PackageException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads a YAML mapping as plain data. */
final class YamlMap {
  private YamlMap() {}

  static Map<?, ?> parse(String text, String what) throws PackageException {
    try {
      Object read = new Yaml(new SafeConstructor(new LoaderOptions())).load(text);
      if (read == null || read instanceof Map<?, ?>) {
        return read == null ? Map.of() : (Map<?, ?>) read;
      }
      throw new PackageException(what + " does not hold 'name: value' lines");
    } catch (YAMLException malformed) {
      throw new PackageException(what + " is not valid YAML: " + malformed.getMessage(), malformed);
    }
  }

  /** A value on one line, without control characters. */
  static String text(Map<?, ?> map, String key, String byDefault) {
    Object value = map.get(key);
    return value instanceof String || value instanceof Number
        ? value.toString().replaceAll("[\\s\\p{Cc}]+", " ").strip()
        : byDefault;
  }
}
