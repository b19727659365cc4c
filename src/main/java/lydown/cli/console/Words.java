package lydown.cli.console;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a line at spaces, except within quotes. Nothing else in it is special. */
public final class Words {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private Words() {}

  public static List<String> of(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  /** A program and its flags, as in {@code EDITOR}; a program's own path needs no quotes. */
  public static List<String> ofProgram(String line) {
    return new File(line).isAbsolute() && new File(line).isFile() ? List.of(line) : of(line);
  }
}
