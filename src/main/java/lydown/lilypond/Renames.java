package lydown.lilypond;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.lilypond.Rename.Kind;
import lydown.music.code.UserCode;
import lydown.text.Resource;

/**
 * Brings the names in a user's LilyPond code up to date. Where the supported versions differ, the
 * code chooses as it is read, so that one text serves them all. No line is added or removed.
 */
public final class Renames {
  private static final Map<String, Rename> BY_OLD_NAME =
      Rename.ALL.stream().collect(Collectors.toUnmodifiableMap(Rename::old, rename -> rename));
  private static final String WORD = "\\p{L}++(?:[-_]\\p{L}++)*+";
  private static final String SCHEME_WORD = "[^\\s()\"';`,#]++";
  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern LILYPOND_TOKEN =
      Pattern.compile(
          "(?s)%\\{.*?%\\}|%[^\\n]*+|[#$]?"
              + STRING
              + "|#\\}|[#$]@?['`]?#?\\(|[#$]"
              + "'?"
              + SCHEME_WORD
              + "|\\\\?"
              + WORD
              + "|\\\\.|[{}]");
  private static final Pattern SCHEME_TOKEN =
      Pattern.compile("(?s);[^\\n]*+|#\\\\.|#\\{|" + STRING + "|['`]?\\(|\\)|'?" + SCHEME_WORD);
  private static final Pattern MOMENT =
      Pattern.compile("(\\s*=\\s*)#(\\(ly:make-moment\\s[^()]*\\))");
  // A command, or a name in Scheme with several words.
  private static final Pattern NAME =
      Pattern.compile("(?:\\\\|#:)[a-zA-Z-]++|(?<![\\w-])[a-z]++[-:][\\w:>-]++");
  private static final Pattern CONDITION = Pattern.compile(" +[\\\\#$]([a-z-]++)");
  private static final Pattern DURATION =
      Pattern.compile(" *#?\"((?:\\d+|breve|longa|maxima)\\.*)\"");
  private static final Pattern ASSIGNED = Pattern.compile("\\s*=");
  private static final Pattern PROPERTY_BEFORE = Pattern.compile("(" + WORD + ")\\s*=?\\s*$");
  private static final Pattern PLACE_FOR_SYMBOL =
      Pattern.compile(
          "(\\.|\\\\(set|unset|override|revert|tweak|consists|remove|new|context|omit|hide))\\s*$");
  private static final int LOOK_BACK = 40;

  private enum Within {
    BRACES,
    EMBEDDED_LILYPOND,
    SCHEME,
    QUOTED_SCHEME
  }

  private final String code;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Within> nesting = new ArrayDeque<>();
  private int start;
  private int end;

  private Renames(String code) {
    this.code = code;
  }

  /** For a whole file, whose own variables keep their names. */
  static String inFile(String code) {
    return new Renames(code).rewritten();
  }

  /** For a piece of music. */
  static String inMusic(UserCode code) {
    Renames renames = new Renames(code.text());
    renames.nesting.push(Within.BRACES);
    return renames.rewritten();
  }

  /** What must be defined first, for the commands in this text that only some versions know. */
  static String definitionsFor(String text) {
    Set<String> names =
        NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    return definitions(
        rename -> !rename.isSettled() && rename.spellings().anyMatch(names::contains),
        names.contains("set-global-fonts") || names.contains("make-pango-font-tree"));
  }

  /** Defines every old command and procedure, for code that is read as it stands. */
  public static String allDefinitions() {
    return definitions(rename -> true, true);
  }

  private static String definitions(Predicate<Rename> wanted, boolean fonts) {
    List<String> pairs = Rename.ALL.stream().filter(wanted).flatMap(Rename::aliases).toList();
    return (pairs.isEmpty()
            ? ""
            : Resource.text("lilypond/aliases.ily")
                + pairs.stream().collect(Collectors.joining("\n  ", "#(lydown:alias\n  ", ")\n")))
        + (fonts ? Resource.text("lilypond/older-fonts.ily") : "");
  }

  private String rewritten() {
    Matcher lilyPond = LILYPOND_TOKEN.matcher(code);
    Matcher scheme = SCHEME_TOKEN.matcher(code);
    for (Matcher next = lilyPond; next.find(end); next = inScheme() ? scheme : lilyPond) {
      out.append(code, end, next.start());
      start = next.start();
      end = next.end();
      out.append(inScheme() ? schemeToken(next.group()) : lilyPondToken(next.group()));
    }
    return out.append(code, end, code.length()).toString();
  }

  private boolean inScheme() {
    return nesting.peek() == Within.SCHEME || nesting.peek() == Within.QUOTED_SCHEME;
  }

