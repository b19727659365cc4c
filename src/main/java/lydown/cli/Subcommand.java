package lydown.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The commands, in the order of the help. A command's class loads only when it is called. */
enum Subcommand {
  OPEN,
  COMPILE,
  CHECK,
  PROOF,
  SHELL,
  COMPLETION,
  VERSION;

  Callable<Integer> create(Console console, Window window) {
    return switch (this) {
      case OPEN -> new OpenCommand(console, window);
      case COMPILE -> new CompileCommand(console, Optional.empty());
      case CHECK -> new CheckCommand(console);
      case PROOF -> new ProofCommand(console);
      case SHELL -> new ShellCommand(console);
      case COMPLETION -> new CompletionCommand(console, window);
      case VERSION -> new VersionCommand(console);
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Subcommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }
}
