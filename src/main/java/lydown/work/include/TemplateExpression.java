package lydown.work.include;

import java.util.Map;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.Patterns;

/** The expressions of a template: strings, symbols, variables, comparisons and {@code ?:}. */
final class TemplateExpression {
  /** {@code :score}. */
  record Symbol(String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A value that must reach LilyPond as text, never as code. */
  record UsersText(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Gives nothing if it names a variable that has no value. */
  private interface Expression {
    Optional<Object> in(Map<String, Object> variables);
  }

  private static final int LONGEST = 1_000;
  private static final int MOST_NESTING = 30;
  private static final String OLD_PART_TITLE =
      "Lydown::Rendering::Staff\\.qualified_part_title\\(\\s*self,\\s*part:\\s*self\\[['\"]options/parts['\"]\\]\\[0\\]\\s*\\)";
  private static final Parser<Expression> EXPRESSION = grammar();

  private TemplateExpression() {}

  static Optional<Object> evaluate(String code, Map<String, Object> variables) {
    if (code.length() > LONGEST
        || code.chars().filter(c -> c == '(' || c == '?').count() > MOST_NESTING) {
      return Optional.empty();
    }
    try {
      return EXPRESSION.parse(code.strip()).in(variables);
    } catch (ParserException notUnderstood) {
      return Optional.empty();
    }
  }

  static boolean isTrue(Object value) {
    return !value.equals(false);
  }

  private static Parser<Expression> grammar() {
    Parser.Reference<Expression> whole = Parser.newReference();
    Parser<Expression> operand =
        Parsers.or(
            token("'[^']*'|\"(?:[^\"\\\\#]++|#(?!\\{)|\\\\.)*+\"")
                .map(quoted -> constant(unquoted(quoted))),
            token(":\\w+").map(symbol -> constant(new Symbol(symbol.substring(1)))),
            token("(true|false)\\b").map(word -> constant(word.equals("true"))),
            token(OLD_PART_TITLE).retn(variable("part_title")),
            token("(self\\.)?[a-z_]\\w*").map(name -> variable(name.replace("self.", ""))),
            whole.lazy().between(token("\\("), token("\\)")));
    Parser<Expression> comparison =
        Parsers.sequence(
            operand,
            Parsers.sequence(
                    token("[=!]="), operand, (sign, right) -> Map.entry(sign.equals("=="), right))
                .asOptional(),
            (left, rest) ->
                rest.map(other -> compare(left, other.getKey(), other.getValue())).orElse(left));
    Parser<Expression> conditional =
        Parsers.sequence(
            comparison,
            Parsers.sequence(
                    token("\\?").next(whole.lazy()), token(":").next(whole.lazy()), Map::entry)
                .asOptional(),
            (test, rest) ->
                rest.map(cases -> choose(test, cases.getKey(), cases.getValue())).orElse(test));
    whole.set(conditional);
    return conditional;
  }

  private static Parser<String> token(String regex) {
    return Patterns.regex(regex)
        .toScanner(regex)
        .source()
        .followedBy(Scanners.WHITESPACES.skipMany());
  }

  private static String unquoted(String quoted) {
    return quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
  }

  private static Expression constant(Object value) {
    return variables -> Optional.of(value);
  }

  private static Expression variable(String name) {
    return variables -> Optional.ofNullable(variables.get(name));
  }

  private static Expression compare(Expression left, boolean equal, Expression right) {
    return variables ->
        left.in(variables)
            .flatMap(a -> right.in(variables).map(b -> plain(a).equals(plain(b)) == equal));
  }

  private static Object plain(Object value) {
    return value instanceof UsersText users ? users.text() : value;
  }

  private static Expression choose(Expression test, Expression then, Expression otherwise) {
    return variables ->
        test.in(variables).flatMap(value -> (isTrue(value) ? then : otherwise).in(variables));
  }
}
