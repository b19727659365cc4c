package lydown.project;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.project.PartMentions.Mention;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.ScoreOrder;
import lydown.work.settings.Instruments;
import lydown.work.settings.Scope;

/**
 * Edits the {@code order} that holds in a movement.
 *
 * @param home the movement's own settings, in a file that need not exist yet
 */
record StaffOrder(Work work, MovementOutline movement, Span home) {
  private static final Pattern ORDER =
      Pattern.compile("(?im)^(\\h*)-\\h*order\\h*:.*(\\n\\1\\h+-.*)*\\n?");
  private static final Pattern SCORE = Pattern.compile("(?im)^-\\h*score\\h*:.*\\n(?=(\\h+)-)");

  List<Change> swap(PartOutline first, PartOutline second) {
    FileEdits edits = new FileEdits(work);
    Seating seating = Seating.of(order(this::instrumentName), present(), false);
    List<Mention> upper = listed(first.name());
    List<Mention> lower = listed(second.name());
    if (upper.size() == 1 && lower.size() == 1 && seating.movesAlone(first.name(), second.name())) {
      // Changing only the two names keeps the comments around them.
      edits.add(home.file(), upper.get(0).replacedBy(second.name()));
      edits.add(home.file(), lower.get(0).replacedBy(first.name()));
    } else {
      write(seating.swapped(first.name(), second.name()), edits);
    }
    return edits.changes();
  }

  /** An order that lists every part gets the new one too, which would else fall to the bottom. */
  void admit(String part, FileEdits edits) {
    ScoreOrder order = order(this::instrumentName);
    if (!order.listed().isEmpty()
        && order.listed().containsAll(present())
        && !order.listed().contains(part)) {
      write(
          Seating.of(order, present(), false)
              .with(part, name -> Instruments.of(instrumentName(name))),
          edits);
    }
  }

  /**
   * Spells the order out if the part would stand elsewhere, or in another bracket, by that name.
   */
  void hold(String part, String name, FileEdits edits) {
    ScoreOrder order = order(this::instrumentName);
    if (order.listed().contains(part) || !present().contains(part)) {
      return;
    }
    Seating wanted = Seating.of(order, present(), true).renamed(part, name);
    Seating byItself =
        Seating.of(
            order(each -> instrumentName(each.equals(name) ? part : each)), wanted.parts(), true);
    if (!wanted.setting("").equals(byItself.setting(""))) {
      write(wanted, edits);
    }
  }

  private void write(Seating seating, FileEdits edits) {
    String text = home.file().text();
    Matcher order = ORDER.matcher(text).region(home.start(), home.end());
    Matcher score = SCORE.matcher(text).region(home.start(), home.end());
    if (order.find()) {
      edits.add(
          home.file(), new TextEdit(order.start(), order.end(), seating.setting(order.group(1))));
    } else if (score.find()) {
      edits.add(home.file(), TextEdit.insertion(score.end(), seating.setting(score.group(1))));
    } else {
      edits.add(
          home.file(), TextEdit.insertion(home.start(), "- score:\n" + seating.setting("  ")));
    }
  }

  private List<String> present() {
    return movement.parts().stream()
        .filter(part -> part.borrowedFrom() == null)
        .map(PartOutline::name)
        .toList();
  }

  private ScoreOrder order(UnaryOperator<String> instrumentNames) {
    return new ScoreOrder(work.settings(scope()), instrumentNames);
  }

  private String instrumentName(String part) {
    return Instruments.nameOf(part, work.settings(scope().inPart(part)));
  }

  private Scope scope() {
    return Scope.WORK.inMovement(movement.name()).inOutput(Scope.Output.SCORE);
  }

  private List<Mention> listed(String part) {
    return PartMentions.in(home.file(), part).stream()
        .filter(
            mention ->
                mention.setting().equals("order")
                    && mention.start() >= home.start()
                    && mention.end() <= home.end())
        .toList();
  }
}
