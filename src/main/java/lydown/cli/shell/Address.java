package lydown.cli.shell;

import java.util.List;
import java.util.Optional;
import lydown.cli.console.Failure;
import lydown.export.BarExtract;
import lydown.export.ExportException;
import lydown.export.WorkNames;
import lydown.music.cut.BarRange;
import lydown.work.Work;

/**
 * A place in a work as the shell writes it: {@code [MOVEMENT/]PART[:BARS]}.
 *
 * @param part empty for the score, or for the one part of a file that names none
 */
record Address(Optional<String> movement, String part, Optional<BarRange> bars) {
  static Address parse(String typed, Work work) throws ExportException {
    WorkNames names = new WorkNames(work);
    int colon = typed.lastIndexOf(':');
    String head = colon < 0 ? typed : typed.substring(0, colon);
    int slash = head.indexOf('/');
    String part = head.substring(slash + 1).replaceFirst("\\.ld$", "");
    boolean whole =
        part.isEmpty()
            || (!names.parts().contains(part)
                && (part.equals("score") || part.equals(work.name())));
    return new Address(
        slash < 0
            ? Optional.empty()
            : Optional.of(names.movements(List.of(head.substring(0, slash))).get(0)),
        whole ? "" : names.parts(List.of(part)).get(0),
        colon < 0 ? Optional.empty() : Optional.of(BarExtract.parse(typed.substring(colon + 1))));
  }

  /** The movement that it names, or else the only one. */
  String oneMovement(Work work) throws Failure {
    List<String> all = new WorkNames(work).movements();
    if (movement.isEmpty() && all.size() > 1) {
      String example = all.get(0) + "/" + part + bars.map(range -> ":" + range).orElse("");
      throw Failure.wrongCall("which movement? 'cd' into one, or write it as in " + example);
    }
    return movement.orElse(all.isEmpty() ? "" : all.get(0));
  }
}
