package lydown.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.manuscript.Manuscript;
import lydown.manuscript.ManuscriptFile;
import lydown.manuscript.ManuscriptText;
import lydown.text.DecodedText;
import lydown.text.FileProblem;
import lydown.text.SourceFile;
import lydown.work.Work;

/** Keeps the manuscript's ties with the movements and parts that get other names. */
final class TieNames {
  private TieNames() {}

  /** The changes, and after them the one that the ties need. Each map is from old name to new. */
  static List<Change> following(
      List<Change> changes, Work work, Map<String, String> movements, Map<String, String> parts)
      throws ProjectException {
    Path file = ManuscriptFile.of(work.root()).path();
    if (Files.notExists(file)) {
      return changes;
    }
    try {
      String text = DecodedText.read(file).text();
      if (!ManuscriptText.isOfAnyVersion(text)) {
        return changes;
      }
      Manuscript before = ManuscriptText.read(new SourceFile(file, text), problem -> {});
      Manuscript after = before.renamed(movements, parts);
      return after.equals(before)
          ? changes
          : Stream.concat(
                  changes.stream(),
                  Stream.of(new Change.Rewrite(file, text, ManuscriptText.write(after))))
              .toList();
    } catch (IOException unreadable) {
      throw new ProjectException(
          "the ties in "
              + file.getFileName()
              + " cannot follow: "
              + FileProblem.describe(unreadable));
    }
  }
}
