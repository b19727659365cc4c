package lydown.preview;

import java.util.ArrayList;
import java.util.List;
import lydown.text.TextEdit;
import org.eclipse.jgit.diff.Edit;

/** Follows a place from one state of a text to another: a page is always a little behind. */
public final class Drift {
  private Drift() {}

  /** Where what stood at {@code offset} in {@code before} is in {@code after}, or was cut out. */
  public static int follow(String before, String after, int offset) {
    if (before.equals(after)) {
      return offset;
    }
    TextEdit whole = TextEdit.between(before, after);
    if (offset < whole.start() || offset >= whole.end()) {
      return across(whole, offset);
    }
    List<String> old = linesOf(before);
    List<String> now = linesOf(after);
    int shift = 0;
    for (Edit edit : Difference.between(old, now, line -> line)) {
      int start = lengthOf(old.subList(0, edit.getBeginA()));
      List<String> removed = old.subList(edit.getBeginA(), edit.getEndA());
      List<String> added = now.subList(edit.getBeginB(), edit.getEndB());
      if (offset < start) {
        break;
      } else if (offset < start + lengthOf(removed)) {
        return start + shift + within(removed, added, offset - start);
      }
      shift += lengthOf(added) - lengthOf(removed);
    }
    return offset + shift;
  }

  /** As many lines as before are the same lines, each edited. */
  private static int within(List<String> before, List<String> after, int offset) {
    if (before.size() != after.size()) {
      return across(TextEdit.between(String.join("", before), String.join("", after)), offset);
    }
    int line = 0;
    int column = offset;
    int start = 0;
    for (; column >= before.get(line).length(); line++) {
      column -= before.get(line).length();
      start += after.get(line).length();
    }
    return start + across(TextEdit.between(before.get(line), after.get(line)), column);
  }

  static int across(TextEdit edit, int offset) {
    int newEnd = edit.start() + edit.replacement().length();
    return offset >= edit.end() ? newEnd + offset - edit.end() : Math.min(offset, newEnd);
  }

  private static int lengthOf(List<String> lines) {
    return lines.stream().mapToInt(String::length).sum();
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
