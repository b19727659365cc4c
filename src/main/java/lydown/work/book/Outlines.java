package lydown.work.book;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import lydown.text.Span;
import lydown.work.load.MovementText;
import lydown.work.settings.Scope;

/** What a project tree shows of a movement. */
final class Outlines {
  private Outlines() {}

  static MovementOutline of(LoadedMovement movement, Path root) {
    MovementText text = movement.text();
    Casting casting = movement.music(Scope.Output.PART, "").casting();
    ScoreOrder order = movement.music(Scope.Output.SCORE, "").casting().order();
    Map<String, Span> written = new HashMap<>();
    text.parts().forEach((part, sections) -> written.put(part, sections.get(0).start()));
    text.partSections().forEach(section -> written.putIfAbsent(section.part(), section.start()));
    for (String part : casting.ownParts()) {
      casting
          .settings(part)
          .find("reduction")
          .ifPresent(line -> written.putIfAbsent(part, line.source().span()));
    }
    Function<String, Span> place = part -> Objects.requireNonNull(written.get(part));
    List<PartOutline> parts = new ArrayList<>();
    order
        .sorted(written.keySet())
        .forEach(
            part ->
                parts.add(
                    new PartOutline(
                        part,
                        casting.title(part),
                        casting.instrument(part).name(),
                        place.apply(part),
                        null)));
    for (String part : order.sorted(casting.namedParts())) {
      casting
          .lenderOf(part)
          .filter(lender -> !written.containsKey(part))
          .ifPresent(
              lender ->
                  parts.add(
                      new PartOutline(
                          part,
                          casting.title(part),
                          casting.instrument(part).name(),
                          place.apply(lender),
                          lender)));
    }
    Path folder =
        Stream.concat(text.own().stream(), text.partSections().stream())
            .map(section -> section.start().path().getParent())
            .filter(parent -> parent != null && root.equals(parent.getParent()))
            .findFirst()
            .orElse(null);
    Span start = text.own().isEmpty() ? null : text.own().get(0).start();
    return new MovementOutline(
        text.name(), casting.movementTitle(), folder, start, List.copyOf(parts));
  }
}
