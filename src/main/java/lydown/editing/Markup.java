package lydown.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.syntax.Commands;
import lydown.syntax.Grammar;
import lydown.syntax.Token;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.settings.KnownSetting;
import lydown.work.settings.SettingsTable;

/** What the syntax alone says about one state of a file: its tokens, and which signs are pairs. */
public final class Markup {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final Pattern NAME = Pattern.compile("[-\\\\][\\s!_^<>|]*(\\w+)");

  private final SourceFile file;
  private final List<Token> tokens;
  private final Map<Integer, Integer> partners = new HashMap<>();

  private Markup(SourceFile file, List<Token> tokens) {
    this.file = file;
    this.tokens = tokens;
    pairUp();
  }

  public static Markup of(SourceFile file) {
    return new Markup(file, Grammar.parse(file).tokens());
  }

  /** For a file that has not been read yet. */
  public static Markup none(SourceFile file) {
    return new Markup(file, List.of());
  }

  public SourceFile file() {
    return file;
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** The tokens of a line, counted from 1. */
  public List<Token> inLine(int line) {
    return tokens.subList(firstFrom(file.lineStart(line)), firstFrom(file.lineEnd(line)));
  }

  /** The slur, beam or macro sign beside a caret and then its partner, or nothing. */
  public List<Span> pairAt(int caret) {
    int sign = partners.containsKey(caret - 1) ? caret - 1 : caret;
    Integer partner = partners.get(sign);
    return partner == null
        ? List.of()
        : List.of(file.span(sign, sign + 1), file.span(partner, partner + 1));
  }

  /** The line of help for the command, mark or setting that this character belongs to. */
  public Optional<String> helpAt(int offset) {
    int index = firstFrom(offset + 1) - 1;
    if (index < 0 || tokens.get(index).end() <= offset) {
      return Optional.empty();
    }
    Token token = tokens.get(index);
    Matcher name = NAME.matcher(file.text()).region(token.start(), token.end());
    if (!name.lookingAt()) {
      return Optional.empty();
    }
    return switch (token.kind()) {
      case COMMAND, MARK -> Commands.named(name.group(1)).map(Commands.Entry::help);
      case SETTING_NAME ->
          Stream.of(Vocabulary.groupOf(file, file.lineOf(offset)) + "/", "", "layout/")
              .flatMap(group -> SettingsTable.named(group + name.group(1)).stream())
              .findFirst()
              .map(KnownSetting::help);
      default -> Optional.empty();
    };
  }

  private void pairUp() {
    List<Deque<Integer>> open = new ArrayList<>();
    OPENERS.chars().forEach(sign -> open.add(new ArrayDeque<>()));
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.LINK
          || (token.kind() == Token.Kind.MACRO && token.end() == token.start() + 1)) {
        char sign = file.text().charAt(token.start());
        if (OPENERS.indexOf(sign) >= 0) {
          open.get(OPENERS.indexOf(sign)).push(token.start());
        } else if (CLOSERS.indexOf(sign) >= 0 && !open.get(CLOSERS.indexOf(sign)).isEmpty()) {
          int opener = open.get(CLOSERS.indexOf(sign)).pop();
          partners.put(opener, token.start());
          partners.put(token.start(), opener);
        }
      }
    }
  }

  private int firstFrom(int offset) {
    int found =
        Collections.binarySearch(
            tokens,
            new Token(Token.Kind.TEXT, offset, offset),
            Comparator.comparingInt(Token::start));
    return found >= 0 ? found : -found - 1;
  }
}
