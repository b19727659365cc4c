package lydown.editing.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lydown.editing.Indentation;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;

/** Adds, changes and removes a file's settings, touching no other line and no comment. */
final class SettingLines {
  private final SourceFile file;
  private final List<Item> items;

  SettingLines(SourceFile file) {
    this.file = file;
    this.items = Grammar.parse(file).items();
  }

  static TextEdit change(Item.Setting setting, String value) {
    Span old = setting.valueSpan();
    boolean touchesColon = old.start() == old.end();
    return new TextEdit(old.start(), old.end(), (touchesColon ? " " : "") + value);
  }

  /**
   * Adds a setting to those that start at a line, under the headings of its path, as far as they
   * are there already.
   */
  TextEdit add(int firstLine, List<String> path, String value) {
    List<Item.Setting> block = runFrom(firstLine);
    int after = block.isEmpty() ? lineBeforeMusic(firstLine) : lastLineOf(block);
    String indent = "";
    int found = 0;
    for (; found < path.size() - 1; found++) {
      int heading = lastHeading(block, path.get(found));
      if (heading < 0) {
        break;
      }
      Item.Setting parent = block.get(heading);
      block = under(block, heading);
      after = block.isEmpty() ? parent.span().line() : lastLineOf(block);
      indent = block.isEmpty() ? indentOf(parent) + Indentation.STEP : indentOf(block.get(0));
    }
    List<String> lines = new ArrayList<>();
    for (String name : path.subList(found, path.size())) {
      lines.add(indent + Indentation.STEP.repeat(lines.size()) + "- " + name + ":");
    }
    String text = String.join("\n", lines) + " " + value;
    return after == 0
        ? TextEdit.insertion(0, text + "\n")
        : TextEdit.insertion(file.lineEnd(after), "\n" + text);
  }

  /** Removes the settings, and the headings that have nothing else under them. */
  List<TextEdit> remove(Collection<Item.Setting> settings) {
    Set<Item.Setting> gone = new LinkedHashSet<>(settings);
    List<Item.Setting> all =
        items.stream()
            .filter(Item.Setting.class::isInstance)
            .map(Item.Setting.class::cast)
            .toList();
    for (int index = all.size() - 1; index >= 0; index--) {
      List<Item.Setting> children = under(all, index);
      if (all.get(index).value().isEmpty() && !children.isEmpty() && gone.containsAll(children)) {
        gone.add(all.get(index));
      }
    }
    return all.stream().filter(gone::contains).map(this::removal).toList();
  }

  private TextEdit removal(Item.Setting setting) {
    int line = setting.span().line();
    String rest = file.text().substring(setting.span().end(), file.lineEnd(line));
    return rest.isBlank()
        ? new TextEdit(
            file.lineStart(line), Math.min(file.text().length(), file.lineEnd(line) + 1), "")
        : new TextEdit(
            setting.span().start(), file.lineEnd(line) - rest.stripLeading().length(), "");
  }

  /** The settings from a line on, up to any music or the next part or movement. */
  private List<Item.Setting> runFrom(int firstLine) {
    return items.stream()
        .dropWhile(item -> item.span().line() < firstLine)
        .takeWhile(
            item ->
                item instanceof Item.Setting setting
                    && !setting.name().equalsIgnoreCase("part")
                    && !setting.name().equalsIgnoreCase("movement"))
        .map(Item.Setting.class::cast)
        .toList();
  }

  // The comments at the head of a file stay at its head.
  private int lineBeforeMusic(int firstLine) {
    int line = firstLine;
    while (firstLine == 1 && line <= file.lineCount() && file.line(line).strip().startsWith("//")) {
      line++;
    }
    return line - 1;
  }

  private static int lastHeading(List<Item.Setting> block, String name) {
    int found = -1;
    for (int index = 0; index < block.size(); index += 1 + under(block, index).size()) {
      Item.Setting setting = block.get(index);
      found = setting.value().isEmpty() && setting.name().equalsIgnoreCase(name) ? index : found;
    }
    return found;
  }

  private static List<Item.Setting> under(List<Item.Setting> block, int index) {
    int depth = block.get(index).indent() / 2;
    int end = index + 1;
    while (end < block.size() && block.get(end).indent() / 2 > depth) {
      end++;
    }
    return block.subList(index + 1, end);
  }

  private static int lastLineOf(List<Item.Setting> block) {
    return block.get(block.size() - 1).span().line();
  }

  private String indentOf(Item.Setting setting) {
    return Indentation.of(file.line(setting.span().line()));
  }
}
