package lydown.editing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.editing.BarFinder.Found;
import lydown.editing.BarFinder.Missing;
import lydown.editing.BarFinder.Result;
import lydown.text.SourceFile;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import org.jspecify.annotations.Nullable;

/**
 * Follows what the user types to go somewhere: {@code 120} is a line, {@code :53} a bar of this
 * part, {@code viola:53} a bar of that part, {@code viola} this bar there, and {@code 03/viola:53}
 * names the movement too.
 */
public final class GoTo {
  private static final Pattern LINE = Pattern.compile("\\d{1,9}");
  private static final Pattern BAR =
      Pattern.compile("(?:(?<movement>[^/]+)/)?(?<part>[^:/]*)(?::\\s*(?<bar>\\d{1,9})?)?");

  private final Work work;
  private final String edition;
  private final SourceFile file;
  private final int caret;

  public GoTo(Work work, String edition, SourceFile file, int caret) {
    this.work = work;
    this.edition = edition;
    this.file = file;
    this.caret = caret;
  }

  public Result find(String typed) {
    String request = typed.strip();
    if (LINE.matcher(request).matches()) {
      return line(Integer.parseInt(request));
    }
    Matcher bar = BAR.matcher(request);
    if (request.isEmpty() || !bar.matches()) {
      return new Missing("Type a line such as 120, or a part and a bar such as viola:53.");
    }
    Place here = work.placeOf(file.path(), caret);
    String named = bar.group("movement");
    List<String> movements = movementsMeantBy(named != null ? named.strip() : here.movement());
    if (movements.size() != 1) {
      return new Missing(
          named != null && movements.isEmpty()
              ? "There is no movement '" + named.strip() + "'."
              : "Which movement? Put the start of its name first, as in 02/viola:53.");
    }
    String part = bar.group("part").strip();
    int number =
        bar.group("bar") != null ? Integer.parseInt(bar.group("bar")) : named == null ? bar() : 1;
    return new BarFinder(work, edition)
        .find(movements.get(0), part.isEmpty() && here.part() != null ? here.part() : part, number);
  }

  /** The bar at the caret, or where the music before the caret has come to. */
  public int bar() {
    return FileTimeline.of(work, file.path(), edition)
        .near(caret)
        .map(moment -> moment.bar().number())
        .orElse(1);
  }

  private Result line(int number) {
    if (number < 1 || number > file.lineCount()) {
      return new Missing("This file has lines 1 to " + file.lineCount() + ".");
    }
    return new Found(file.span(file.lineStart(number), file.lineStart(number)));
  }

  private List<String> movementsMeantBy(@Nullable String word) {
    List<String> all = work.movements().stream().map(MovementOutline::name).toList();
    if (word == null) {
      return all;
    }
    if (all.contains(word)) {
      return List.of(word);
    }
    Pattern start =
        Pattern.compile("0*" + Pattern.quote(word) + "(?!\\d).*", Pattern.CASE_INSENSITIVE);
    return all.stream().filter(name -> start.matcher(name).matches()).toList();
  }
}
