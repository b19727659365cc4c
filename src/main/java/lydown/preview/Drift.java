package lydown.preview;

import java.util.Arrays;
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
      int start = old.subList(0, edit.getBeginA()).stream().mapToInt(String::length).sum();
      String removed = String.join("", old.subList(edit.getBeginA(), edit.getEndA()));
      String added = String.join("", now.subList(edit.getBeginB(), edit.getEndB()));
      if (offset < start) {
        break;
      } else if (offset < start + removed.length()) {
        return start + shift + across(TextEdit.between(removed, added), offset - start);
      }
      shift += added.length() - removed.length();
    }
    return offset + shift;
  }

  private static int across(TextEdit edit, int offset) {
    int newEnd = edit.start() + edit.replacement().length();
    return offset >= edit.end() ? newEnd + offset - edit.end() : Math.min(offset, newEnd);
  }

  private static List<String> linesOf(String text) {
    return Arrays.asList(text.split("(?<=\n)", -1));
  }
}
