package lydown.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.project.PartMentions.Mention;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** Edits the {@code order} setting among a movement's own settings. */
final class StaffOrder {
  private static final Pattern ORDER =
      Pattern.compile("(?im)^(\\h*)-\\h*order\\h*:.*(\\n\\1\\h+-.*)*");
  private static final Pattern SCORE = Pattern.compile("(?im)^-\\h*score\\h*:.*\\n(?=(\\h+)-)");

  private StaffOrder() {}

  /** The movement's settings stand between the two offsets. */
  static List<TextEdit> swap(
      SourceFile file,
      int start,
      int end,
      MovementOutline movement,
      PartOutline first,
      PartOutline second) {
    List<Mention> upper = listed(file, start, end, first);
    List<Mention> lower = listed(file, start, end, second);
    if (upper.size() == 1 && lower.size() == 1) {
      // Changing only the two names keeps the brackets and comments around them.
      return List.of(upper.get(0).replacedBy(second.name()), lower.get(0).replacedBy(first.name()));
    }
    List<String> names =
        new ArrayList<>(
            movement.parts().stream()
                .filter(part -> part.borrowedFrom() == null)
                .map(PartOutline::name)
                .toList());
    Collections.swap(names, names.indexOf(first.name()), names.indexOf(second.name()));
    String setting = "- order: " + String.join(", ", names);
    Matcher order = ORDER.matcher(file.text()).region(start, end);
    Matcher score = SCORE.matcher(file.text()).region(start, end);
    if (order.find()) {
      return List.of(new TextEdit(order.end(1), order.end(), setting));
    } else if (score.find()) {
      return List.of(TextEdit.insertion(score.end(), score.group(1) + setting + "\n"));
    }
    return List.of(TextEdit.insertion(start, "- score:\n  " + setting + "\n"));
  }

  private static List<Mention> listed(SourceFile file, int start, int end, PartOutline part) {
    return PartMentions.in(file, part.name()).stream()
        .filter(
            mention ->
                mention.setting().equals("order")
                    && mention.start() >= start
                    && mention.end() <= end)
        .toList();
  }
}
