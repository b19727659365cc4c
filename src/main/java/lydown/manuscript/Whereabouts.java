package lydown.manuscript;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.editing.FileTimeline;
import lydown.editing.Moment;
import lydown.music.Bar;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.Selection;

/**
 * The bar that the caret is in.
 *
 * @param part empty in global music, and in a piece that names none
 * @param staves for each staff of the movement's score from the top, its part
 */
public record Whereabouts(String movement, String part, int bar, List<String> staves) {

  /** After a part's last note it is the bar that is to be typed next, which the copyist reads. */
  public static Optional<Whereabouts> of(Work work, FileTimeline timeline, Path file, int caret) {
    Place place = work.placeOf(file, caret);
    String name = work.movements().size() == 1 ? work.movements().get(0).name() : place.movement();
    if (name == null) {
      return Optional.empty();
    }
    String part = Objects.requireNonNullElse(place.part(), "");
    Predicate<Moment> here = moment -> work.placeOf(file, moment.span().start()).equals(place);
    Optional<Moment> moment =
        timeline
            .near(caret)
            .filter(here)
            .or(
                () ->
                    timeline.moments().stream()
                        .filter(it -> it.span().start() >= caret)
                        .findFirst()
                        .filter(here));
    Optional<Movement> movement = moment.map(Moment::movement).or(() -> compiled(work, name));
    int bar =
        moment
            .map(it -> barAt(it, caret))
            .or(() -> movement.map(it -> it.bars().first().number()))
            .orElse(1);
    return Optional.of(new Whereabouts(name, part, bar, stavesOf(movement)));
  }

  public static Whereabouts at(Work work, String movement, String part, int bar) {
    return new Whereabouts(movement, part, bar, stavesOf(compiled(work, movement)));
  }

  /** How many staves the part has. */
  public int ownStaves() {
    return Math.max(1, Collections.frequency(staves, part));
  }

  private static Optional<Movement> compiled(Work work, String movement) {
    Selection proof = Selection.proof(List.of()).inMovements(List.of(movement));
    return work.compile(proof).book().movements().stream().findFirst();
  }

  private static List<String> stavesOf(Optional<Movement> movement) {
    return movement.stream()
        .flatMap(it -> it.parts().stream())
        .flatMap(it -> it.staves().stream().map(staff -> it.name()))
        .toList();
  }

  private static int barAt(Moment moment, int caret) {
    Event event = moment.event();
    if (event == null || caret < moment.span().end() || event.end().isBefore(moment.part().end())) {
      return moment.bar().number();
    }
    Bar last = moment.movement().bars().at(event.end());
    return event.end().isBefore(last.end()) ? last.number() : last.number() + 1;
  }
}
