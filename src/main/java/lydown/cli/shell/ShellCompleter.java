package lydown.cli.shell;

import java.io.File;
import java.util.List;
import java.util.Objects;
import lydown.export.WorkNames;
import lydown.work.WorkLoader;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers the shell's commands, and the parts, movements and files of the place that it is in. */
record ShellCompleter(Shell shell) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String command = line.wordIndex() == 0 ? "" : line.words().get(0);
    String above = line.word().substring(0, line.word().lastIndexOf('/') + 1);
    if (command.equals("cd") || command.equals("ls")) {
      addFiles(above, false, candidates);
      return;
    }
    WorkNames names = new WorkNames(shell.work());
    // No space follows a part, since bars may.
    names.parts().forEach(part -> candidates.add(unfinished(above + part)));
    if (command.isEmpty()) {
      Shell.COMMANDS.forEach(word -> candidates.add(new Candidate(word)));
      names.movements().forEach(movement -> candidates.add(unfinished(movement)));
    } else {
      addFiles(above, true, candidates);
    }
  }

  private void addFiles(String above, boolean withSources, List<Candidate> candidates) {
    File folder =
        above.startsWith("/") ? new File(above) : new File(shell.folder().toFile(), above);
    for (File entry : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      if (entry.isDirectory() && !entry.isHidden()) {
        candidates.add(unfinished(above + entry.getName() + "/"));
      } else if (withSources && WorkLoader.isSource(entry.toPath())) {
        candidates.add(unfinished(above + entry.getName().replaceFirst("\\.ld$", "")));
      }
    }
  }

  private static Candidate unfinished(String word) {
    return new Candidate(word, word, null, null, null, null, false);
  }
}
