package lydown.ripple.lex;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.text.SourceFile;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A key of a YAML file with its value or its children. All values are text.
 *
 * @param name empty for an item of a list
 */
public record YamlEntry(String name, String value, List<YamlEntry> children, Span span) {
  public static final YamlEntry NONE = new YamlEntry("", "", List.of(), Span.NOWHERE);

  private static final Pattern QUOTED = Pattern.compile(Scan.STRING);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  // A key or a list's dash, a value that opens no string or collection, and perhaps a comment.
  private static final Pattern BARE_VALUE =
      Pattern.compile(
          "(\\s*+(?:- ++)?(?:[\\w./-]++ *+: ++)|\\s*+- ++)([^\\s\"'\\[{#].*?)(\\s+#.*|\\s*)");
  private static final int MOST_MENDED_LINES = 200;
  private static final int DEEPEST = 8;
  private static final int MOST_ALIASES = 3;

  /** Reports a file that cannot be read as an error, and gives an empty entry for it. */
  public static YamlEntry read(SourceFile file, RippleFindings findings) {
    try {
      Node root = compose(strict(file.text()));
      return root == null ? NONE : of("", root, root, file, 0);
    } catch (MarkedYAMLException fault) {
      int line = fault.getProblemMark() == null ? 0 : fault.getProblemMark().getLine();
      findings.error(lineSpan(file, line), "this is not valid YAML: " + fault.getProblem());
    } catch (YAMLException fault) {
      findings.error(file.span(0, 0), "this is not valid YAML: " + fault.getMessage());
    }
    return NONE;
  }

  public YamlEntry get(String key) {
    return children.stream().filter(child -> child.name.equals(key)).reduce(NONE, (a, b) -> b);
  }

  public boolean isEmpty() {
    return value.isEmpty() && children.isEmpty();
  }

  public boolean isTrue() {
    return value.matches("(?i)true|yes|on");
  }

  /** The items of a list, or the one value. */
  public List<String> values() {
    return value.isEmpty()
        ? children.stream().flatMap(child -> child.values().stream()).toList()
        : List.of(value);
  }

  /** As YAML on one line. */
  public String inline() {
    String content =
        children.isEmpty()
            ? value
            : children.stream().map(YamlEntry::inline).collect(Collectors.joining(", ", "[", "]"));
    return name.isEmpty() ? content : name + ": " + content;
  }

  /**
   * Ripple's reader took as text many values that YAML reserves, such as {@code ||} or {@code @ #}.
   */
  private static @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    for (int mended = 0; ; mended++) {
      try {
        return new Yaml(new SafeConstructor(options))
            .compose(new StringReader(String.join("\n", lines)));
      } catch (MarkedYAMLException fault) {
        int at = fault.getProblemMark() == null ? lines.size() : fault.getProblemMark().getLine();
        Matcher line = BARE_VALUE.matcher(at < lines.size() ? lines.get(at) : "");
        if (!line.matches() || mended == MOST_MENDED_LINES) {
          throw fault;
        }
        lines.set(at, line.group(1) + "'" + line.group(2).replace("'", "''") + "'");
      }
    }
  }

  /** Ripple's files have LilyPond commands in double quotes, where YAML would see escapes. */
  private static String strict(String loose) {
    return QUOTED
        .matcher(loose.replace("\t", "  "))
        .replaceAll(
            string ->
                Matcher.quoteReplacement(
                    ESCAPE
                        .matcher(string.group())
                        .replaceAll(it -> it.group(1).matches("[\"\\\\]") ? "$0" : "\\\\$0")));
  }

  private static YamlEntry of(String name, Node key, Node node, SourceFile file, int depth) {
    Span span = lineSpan(file, key.getStartMark().getLine());
    if (depth > DEEPEST) {
      throw new YAMLException("it is nested too deeply");
    } else if (node instanceof MappingNode mapping) {
      return new YamlEntry(
          name, "", mapping.getValue().stream().map(it -> of(it, file, depth + 1)).toList(), span);
    } else if (node instanceof SequenceNode list) {
      return new YamlEntry(
          name,
          "",
          list.getValue().stream().map(it -> of("", it, it, file, depth + 1)).toList(),
          span);
    }
    return new YamlEntry(name, textOf(node), List.of(), span);
  }

  private static YamlEntry of(NodeTuple pair, SourceFile file, int depth) {
    return of(textOf(pair.getKeyNode()), pair.getKeyNode(), pair.getValueNode(), file, depth);
  }

  private static String textOf(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }

  private static Span lineSpan(SourceFile file, int fromZero) {
    int line = Math.min(fromZero + 1, file.lineCount());
    int indent = file.line(line).length() - file.line(line).stripLeading().length();
    return file.span(file.lineStart(line) + indent, file.lineEnd(line));
  }
}
