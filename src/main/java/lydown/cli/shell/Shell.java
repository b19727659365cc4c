package lydown.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.cli.compile.CheckCommand;
import lydown.cli.compile.CompileCommand;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.cli.console.Input;
import lydown.cli.console.Parser;
import lydown.cli.console.Subcommand;
import lydown.cli.console.WorkPath;
import lydown.cli.proof.ProofOptions;
import lydown.export.ExportException;
import lydown.export.Exporter;
import lydown.export.WorkNames;
import lydown.text.Spelling;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.MovementOutline;

/** The shell's commands, and the place in a work that they start from. */
final class Shell implements AutoCloseable {
  static final List<String> COMMANDS =
      List.of("help", "pwd", "cd", "ls", "cat", "edit", "score", "parts", "midi", "check", "exit");

  private static final String HELP =
      """
      pwd, ls, cd FOLDER    move about; a movement's number will do for its folder
      cat viola:53-54       print the lines of these bars; without bars, the whole file
      edit viola:53, e      open $EDITOR at this bar; a file's name works too
      score, parts, midi    make them and open them
      viola, 02-aria        the same for a part, or for a movement's score
      viola:53-54           engrave these bars and open them; viola:53- goes on to the end
      02/viola:53           any of these, from outside the movement
      check                 list the errors and warnings
      exit, Ctrl-D          leave
      Flags of 'lydown compile' may follow, as in: score --png. Every save is proofed meanwhile.
      """;

  private final Console console;
  private final Exporter exporter;
  private final ShellProofs proofs;
  private final String edition;
  private final Path home;
  private final WorkLoader loader = Input.loader();
  private Path place;
  private boolean open = true;

  /** Proofs are reported to {@code background}, since they come at any time. */
  Shell(Console console, Console background, Exporter exporter, ProofOptions options, Path start)
      throws ExportException {
    this.console = console;
    this.exporter = exporter;
    this.place = start;
    Work work = loader.load(start);
    this.home = work.root();
    this.edition = new WorkNames(work).edition(options.edition);
    List<String> context = new WorkNames(work).parts(options.context);
    this.proofs = new ShellProofs(background, exporter.press(), context, edition);
    proofs.follow(work);
  }

  boolean isOpen() {
    return open;
  }

  String prompt() {
    return (place.getFileName() == null ? place : place.getFileName()) + "> ";
  }

  Path folder() {
    return Files.isDirectory(place) ? place : place.resolveSibling("");
  }

  Work work() {
    return loader.load(place);
  }

  int obey(List<String> words) throws Exception {
    if (words.isEmpty()) {
      return 0;
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "help", "?" -> HELP.lines().forEach(console.out()::println);
      case "exit", "quit" -> open = false;
      case "pwd" -> console.out().println(folder());
      case "cd" -> moveTo(rest.isEmpty() ? home : find(String.join(" ", rest)));
      case "ls" -> list(rest.isEmpty() ? folder() : find(String.join(" ", rest)));
      case "cat" -> passage(words).print(console.out());
      case "edit", "e" -> Editor.chosen().open(passage(words).start());
      case "check" -> Parser.call(Subcommand.CHECK, new CheckCommand(here()), here(), placed(rest));
      case "score" -> compile(List.of("-s"), rest);
      case "parts" -> compile(List.of("-n"), rest);
      case "midi" -> compile(List.of("--midi"), rest);
      default -> compile(flagsFor(words.get(0)), rest);
    }
    return 0;
  }

  private List<String> flagsFor(String word) throws Failure, ExportException {
    Work work = work();
    WorkNames names = new WorkNames(work);
    if (names.parts().stream().noneMatch(word::equalsIgnoreCase)) {
      if (!names.movementsCalled(word.replaceFirst("/$", "")).isEmpty()) {
        return List.of("-s", "--movements=" + word.replaceFirst("/$", ""));
      } else if (!word.contains(":") && !word.contains("/")) {
        List<String> known =
            Stream.of(COMMANDS, names.parts(), names.movements()).flatMap(List::stream).toList();
        String hint = Spelling.suggestion(word, known);
        throw Failure.wrongCall(
            "'"
                + word
                + "' is no command, part or movement"
                + (hint.isEmpty() ? "; try 'help'" : hint));
      }
    }
    Address address = Address.parse(word, work);
    List<String> flags = new ArrayList<>();
    flags.add(address.part().isEmpty() ? "-s" : "--parts=" + address.part());
    address.movement().ifPresent(movement -> flags.add("--movements=" + movement));
    if (address.bars().isPresent()) {
      address.oneMovement(work);
      flags.add("--bars=" + address.bars().get());
      // A glance at some bars must not replace the whole part.
      flags.add("--output=" + console.resolve(work.name() + "-excerpt.pdf"));
    }
    return flags;
  }

  private void compile(List<String> own, List<String> typed) throws Exception {
    List<String> flags = new ArrayList<>(List.of("-O", "--output=" + console.directory()));
    if (!edition.isEmpty() && work().editions().contains(edition)) {
      flags.add("--edition=" + edition);
    }
    flags.addAll(own);
    flags.addAll(typed);
    CompileCommand command = new CompileCommand(console, Optional.of(exporter));
    Parser.call(Subcommand.COMPILE, command, console, placed(flags));
  }

  private List<String> placed(List<String> flags) {
    return Stream.concat(Stream.of(place.toString()), flags.stream()).toList();
  }

  private SourceLines passage(List<String> words) throws Failure, ExportException, IOException {
    if (words.size() != 2) {
      throw Failure.wrongCall("name one part or file, as in: " + words.get(0) + " viola:53");
    }
    return SourceLines.find(words.get(1), work(), edition, here());
  }

  private Path find(String typed) throws Failure, ExportException {
    Path path = here().resolve(typed);
    if (!Files.exists(path)) {
      Work whole = Input.loader().load(work().root());
      WorkNames names = new WorkNames(whole);
      boolean isNumber = typed.matches("\\d+") && !Files.exists(here().resolve(typed + ".ld"));
      List<String> meant =
          isNumber ? names.movements(List.of(typed)) : names.movementsCalled(typed);
      if (!meant.isEmpty() && names.inWork(meant.get(0)).isEmpty()) {
        return whole.root();
      }
      for (MovementOutline movement : whole.movements()) {
        if (meant.contains(movement.name()) && movement.folder() != null) {
          return movement.folder();
        }
      }
    }
    return WorkPath.find(here(), typed);
  }

  private void moveTo(Path other) {
    place =
        Files.isDirectory(other) || WorkLoader.workOf(other).equals(other)
            ? other
            : other.resolveSibling("");
    proofs.follow(work());
  }

  private void list(Path path) throws IOException {
    try (Stream<Path> entries = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
      entries
          .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .filter(name -> !name.startsWith("."))
          .sorted()
          .forEach(console.out()::println);
    }
  }

  private Console here() {
    return console.in(folder());
  }

  @Override
  public void close() {
    proofs.stop();
  }
}
