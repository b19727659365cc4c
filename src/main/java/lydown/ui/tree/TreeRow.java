package lydown.ui.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import org.jspecify.annotations.Nullable;

/**
 * A row of the project tree: the work, a movement or a part. It holds no text, so typing notes
 * leaves it equal.
 */
record TreeRow(
    Place place,
    String title,
    @Nullable String borrowedFrom,
    boolean unknownInstrument,
    List<TreeRow> children) {
  static String instrumentHint(String title) {
    return "“"
        + title
        + "” is no known instrument. For its clef, sound and place, give it a line such as  - instrument: basso";
  }

  static TreeRow of(Work work) {
    List<TreeRow> children = new ArrayList<>();
    for (MovementOutline movement : work.movements()) {
      List<TreeRow> parts = movement.parts().stream().map(part -> of(movement, part)).toList();
      if (movement.name().isEmpty()) {
        children.addAll(parts);
      } else {
        children.add(
            new TreeRow(
                new Place(movement.name(), null),
                label(movement.title(), movement.name()),
                null,
                false,
                parts));
      }
    }
    return new TreeRow(
        new Place(null, null), label(work.credits().title(), work.name()), null, false, children);
  }

  private static TreeRow of(MovementOutline movement, PartOutline part) {
    String name = part.name().isEmpty() ? "Music" : part.name();
    return new TreeRow(
        new Place(movement.name(), part.name()),
        label(part.title(), name),
        part.borrowedFrom(),
        !part.name().isEmpty() && part.instrument().isEmpty(),
        List.of());
  }

  private static String label(String title, String name) {
    return title.isBlank() ? name : title.replace('\n', ' ');
  }

  boolean isPart() {
    return place.part() != null;
  }

  boolean isMovement() {
    return place.movement() != null && !isPart();
  }

  /** Whether the other place is this one or lies within it. */
  boolean covers(Place other) {
    return place.movement() == null
        || (place.movement().equals(other.movement())
            && (!isPart() || Objects.equals(place.part(), other.part())));
  }

  Optional<MovementOutline> movementIn(Work work) {
    return work.movements().stream()
        .filter(movement -> movement.name().equals(place.movement()))
        .findFirst();
  }

  Optional<PartOutline> partIn(Work work) {
    return movementIn(work)
        .flatMap(
            movement ->
                movement.parts().stream()
                    .filter(part -> part.name().equals(place.part()))
                    .findFirst());
  }

  /** The file of the work's or the movement's settings, which may not exist yet. */
  Path settingsIn(Work work) {
    Optional<Path> folder = movementIn(work).map(MovementOutline::folder);
    Path usual =
        folder.map(found -> found.resolve("movement.ld")).orElse(work.root().resolve("work.ld"));
    return work.files().stream()
        .map(file -> file.path())
        .filter(
            file ->
                file.equals(work.root())
                    || file.toString()
                        .replaceFirst("(?i)\\.lydown$", ".ld")
                        .equalsIgnoreCase(usual.toString()))
        .findFirst()
        .orElse(usual);
  }
}
