package lydown.project;

import java.util.List;
import lydown.work.Work;
import lydown.work.book.MovementOutline;

/** The refusals that folder works and one-file works share. */
final class Checks {
  static final String UNNAMED_PART =
      "the music has no part's name yet; type a line such as '- part: soprano' above it first";

  private Checks() {}

  /** A part that is only borrowed may be given music of its own. */
  static String newPart(List<MovementOutline> movements, String typed) throws ProjectException {
    String name = Names.ofPart(typed);
    if (movements.stream()
        .flatMap(movement -> movement.parts().stream())
        .anyMatch(part -> part.borrowedFrom() == null && part.name().equalsIgnoreCase(name))) {
      throw new ProjectException("there already is a part named '" + name + "'");
    }
    return name;
  }

  /** The name for a title, keeping the prefix unless the title brings its own. */
  static String newMovement(Work work, String prefix, String title, String present)
      throws ProjectException {
    String typed = Names.required(title);
    int number = Names.numberOf(typed);
    String own = Names.prefixOf(typed).replaceFirst("\\d+", Names.prefix(number));
    String name = Names.prefixed(number > 0 ? own : prefix, typed);
    if (!name.equals(present)
        && work.movements().stream().anyMatch(movement -> movement.name().equalsIgnoreCase(name))) {
      throw new ProjectException("there already is a movement named '" + name + "'");
    }
    return name;
  }

  static String nextPrefix(Work work) {
    int highest =
        work.movements().stream()
            .mapToInt(movement -> Names.numberOf(movement.name()))
            .max()
            .orElse(0);
    return Names.prefix(1 + (highest > 0 ? highest : work.movements().size()));
  }

  static void named(MovementOutline movement) throws ProjectException {
    if (movement.name().isEmpty()) {
      throw new ProjectException("the music outside all movements cannot be changed as a movement");
    }
  }
}
