package lydown.cli.console;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The commands, in the order of the help. */
public enum Subcommand {
  OPEN,
  COMPILE,
  CHECK,
  PROOF,
  SHELL,
  NEW,
  IMPORT,
  TRANSLATE,
  INSTALL,
  UNINSTALL,
  LIST,
  SEARCH,
  UPDATE,
  RESOLVE,
  USE,
  TEST,
  LILYPOND,
  CACHE,
  COMPLETION,
  VERSION;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Subcommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }
}
