package lydown.work.include;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.Diagnostic;
import lydown.text.Span;

/** Fills in an {@code .ely} file. It understands a small part of ERB and runs no code. */
public final class Template {
  /**
   * What a template can ask for.
   *
   * @param renderMode {@code score} or {@code part}
   */
  public record Values(String renderMode, String partTitle) {}

  /** An {@code if}: whether its current branch is printed, and whether one has been. */
  private record Branch(boolean active, boolean taken, Span tag) {}

  private static final Pattern KEYWORD = Pattern.compile("(?s)(if|unless|elsif|else|end)\\b(.*)");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)([a-z_]\\w*+)\\s*+=(?!=)(.*)");
  private static final Pattern NEXT_STATEMENT =
      Pattern.compile(";|(?<=[\\w'\")\\]])[ \\t]*+\\n(?!\\s*+[?:])");

  private final Map<String, Object> variables = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final StringBuilder out = new StringBuilder();
  private final Consumer<Diagnostic> warnings;

  private Template(Values values, Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    variables.put("render_mode", new TemplateExpression.Symbol(values.renderMode()));
    variables.put("part_title", new TemplateExpression.UsersText(values.partTitle()));
  }

  /** A tag that is not understood is left out, with a warning. */
  public static String fill(Span source, Values values, Consumer<Diagnostic> warnings) {
    Template template = new Template(values, warnings);
    String text = source.text();
    int done = 0;
    for (int open = text.indexOf("<%"); open >= 0; open = text.indexOf("<%", done)) {
      template.print(text.substring(done, open));
      int close = text.indexOf("%>", open + 2);
      done = close < 0 ? text.length() : close + 2;
      Span tag = source.file().span(source.start() + open, source.start() + done);
      if (close < 0) {
        warnings.accept(Diagnostic.warning(tag, "this tag is never closed with %>"));
      } else {
        template.run(text.substring(open + 2, close).replaceAll("^-|-$", ""), tag);
      }
    }
    template.print(text.substring(done));
    template.branches.forEach(
        open -> warnings.accept(Diagnostic.warning(open.tag(), "this 'if' has no 'end'")));
    return template.out.toString();
  }

  private void run(String code, Span tag) {
    boolean understood =
        code.startsWith("#")
            || (code.startsWith("=") ? output(code.substring(1)) : statements(code, tag));
    if (!understood) {
      warnings.accept(
          Diagnostic.warning(
              tag,
              "this tag is left out: a template knows only variables, strings, symbols, ==, ?:,"
                  + " if/else/end, self.render_mode and part_title"));
    }
    // Lines keep their numbers, so that LilyPond's messages point to the right one.
    out.append("\n".repeat((int) code.chars().filter(c -> c == '\n').count()));
  }

  private boolean output(String code) {
    Optional<Object> value = TemplateExpression.evaluate(code, variables);
    if (value.isPresent()) {
      print(
          value.get() instanceof TemplateExpression.UsersText users
              ? asText(users.text())
              : value.get().toString());
    }
    return value.isPresent();
  }

  /** A title stays text, whether the tag stands in a LilyPond string or bare in a markup. */
  private String asText(String text) {
    String line = out.substring(out.lastIndexOf("\n") + 1).replace("\\\"", "");
    boolean inString = line.chars().filter(c -> c == '"').count() % 2 == 1;
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace('\n', ' ');
    return inString || text.matches("[\\p{L}\\p{N} ]*") ? escaped : '"' + escaped + '"';
  }

  private boolean statements(String code, Span tag) {
    return NEXT_STATEMENT
        .splitAsStream(code)
        .map(String::strip)
        .allMatch(statement -> statement.isEmpty() || statement(statement, tag));
  }

  private boolean statement(String code, Span tag) {
    Matcher keyword = KEYWORD.matcher(code);
    if (keyword.matches()) {
      return branch(keyword.group(1), keyword.group(2), tag);
    }
    Matcher assignment = ASSIGNMENT.matcher(code);
    Optional<Object> value =
        TemplateExpression.evaluate(assignment.matches() ? assignment.group(2) : code, variables);
    if (assignment.matches() && value.isPresent() && isActive()) {
      variables.put(assignment.group(1), value.get());
    }
    return value.isPresent();
  }

  private boolean branch(String keyword, String condition, Span tag) {
    boolean opens = keyword.equals("if") || keyword.equals("unless");
    if (!opens && branches.isEmpty()) {
      return false;
    }
    boolean taken = opens ? !isActive() : branches.pop().taken();
    if (keyword.equals("end")) {
      return condition.isBlank();
    }
    Optional<Object> value =
        keyword.equals("else")
            ? Optional.of(true)
            : TemplateExpression.evaluate(condition, variables);
    boolean holds =
        value
            .map(found -> TemplateExpression.isTrue(found) != keyword.equals("unless"))
            .orElse(false);
    branches.push(new Branch(holds && !taken, holds || taken, tag));
    return value.isPresent();
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.getFirst().active();
  }

  private void print(String text) {
    out.append(isActive() ? text : text.replaceAll("[^\n]+", ""));
  }
}