  private String lilyPondToken(String token) {
    char first = token.charAt(0);
    boolean scheme = first == '#' || first == '$';
    if (token.equals("{")) {
      nesting.push(Within.BRACES);
    } else if (token.equals("}") || token.equals("#}")) {
      nesting.poll();
    } else if (scheme && token.endsWith("(")) {
      nesting.push(token.matches(".*['`].*") ? Within.QUOTED_SCHEME : Within.SCHEME);
    } else if (scheme) {
      return first + atom(token.substring(1), false);
    } else if (first == '"') {
      String atom = atom(token, false);
      return atom.startsWith("(") ? "#" + atom : atom;
    } else if (first == '\\') {
      return "\\" + command(token.substring(1));
    } else if (Character.isLetter(first)) {
      return word(token);
    }
    return token;
  }

  private String schemeToken(String token) {
    boolean quoted = nesting.peek() == Within.QUOTED_SCHEME;
    if (token.equals("#{")) {
      nesting.push(Within.EMBEDDED_LILYPOND);
    } else if (token.matches("['`]?\\(")) {
      nesting.push(quoted || token.length() > 1 ? Within.QUOTED_SCHEME : Within.SCHEME);
    } else if (token.equals(")")) {
      nesting.pop();
    } else {
      return atom(token, quoted);
    }
    return token;
  }

  private String command(String name) {
    Matcher condition = CONDITION.matcher(code).region(end, code.length());
    Matcher duration = DURATION.matcher(code).region(end, code.length());
    Optional<Rename> asked =
        name.equals("on-the-fly") && condition.lookingAt()
            ? find(condition.group(1), Kind.CONDITION)
            : Optional.empty();
    if (asked.isPresent() && !isDefinedHere(asked.get().old())) {
      end = condition.end();
      return asked.get().now();
    } else if (find(name, Kind.DURATION).isPresent() && duration.lookingAt()) {
      end = duration.end();
      return name + " {" + duration.group(1).replaceFirst("^(?=[a-z])", "\\\\") + "}";
    }
    return find(name, Kind.COMMAND)
        .filter(rename -> rename.isSettled() && !isDefinedHere(name))
        .map(Rename::now)
        .orElse(name);
  }

  /** A bare word is a name where one is set or overridden, and elsewhere may be a lyric. */
  private String word(String word) {
    if (!BY_OLD_NAME.containsKey(word) || nesting.isEmpty()) {
      return word;
    }
    Matcher moment = MOMENT.matcher(code).region(end, code.length());
    Optional<Rename> length = find(word, Kind.MOMENT);
    if (length.isPresent() && moment.lookingAt()) {
      end = moment.end();
      String conversion = length.get().either("ly:moment-main", "identity");
      return symbol(length.get())
          + moment.group(1)
          + "#("
          + conversion
          + " "
          + moment.group(2)
          + ")";
    }
    boolean assigned = ASSIGNED.matcher(code).region(end, code.length()).lookingAt();
    boolean named =
        assigned || code.startsWith(".", end) || PLACE_FOR_SYMBOL.matcher(before()).find();
    return find(word, Kind.SYMBOL)
        .or(() -> length.filter(rename -> !assigned))
        .filter(rename -> named)
        .map(Renames::symbol)
        .orElse(word);
  }

  private static String symbol(Rename rename) {
    return rename.isSettled() || rename.old().equals(rename.now())
        ? rename.now()
        : "#" + rename.either("'" + rename.now(), "'" + rename.old());
  }

  /** A Scheme string, symbol or variable. Nothing can be chosen within a quoted list. */
  private String atom(String token, boolean quoted) {
    String name = token.replaceAll("^['\"]|\"$", "");
    Optional<Rename> found;
    if (token.startsWith("\"")) {
      boolean named = !inScheme() && PLACE_FOR_SYMBOL.matcher(before()).find();
      found = find(name, named ? Kind.SYMBOL : Kind.GLYPH);
    } else if (token.startsWith("'") || quoted) {
      Matcher property = PROPERTY_BEFORE.matcher(before());
      found =
          find(name, Kind.SYMBOL)
              .or(() -> find(property.find() ? property.group(1) + "=" + name : "", Kind.VALUE));
    } else {
      found = find(name, Kind.PROCEDURE).filter(it -> it.isSettled() && !isDefinedHere(name));
    }
    return found
        .map(
            rename -> {
              String newer = token.replace(name, rename.now());
              return rename.isSettled() ? newer : quoted ? token : rename.either(newer, token);
            })
        .orElse(token);
  }

  private String before() {
    return code.substring(Math.max(0, start - LOOK_BACK), start);
  }

  private boolean isDefinedHere(String name) {
    String exactly = Pattern.quote(name);
    return Pattern.compile(
            "(?m)^\\s*" + exactly + "\\s*=|\\(define\\S*\\s+\\(?" + exactly + "[\\s)]")
        .matcher(code)
        .find();
  }

  private static Optional<Rename> find(String old, Kind kind) {
    return Optional.ofNullable(BY_OLD_NAME.get(old)).filter(rename -> rename.kind() == kind);
  }
}
