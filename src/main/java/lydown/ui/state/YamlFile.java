package lydown.ui.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import lydown.text.AtomicFile;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** A versioned file of named texts, in which the window remembers things. */
record YamlFile(Path path) {
  private static final String VERSION_KEY = "version";
  private static final int VERSION = 1;

  /** A missing or damaged file is an empty one: the window must open all the same. */
  Map<String, String> read() {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      Object stored =
          new Yaml(new SafeConstructor(new LoaderOptions())).load(Files.readString(path));
      if (stored instanceof Map<?, ?> map) {
        map.forEach(
            (name, value) ->
                values.put(String.valueOf(name), value == null ? "" : value.toString()));
      }
    } catch (IOException | YAMLException unusable) {
      return values;
    }
    values.remove(VERSION_KEY);
    return values;
  }

  void write(Map<String, String> values) throws IOException {
    Map<String, Object> stored = new LinkedHashMap<>(Map.of(VERSION_KEY, VERSION));
    stored.putAll(values);
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    Files.createDirectories(path.getParent());
    AtomicFile.write(path, new Yaml(options).dump(stored).getBytes(UTF_8));
  }
}
