package lydown.editing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.text.SourceFile;
import lydown.work.Work;

/**
 * What may be typed at a caret. It reads only the lines near the caret, so it is quick.
 *
 * @param start a suggestion replaces the text from here to the caret
 * @param isWelcome worth showing unasked: the user is not just typing on past a finished word
 */
public record Completion(int start, List<Suggestion> suggestions, boolean isWelcome) {
  private static final int REACH = 200;
  private static final Pattern NAME = Pattern.compile("[ \\t]*-[ \\t]*([\\p{L}\\d_-]*)");
  private static final Pattern VALUE =
      Pattern.compile("[ \\t]*-[ \\t]*([^:]+?)[ \\t]*:[ \\t]*(?:.*,[ \\t]*)?(.*)");
  private static final Pattern COMMAND = Pattern.compile("(?<!\\\\)\\\\[!_^<>|]?([A-Za-z]*)$");
  private static final Pattern ARGUMENT =
      Pattern.compile("\\\\[!_^<>|]?([A-Za-z]+)((?::[^\\s:\"]*)*):([^\\s:\"]*)$");
  private static final Pattern MACRO = Pattern.compile("\\{(\\p{L}[-\\p{L}\\d_]*|)$");

  /**
   * One thing to type.
   *
   * @param leadsOn more is to be chosen straight after it
   */
  public record Suggestion(String name, String insertion, String help, boolean leadsOn) {
    static Suggestion of(String name, String help) {
      return new Suggestion(name, name, help, false);
    }
  }

  public static Completion at(SourceFile file, int caret, Optional<Work> work) {
    int line = file.lineOf(caret);
    String head = file.text().substring(Math.max(file.lineStart(line), caret - REACH), caret);
    if (head.contains("//") || head.stripLeading().startsWith(">")) {
      return new Completion(caret, List.of(), false);
    }
    Vocabulary words = new Vocabulary(file, line, work);
    Matcher name = NAME.matcher(head);
    Matcher value = VALUE.matcher(head);
    Matcher argument = ARGUMENT.matcher(head);
    Matcher command = COMMAND.matcher(head);
    Matcher macro = MACRO.matcher(head);
    if (name.matches()) {
      return of(caret, name.group(1), words.settingNames(), !name.group(1).isEmpty());
    } else if (value.matches()) {
      boolean open = !head.endsWith(":") && !words.isValue(value.group(1), value.group(2));
      return of(caret, value.group(2), words.values(value.group(1)), open);
    } else if (argument.find()) {
      int earlier = (int) argument.group(2).chars().filter(sign -> sign == ':').count();
      boolean open = !words.isValue(argument.group(1), argument.group(3));
      return of(caret, argument.group(3), words.arguments(argument.group(1), earlier), open);
    } else if (command.find()) {
      return of(caret, command.group(1), words.commands(), !command.group(1).isEmpty());
    } else if (macro.find()) {
      return of(caret, macro.group(1), words.macros(), true);
    }
    return new Completion(caret, List.of(), false);
  }

  /** Those that start with what is typed, then those that hold it further on. */
  private static Completion of(int caret, String typed, Stream<Suggestion> all, boolean begun) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    Set<String> seen = new HashSet<>();
    List<Suggestion> fitting =
        all.filter(
                it ->
                    positionOf(wanted, it) == 0
                        || (wanted.length() > 2 && positionOf(wanted, it) > 0))
            .filter(it -> seen.add(it.name()))
            .sorted(
                Comparator.comparing((Suggestion it) -> !it.name().equals(typed))
                    .thenComparing(it -> !it.name().startsWith(typed))
                    .thenComparing(it -> positionOf(wanted, it) > 0))
            .toList();
    boolean continued = fitting.stream().anyMatch(it -> positionOf(wanted, it) == 0);
    boolean finished = fitting.stream().anyMatch(it -> it.insertion().equalsIgnoreCase(typed));
    return new Completion(caret - typed.length(), fitting, begun && continued && !finished);
  }

  private static int positionOf(String wanted, Suggestion suggestion) {
    return suggestion.name().toLowerCase(Locale.ROOT).indexOf(wanted);
  }
}
