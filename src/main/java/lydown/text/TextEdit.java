package lydown.text;

import java.util.Comparator;
import java.util.List;

/** Replaces the UTF-16 units from {@code start} up to, not including, {@code end}. */
public record TextEdit(int start, int end, String replacement) {
  public static TextEdit insertion(int offset, String text) {
    return new TextEdit(offset, offset, text);
  }

  /** The smallest single edit that turns one text into the other. */
  public static TextEdit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new TextEdit(head, before.length() - tail, after.substring(head, after.length() - tail));
  }

  /** Applies edits that do not overlap and whose offsets all refer to the text as it is now. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits.stream().sorted(Comparator.comparingInt(TextEdit::start)).toList()) {
      edited.append(text, copied, edit.start).append(edit.replacement);
      copied = edit.end;
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
