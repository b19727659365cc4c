package lydown.cli.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lydown.cli.console.Attempt;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.cli.console.Words;
import lydown.cli.console.WorkPath;
import lydown.cli.proof.ProofOptions;
import lydown.export.ExportException;
import lydown.export.Exporter;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Move about a work, edit it and engrave it from a prompt, with proofs meanwhile.",
    footer = {"  lydown shell", "  lydown shell cantata -i continuo"})
public final class ShellCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "PATH", description = Input.HELP)
  String path = ".";

  @Mixin ProofOptions options = new ProofOptions();

  public ShellCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Failure, ExportException, IOException {
    Path start = WorkPath.find(console, path);
    UserFolders folders = UserFolders.current();
    // The exec provider would run whatever is called "test" on the PATH.
    try (Terminal terminal = TerminalBuilder.builder().exec(false).dumb(true).build();
        Exporter exporter = new Exporter(folders, new Packages(folders))) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .variable(LineReader.HISTORY_FILE, folders.data().resolve("shell-history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      Notices notices = new Notices(reader);
      PrintWriter aside = new PrintWriter(notices, true);
      Console background = new Console(console.directory(), console.in(), aside, aside, false);
      try (Shell shell = new Shell(console, background, exporter, options, start)) {
        ((LineReaderImpl) reader).setCompleter(new ShellCompleter(shell));
        Thread main = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, signal -> main.interrupt());
        converse(reader, shell, notices);
      }
    }
    return 0;
  }

  private void converse(LineReader reader, Shell shell, Notices notices) {
    while (shell.isOpen()) {
      try {
        notices.release();
        String line = reader.readLine(shell.prompt().replace("%", "%%"));
        notices.hold();
        new Attempt(console).run(() -> shell.obey(Words.of(line)));
        // A Ctrl-C was meant for that command, and not for the next prompt.
        Thread.interrupted();
      } catch (UserInterruptException abandoned) {
        // Ctrl-C at the prompt only drops the line.
      } catch (EndOfFileException ended) {
        return;
      }
    }
  }
}
