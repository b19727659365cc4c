package lydown.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The commands, in the order of the help. A command's class loads only when it is called. */
enum Subcommand {
  OPEN,
  COMPILE;

  Callable<Integer> create(Console console, Window window) {
    return switch (this) {
      case OPEN -> new OpenCommand(console, window);
      case COMPILE -> new CompileCommand(console);
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Subcommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }
}
