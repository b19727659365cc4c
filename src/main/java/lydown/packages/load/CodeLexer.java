package lydown.packages.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.packages.spec.Requirement;
import lydown.text.SourceFile;
import lydown.text.Span;

/**
 * Finds the requires and includes in one file of LilyPond or Scheme. It follows the two languages
 * in and out of each other, since they differ in what a comment is.
 */
final class CodeLexer {
  /** A package or a file that the code asks for by a literal name. */
  record Mention(boolean isPackage, Requirement name) {}

  private static final Pattern LILYPOND_CALL =
      Pattern.compile(
          "\\\\(require|lyp-(require|load|include)|(p|pcond)?[iI]nclude(Once)?)(?![\\w-])");
  private static final Pattern SCHEME_CALL =
      Pattern.compile("\\(\\s*(lyp:(require|load|include|include-once)|pload)(?=\\s*[\"'])");
  private static final Pattern NAMES =
      Pattern.compile("\\s*+#?'(?:\\((?<list>[^()]*+)\\)|(?<one>[^\\s()\"]++))");
  private static final Pattern NAME =
      Pattern.compile(";.*|\"(?<string>[^\"]*+)\"|(?<symbol>[^\\s\"]++)");
  private static final Pattern SCHEME_START = Pattern.compile("[#$]@?['`]?#?(?=\\()");
  private static final int LILYPOND = -1;

  private final SourceFile file;
  private final String text;
  private final List<Mention> found = new ArrayList<>();

  /** For each language that we are within: {@link #LILYPOND}, or Scheme's open brackets. */
  private final Deque<Integer> outer = new ArrayDeque<>();

  private int brackets;
  private int at;
  private String call = "";
  private int callDepth;

  private CodeLexer(SourceFile file) {
    this.file = file;
    this.text = file.text();
    brackets = file.path().toString().endsWith(".scm") ? 0 : LILYPOND;
  }

  static List<Mention> mentionsIn(SourceFile file) {
    CodeLexer lexer = new CodeLexer(file);
    while (lexer.at < lexer.text.length()) {
      if (lexer.text.charAt(lexer.at) == '"') {
        lexer.string();
      } else if (lexer.brackets == LILYPOND) {
        lexer.lilyPond();
      } else {
        lexer.scheme();
      }
    }
    return lexer.found;
  }

  private void lilyPond() {
    char next = text.charAt(at);
    if (next == '%') {
      skipPast(text.startsWith("%{", at) ? "%}" : "\n");
    } else if (next == '\\') {
      if (!noteCall(LILYPOND_CALL)) {
        at += 2;
      }
    } else if (text.startsWith("#}", at) && !outer.isEmpty()) {
      brackets = outer.pop();
      at += 2;
    } else if ((next == '#' || next == '$') && here(SCHEME_START).lookingAt()) {
      enter(0);
      at = text.indexOf('(', at);
    } else {
      // A name that is computed cannot be known here; a condition may stand before a name.
      if (!Character.isWhitespace(next) && next != '#' && !call.contains("pcond")) {
        call = "";
      }
      at++;
    }
  }

  private void scheme() {
    char next = text.charAt(at);
    if (next == ';') {
      skipPast("\n");
    } else if (text.startsWith("#!", at) || text.startsWith("#|", at)) {
      skipPast(text.charAt(at + 1) + "#");
    } else if (text.startsWith("#\\", at)) {
      at += 3;
    } else if (text.startsWith("#{", at)) {
      enter(LILYPOND);
      at += 2;
    } else {
      if (next == '(') {
        brackets++;
        if (noteCall(SCHEME_CALL)) {
          return;
        }
      } else if (next == ')' && brackets > 0 && --brackets == 0 && !outer.isEmpty()) {
        brackets = outer.pop();
      }
      at++;
    }
  }

  private void string() {
    int start = ++at;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (at < text.length() && !call.isEmpty() && callDepth == outer.size()) {
      String value = text.substring(start, at).replaceAll("\\\\([\\\\\"])", "$1");
      found.add(
          new Mention(call.contains("require"), new Requirement(value, file.span(start, at))));
      call = "";
    }
    at++;
  }

  /** Steps past the name of the call, if there is one here. */
  private boolean noteCall(Pattern form) {
    Matcher match = here(form);
    if (!match.lookingAt()) {
      call = brackets == LILYPOND && callDepth == outer.size() ? "" : call;
      return false;
    }
    call = match.group();
    callDepth = outer.size();
    at = match.end();
    if (call.contains("require")) {
      noteQuotedNames();
    }
    return true;
  }

  /** A require may be given a symbol, or a list of symbols and strings. */
  private void noteQuotedNames() {
    Matcher names = here(NAMES);
    if (names.lookingAt()) {
      String form = names.group("list") != null ? "list" : "one";
      Matcher name = NAME.matcher(text).region(names.start(form), names.end(form));
      while (name.find()) {
        String kind = name.group("string") != null ? "string" : "symbol";
        if (name.group(kind) != null) {
          Span span = file.span(name.start(kind), name.end(kind));
          found.add(new Mention(true, new Requirement(name.group(kind), span)));
        }
      }
      call = "";
    }
  }

  private Matcher here(Pattern form) {
    return form.matcher(text).region(at, text.length());
  }

  private void enter(int language) {
    outer.push(brackets);
    brackets = language;
  }

  private void skipPast(String end) {
    int found = text.indexOf(end, at + 1);
    at = found < 0 ? text.length() : found + end.length();
  }
}
