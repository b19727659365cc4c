package lydown.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.Work;

/** Edits to a work's files that are gathered, and then made as one change for each file. */
final class FileEdits {
  private final Work work;
  private final Map<SourceFile, List<TextEdit>> edits = new LinkedHashMap<>();

  FileEdits(Work work) {
    this.work = work;
  }

  /** An edit inside what an earlier one replaces is left out. */
  void add(SourceFile file, TextEdit edit) {
    List<TextEdit> earlier = edits.computeIfAbsent(file, key -> new ArrayList<>());
    if (earlier.stream()
        .noneMatch(other -> other.start() < edit.end() && edit.start() < other.end())) {
      earlier.add(edit);
    }
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    edits.forEach(
        (file, own) -> {
          String text =
              TextEdit.apply(
                  file.text(),
                  own.stream().sorted(Comparator.comparingInt(TextEdit::end)).toList());
          changes.add(
              work.files().contains(file)
                  ? new Change.Rewrite(file.path(), file.text(), text)
                  : new Change.Create(file.path(), text));
        });
    return changes;
  }
}
