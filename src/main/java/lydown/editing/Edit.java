package lydown.editing;

import java.util.List;

/** Puts {@code text} in place of what stands from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
  public static Edit insertion(int offset, String text) {
    return new Edit(offset, offset, text);
  }

  /** The one edit that turns the first text into the second and touches as little as it can. */
  public static Edit between(String before, String after) {
    int shared = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shared && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shared - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new Edit(head, before.length() - tail, after.substring(head, after.length() - tail));
  }

  /** The edits are in the text's order, do not overlap, and all count in the text as it is now. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      result.append(text, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Where an offset is after the edits; one inside replaced text goes to the replacement's end. */
  public static int follow(int offset, List<Edit> edits) {
    int moved = offset;
    for (Edit edit : edits) {
      if (edit.start < offset) {
        moved += edit.text.length() - (Math.min(offset, edit.end) - edit.start);
      }
    }
    return moved;
  }
}
