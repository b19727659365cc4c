package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.time.Fraction;
import lydown.stretch.PageEstimate;
import lydown.text.Span;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.yaml.snakeyaml.Yaml;

/**
 * Where a benchmark edits a work: a note near the middle of its longest movement, in the top part
 * that has one. The work is a copy, if it is the user's.
 *
 * @param note a letter with no accidental or octave mark
 */
record EditSite(Path work, String movement, Span note) {

  /** The work that the arguments name, or else the generated passion. */
  static EditSite of(String[] arguments, Path folder) throws IOException {
    return in(
        arguments.length > 0
            ? copy(Path.of(arguments[0]).toRealPath(), folder)
            : GeneratedWork.passion(folder.resolve("passion")));
  }

  private static EditSite in(Path work) {
    Book score = new WorkLoader().load(work).compile(Selection.score()).book();
    Movement longest =
        score.movements().stream()
            .max(Comparator.comparingDouble(it -> PageEstimate.pages(it, score.layout())))
            .orElseThrow();
    Fraction middle = longest.bars().at(longest.end().times(Fraction.of(1, 2))).start();
    Span note =
        longest.parts().stream()
            .flatMap(Part::playedVoices)
            .flatMap(Voice::notes)
            .filter(it -> it.start().isWithin(middle, middle.plus(Fraction.of(2))))
            .filter(it -> it.marks().isEmpty() && it.span().text().matches("[a-g]"))
            .filter(it -> takesMoreNotes(work, it.span()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(work + " has no note to edit"))
            .span();
    return new EditSite(work, longest.name(), note);
  }

  /** The pages would wait for an error to be mended, such as a bar number that no longer holds. */
  private static boolean takesMoreNotes(Path work, Span note) {
    String text =
        new StringBuilder(note.file().text()).insert(note.end(), note.text().repeat(11)).toString();
    return !new WorkLoader()
        .load(work, Map.of(note.path(), text))
        .compile(Selection.score())
        .hasErrors();
  }

  private static Path copy(Path work, Path folder) throws IOException {
    Path copy = folder.resolve(work.getFileName().toString());
    try (Stream<Path> files = Files.walk(work)) {
      for (Path file : files.toList()) {
        Path target = copy.resolve(work.relativize(file).toString());
        if (Files.isRegularFile(file)) {
          Files.createDirectories(target.getParent());
          Files.write(target, Files.readAllBytes(file));
        }
      }
    }
    return copy;
  }

  /** The preferences with which the window opens there. */
  String asPreferences() {
    return new Yaml()
        .dumpAsMap(
            Map.of(
                "trusted-folders", work.toUri().toString(),
                "open-work", work.toString(),
                "open-tabs", "selected " + note.end() + " " + note.path().toUri()));
  }

  /** Changes the file on disk. */
  void sharpen() throws IOException {
    Files.writeString(
        note.path(), new StringBuilder(note.file().text()).insert(note.end(), '+').toString());
  }
}
