package lydown.printer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The settings of one file, each under the headings of its groups. */
final class SettingsText {
  /** The path ends in its name; several values make a list. */
  private record Line(List<String> path, List<String> values) {}

  private final Set<Line> lines = new LinkedHashSet<>();

  /** The key has its groups before it, as in {@code layout/paper}. */
  void add(String key, String value) {
    addList(key, List.of(value));
  }

  void addList(String key, List<String> values) {
    lines.add(new Line(List.of(key.split("/", -1)), values));
  }

  /** Only if the value is not the usual one. */
  <T> void addChanged(String key, Function<T, String> value, T usual, T own) {
    if (!value.apply(own).equals(value.apply(usual))) {
      add(key, value.apply(own));
    }
  }

  void addAll(SettingsText others) {
    lines.addAll(others.lines);
  }

  /** Takes over the settings of these names that all of them have, and puts them under headings. */
  void lift(List<SettingsText> all, Predicate<String> names, List<String> headings) {
    Set<Line> common = new LinkedHashSet<>(all.isEmpty() ? Set.of() : all.get(0).lines);
    common.removeIf(line -> !names.test(line.path.get(0)));
    all.forEach(each -> common.retainAll(each.lines));
    all.forEach(each -> each.lines.removeAll(common));
    for (Line line : common) {
      lines.add(
          new Line(Stream.concat(headings.stream(), line.path.stream()).toList(), line.values));
    }
  }

  int size() {
    return lines.size();
  }

  String text() {
    StringBuilder out = new StringBuilder();
    write(lines, 0, out);
    return out.toString();
  }

  private static void write(Collection<Line> lines, int depth, StringBuilder out) {
    Map<String, List<Line>> byName = new LinkedHashMap<>();
    lines.forEach(
        line -> byName.computeIfAbsent(line.path.get(depth), name -> new ArrayList<>()).add(line));
    String indent = "  ".repeat(depth);
    byName.forEach(
        (name, group) -> {
          String head = indent + "- " + name + ":";
          if (group.get(0).path.size() > depth + 1) {
            out.append(head).append('\n');
            write(group, depth + 1, out);
            return;
          }
          for (Line line : group) {
            List<String> values = line.values.stream().map(Literals::settingValue).toList();
            String item = values.size() == 1 ? " " : "\n" + indent + "  - ";
            out.append((head + item + String.join(item, values)).stripTrailing()).append('\n');
          }
        });
  }
}
