package lydown.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Blocks marked "lydown" are works of one file; a topic's blocks that name files are a folder. */
public record ManualExample(String topic, Map<String, String> files) {
  static final String ONE_FILE = "example.ld";

  public static List<ManualExample> all() {
    List<ManualExample> examples = new ArrayList<>();
    for (Manual.Topic topic : Manual.load().topics()) {
      Map<String, String> named = new LinkedHashMap<>();
      for (Node block : topic.blocks()) {
        if (block instanceof FencedCodeBlock code && code.getInfo().equals("lydown")) {
          examples.add(new ManualExample(topic.title(), Map.of(ONE_FILE, code.getLiteral())));
        } else if (block instanceof FencedCodeBlock code && code.getInfo().startsWith("lydown ")) {
          named.put(code.getInfo().substring("lydown ".length()), code.getLiteral());
        }
      }
      if (!named.isEmpty()) {
        examples.add(new ManualExample(topic.title(), named));
      }
    }
    return examples;
  }

  /** The same work in one file, where a part's file becomes a section. */
  public String asOneFile() {
    return files.entrySet().stream()
        .map(
            file ->
                Set.of(ONE_FILE, "work.ld", "movement.ld").contains(file.getKey())
                    ? file.getValue()
                    : "- part: " + file.getKey().replace(".ld", "") + "\n" + file.getValue())
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return topic;
  }
}
