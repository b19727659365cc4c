package lydown.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jgit.diff.Edit;

/** Carries offsets over edits, so that what was found in an older text still points right. */
public final class Drift {
  private final List<TextEdit> edits;

  /** The edits do not overlap, and all count in the older text. */
  public Drift(List<TextEdit> edits) {
    this.edits = edits.stream().sorted(Comparator.comparingInt(TextEdit::start)).toList();
  }

  /** Finds the edits by comparing the texts; lines between two of them are followed exactly. */
  public static Drift between(String older, String newer) {
    if (older.equals(newer)) {
      return new Drift(List.of());
    }
    TextEdit whole = TextEdit.between(older, newer);
    boolean oneLine = older.substring(whole.start(), whole.end()).indexOf('\n') < 0;
    return new Drift(
        oneLine || whole.replacement().isEmpty() ? List.of(whole) : byLine(older, newer));
  }

  /**
   * For a place between characters, such as a caret. In replaced text it goes to the replacement's
   * end, and at an insertion it stays before.
   */
  public int follow(int offset) {
    int moved = offset;
    for (TextEdit edit : edits) {
      if (edit.start() < offset) {
        moved += edit.replacement().length() - (Math.min(offset, edit.end()) - edit.start());
      }
    }
    return moved;
  }

  /** Where the character at this offset is now, or was cut out. An insertion pushes it on. */
  public int followCharacter(int offset) {
    int shift = 0;
    for (TextEdit edit : edits) {
      if (offset < edit.end()) {
        return shift + Math.min(offset, edit.start() + edit.replacement().length());
      }
      shift += edit.replacement().length() - (edit.end() - edit.start());
    }
    return offset + shift;
  }

  private static List<TextEdit> byLine(String older, String newer) {
    List<String> old = linesOf(older);
    List<String> now = linesOf(newer);
    List<TextEdit> edits = new ArrayList<>();
    int start = 0;
    int passed = 0;
    for (Edit edit : Difference.between(old, now, line -> line)) {
      start += old.subList(passed, edit.getBeginA()).stream().mapToInt(String::length).sum();
      passed = edit.getEndA();
      List<String> removed = old.subList(edit.getBeginA(), edit.getEndA());
      List<String> added = now.subList(edit.getBeginB(), edit.getEndB());
      // As many lines as before are the same lines, each edited.
      if (removed.size() != added.size()) {
        removed = List.of(String.join("", removed));
        added = List.of(String.join("", added));
      }
      for (int line = 0; line < removed.size(); line++) {
        TextEdit within = TextEdit.between(removed.get(line), added.get(line));
        edits.add(new TextEdit(start + within.start(), start + within.end(), within.replacement()));
        start += removed.get(line).length();
      }
    }
    return edits;
  }

  private static List<String> linesOf(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      lines.add(text.substring(start, end + 1));
      start = end + 1;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
