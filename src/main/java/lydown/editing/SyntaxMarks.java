package lydown.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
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

/**
 * What the syntax alone says about one state of a file: its tokens, and which signs are pairs. Only
 * the lines that are asked about are parsed, so it keeps up with typing in a file of any length. It
 * is for one thread.
 */
public final class SyntaxMarks {
  private static final String SIGNS = "()[]{}";
  private static final int PAIR_REACH_LINES = 60;
  private static final int REMEMBERED_LINES = 2000;
  private static final int WIDEST = 2000;
  private static final Pattern NAME = Pattern.compile("[-\\\\][\\s!_^<>|]*(\\w+)");
  private static final Pattern STREAM_SWITCH =
      Pattern.compile("\\h*(=|[-–]\\h*(?i:part|movement)\\h*:)");

  private final SourceFile file;
  private final Map<String, List<Token>> remembered;
  private final NavigableSet<Integer> streamSwitches = new TreeSet<>();

  private SyntaxMarks(SourceFile file, Map<String, List<Token>> remembered) {
    this.file = file;
    this.remembered = remembered;
    Matcher matcher = STREAM_SWITCH.matcher(file.text());
    for (int line = 1; line <= file.lineCount(); line++) {
      if (mayBeSwitch(line)
          && matcher.region(file.lineStart(line), file.lineEnd(line)).lookingAt()) {
        streamSwitches.add(line);
      }
    }
  }

  private boolean mayBeSwitch(int line) {
    int start = file.lineStart(line);
    return start < file.lineEnd(line) && !Character.isLetterOrDigit(file.text().charAt(start));
  }

  public static SyntaxMarks of(SourceFile file) {
    return new SyntaxMarks(file, new HashMap<>());
  }

  /** For a later state of the file, whose unchanged lines need not be parsed again. */
  public SyntaxMarks after(SourceFile later) {
    return remembered.size() > REMEMBERED_LINES ? of(later) : new SyntaxMarks(later, remembered);
  }

  public SourceFile file() {
    return file;
  }

  /** The tokens of a line, counted from 1; of an enormous one, only the first. */
  public List<Token> inLine(int line) {
    String context = contextOf(line) + "\n";
    int start = file.lineStart(line);
    String text =
        context + file.text().substring(start, Math.min(file.lineEnd(line), start + WIDEST));
    int shift = start - context.length();
    return remembered
        .computeIfAbsent(text, key -> Grammar.parse(new SourceFile(file.path(), key)).tokens())
        .stream()
        .filter(token -> token.start() >= context.length())
        .map(token -> new Token(token.kind(), token.start() + shift, token.end() + shift))
        .toList();
  }

  /**
   * All that a line's tokens depend on beside its text: the last line above it that switches the
   * stream.
   */
  public String contextOf(int line) {
    Integer above = streamSwitches.lower(line);
    return above == null ? "" : file.line(above);
  }

  /** The slur, beam or macro sign beside a caret and then its partner, or nothing. */
  public List<Span> pairAt(int caret) {
    return Stream.of(caret - 1, caret)
        .flatMap(sign -> tokenAt(sign).filter(this::isSign).stream())
        .flatMap(sign -> partnerOf(sign).map(partner -> List.of(sign, partner)).stream())
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(token -> file.span(token.start(), token.end()))
        .toList();
  }

  /** The line of help for the command, mark or setting that this character belongs to. */
  public Optional<String> helpAt(int offset) {
    return tokenAt(offset).flatMap(this::helpFor);
  }

  private Optional<String> helpFor(Token token) {
    Matcher name = NAME.matcher(file.text()).region(token.start(), token.end());
    if (!name.lookingAt()) {
      return Optional.empty();
    }
    return switch (token.kind()) {
      case COMMAND, MARK ->
          Commands.named(name.group(1)).map(Commands.Entry::help).filter(help -> !help.isEmpty());
      case SETTING_NAME ->
          Stream.of(Vocabulary.groupOf(file, file.lineOf(token.start())) + "/", "", "layout/")
              .flatMap(group -> SettingsTable.named(group + name.group(1)).stream())
              .findFirst()
              .map(KnownSetting::help);
      default -> Optional.empty();
    };
  }

  private Optional<Token> tokenAt(int offset) {
    return offset < 0
        ? Optional.empty()
        : inLine(file.lineOf(offset)).stream()
            .filter(token -> token.start() <= offset && offset < token.end())
            .findFirst();
  }

  private Optional<Token> partnerOf(Token sign) {
    int own = signOf(sign);
    int direction = own % 2 == 0 ? 1 : -1;
    int first = file.lineOf(sign.start());
    int open = 0;
    for (int line = first;
        line >= 1 && line <= file.lineCount() && Math.abs(line - first) <= PAIR_REACH_LINES;
        line += direction) {
      List<Token> tokens = new ArrayList<>(inLine(line));
      if (direction < 0) {
        Collections.reverse(tokens);
      }
      for (Token token : tokens) {
        if (isSign(token) && direction * (token.start() - sign.start()) >= 0) {
          open += signOf(token) == own ? 1 : signOf(token) == own + direction ? -1 : 0;
          if (open == 0) {
            return Optional.of(token);
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean isSign(Token token) {
    return (token.kind() == Token.Kind.LINK || token.kind() == Token.Kind.MACRO)
        && token.end() == token.start() + 1
        && signOf(token) >= 0;
  }

  private int signOf(Token token) {
    return SIGNS.indexOf(file.text().charAt(token.start()));
  }
}
