package lydown.ripple;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lydown settings being gathered, in groups that nest. */
final class Outline {
  private final List<String> lines = new ArrayList<>();
  private final Map<String, Outline> groups = new LinkedHashMap<>();

  Outline group(String name) {
    return groups.computeIfAbsent(oneLine(name), absent -> new Outline());
  }

  void set(String name, String value) {
    item(name + ": " + value);
  }

  void item(String text) {
    lines.add("- " + oneLine(text));
  }

  void comment(String text) {
    lines.add("// " + oneLine(text));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line).append('\n'));
    groups.forEach(
        (name, group) -> {
          String inner = group.text();
          if (!inner.isEmpty()) {
            text.append("- ").append(name).append(":\n").append(inner.indent(2));
          }
        });
    return text.toString();
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\R", "\\\\n");
  }
}
