package lydown.cli.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lydown.cli.console.Failure;
import lydown.cli.console.Words;
import lydown.host.OperatingSystem;
import lydown.text.Span;

/** The user's own editor, and its way of being told a line. */
record Editor(List<String> program) {
  static Editor chosen() {
    String usual = OperatingSystem.current() == OperatingSystem.WINDOWS ? "notepad" : "vi";
    return new Editor(
        Stream.of("EDITOR", "VISUAL")
            .map(variable -> Words.ofProgram(System.getenv().getOrDefault(variable, "")))
            .filter(words -> !words.isEmpty())
            .findFirst()
            .orElse(List.of(usual)));
  }

  /** The editor has the terminal until it ends, and Ctrl-C with it. */
  void open(Span place) throws Failure {
    try {
      new ProcessBuilder(command(place)).inheritIO().start().onExit().join();
    } catch (IOException missing) {
      throw Failure.fault("cannot run the editor '" + program.get(0) + "'; name yours in EDITOR");
    }
  }

  List<String> command(Span place) {
    String name =
        program.get(0).toLowerCase(Locale.ROOT).replaceAll(".*[/\\\\]|\\.(exe|cmd|bat)$", "");
    String file = place.path().toString();
    String line = String.valueOf(place.line());
    List<String> command = new ArrayList<>(program);
    command.addAll(
        switch (name) {
          case "code", "codium" -> List.of("--goto", file + ":" + line);
          case "subl", "sublime_text", "zed", "hx" -> List.of(file + ":" + line);
          case "mate", "kate" -> List.of("-l", line, file);
          case "notepad++" -> List.of("-n" + line, file);
          case "notepad", "open", "xdg-open" -> List.of(file);
          default -> List.of("+" + line, file);
        });
    return command;
  }
}
