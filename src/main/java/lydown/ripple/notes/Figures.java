package lydown.ripple.notes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lydown.music.time.Fraction;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.RippleFindings;
import lydown.text.Span;

/** A part's bass figures in time order, handed out as the notes under them are written. */
public final class Figures {
  /** {@code text} is what stands between lydown's angle brackets. */
  record Group(Fraction start, Fraction end, String text, Span span) {}

  record Remark(Fraction time, String text) {}

  private final Deque<Group> groups;
  private final Deque<Remark> remarks;
  private final List<Group> homeless = new ArrayList<>();
  private final RippleFindings findings;

  public Figures(List<Group> groups, List<Remark> remarks, RippleFindings findings) {
    this.groups = new ArrayDeque<>(groups);
    this.remarks = new ArrayDeque<>(remarks);
    this.findings = findings;
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  /** What to write after the note that lasts this long. */
  String between(Fraction start, Fraction end) {
    List<Group> own = new ArrayList<>();
    while (!groups.isEmpty() && groups.element().start.isBefore(end)) {
      Group group = groups.remove();
      (group.start.isBefore(start) ? homeless : own).add(group);
    }
    if (own.size() == 1 && own.get(0).start.equals(start)) {
      return "<" + own.get(0).text + ">";
    }
    StringBuilder text = new StringBuilder();
    Fraction now = start;
    String inForce = "";
    for (Group group : own) {
      if (group.start.isAfter(now)) {
        inForce = append(text, group.start.minus(now), "", inForce);
      }
      now = group.end.min(end);
      inForce = append(text, now.minus(group.start), group.text, inForce);
    }
    return text.toString();
  }

  /** The comments of the figures' file that stood before this time. */
  List<String> takeRemarksBefore(Fraction time) {
    List<String> taken = new ArrayList<>();
    while (!remarks.isEmpty() && !remarks.element().time.isAfter(time)) {
      taken.add(remarks.remove().text);
    }
    return taken;
  }

  /** Comments for all that has found no note. */
  List<String> takeRest() {
    List<String> rest = new ArrayList<>(remarks.stream().map(Remark::text).toList());
    homeless.addAll(groups);
    if (!homeless.isEmpty()) {
      findings.warn(
          homeless.get(0).span,
          "there is no note for this figure, so it is kept as a comment"
              + (homeless.size() == 1 ? "" : ", with " + (homeless.size() - 1) + " more"));
      List<String> texts = homeless.stream().map(group -> group.span.text()).toList();
      rest.add("not translated, figures with no note: " + String.join(" ", texts));
    }
    return rest;
  }

  private static String append(StringBuilder text, Fraction length, String group, String inForce) {
    String duration = Length.spell(length);
    text.append(duration.equals(inForce) ? "" : duration).append('<').append(group).append('>');
    return duration;
  }
}
