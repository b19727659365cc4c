package lydown.text;

import java.util.List;
import java.util.regex.Pattern;

/** LilyPond's warnings of faults that the compiler has told of already, in better words. */
public final class Echoes {
  /** How LilyPond names a kind of fault, and how we do. */
  private record Subject(Pattern theirs, Pattern ours) {
    Subject(String theirs, String ours) {
      this(Pattern.compile(theirs, Pattern.CASE_INSENSITIVE), Pattern.compile(ours));
    }
  }

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("unterminated tie", "this tie"),
          new Subject(
              "(unterminated|cannot end|already have) (phrasing ?)?slur",
              "(this|no) (phrasing )?slur"),
          new Subject("(unterminated|already have a) beam", "(this|no) beam"),
          new Subject("unterminated (de)?crescendo", "this crescendo"),
          new Subject("(unterminated|cannot find start of) trill", "(this|no) trill line"),
          new Subject("(unterminated|cannot find start of) text", "(this|no) line"),
          new Subject("bar ?check failed", "barline"));

  private Echoes() {}

  /** Only the line is compared, since LilyPond points at the note and we at its sign. */
  public static List<Diagnostic> without(List<Diagnostic> lilyPonds, List<Diagnostic> ours) {
    return lilyPonds.stream()
        .filter(each -> each.isError() || ours.stream().noneMatch(own -> echoes(each, own)))
        .toList();
  }

  private static boolean echoes(Diagnostic theirs, Diagnostic own) {
    return theirs.span().path().equals(own.span().path())
        && theirs.span().line() == own.span().line()
        && SUBJECTS.stream()
            .anyMatch(
                subject ->
                    subject.theirs.matcher(theirs.message()).find()
                        && subject.ours.matcher(own.message()).find());
  }
}
