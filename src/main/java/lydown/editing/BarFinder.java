package lydown.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.music.Bar;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.text.Spelling;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;

/** Finds where a bar of a part is written. */
public final class BarFinder {
  /** A place, or in words for the user why there is none. */
  public sealed interface Result {}

  /** The first note or rest that is heard there; in a borrowed part, its source's. */
  public record Found(Span span) implements Result {}

  /** No such movement, part or bar. */
  public record Missing(String reason) implements Result {}

  private final Work work;
  private final String edition;

  /** The edition is empty for none. */
  public BarFinder(Work work, String edition) {
    this.work = work;
    this.edition = edition;
  }

  /**
   * Looks in one movement.
   *
   * @param movement its name, which is empty in a work that names none
   * @param part its name or title in any case, or the start of only one part's name
   */
  public Result find(String movement, String part, int bar) {
    Optional<MovementOutline> outline =
        work.movements().stream().filter(it -> it.name().equals(movement)).findFirst();
    if (outline.isEmpty()) {
      return new Missing("There is no movement '" + movement + "'.");
    }
    List<PartOutline> parts = outline.get().parts();
    List<PartOutline> meant = partsMeantBy(part, parts);
    if (meant.size() != 1) {
      List<String> names =
          (meant.isEmpty() ? parts : meant).stream().map(PartOutline::name).toList();
      String hint = Spelling.suggestion(part, names);
      return new Missing(
          meant.isEmpty()
              ? "There is no part '" + part + "' here" + (hint.isEmpty() ? "." : hint)
              : "Which part: " + String.join(", ", names) + "?");
    }
    return find(movement, meant.get(0), bar);
  }

  /** The first note or rest of the part that is heard at or after this time. */
  public static Optional<Span> at(Part part, Fraction time) {
    return part.playedVoices()
        .flatMap(voice -> voice.events().stream())
        .filter(event -> !(event instanceof Directive) && !event.span().isNowhere())
        .filter(event -> event.end().isAfter(time) || event.start().equals(time))
        .min(Comparator.comparing((Event event) -> distance(event, time)))
        .map(Event::span);
  }

  private Result find(String movementName, PartOutline outline, int number) {
    Selection proof = Selection.proof(List.of(outline.name()));
    List<Movement> movements =
        work.compile(proof.inMovements(List.of(movementName)).inEdition(edition))
            .book()
            .movements();
    String who = outline.title().isEmpty() ? "The music" : outline.title();
    for (Movement movement : movements) {
      Optional<Part> part = movement.part(outline.name());
      if (part.isPresent()) {
        return movement
            .bars()
            .numbered(number)
            .flatMap(bar -> at(part.get(), bar.start()))
            .<Result>map(Found::new)
            .orElseGet(() -> new Missing(who + " has " + extent(movement) + "."));
      }
    }
    return new Missing(who + " has no bars yet.");
  }

  private static String extent(Movement movement) {
    if (movement.end().isZero()) {
      return "no bars yet";
    }
    Bar first = movement.bars().first();
    Bar last = movement.bars().last();
    return first.equals(last)
        ? "only bar " + first.number()
        : "bars " + first.number() + " to " + last.number();
  }

  // A note that starts at the time is nearer than one held over it in another voice.
  private static Fraction distance(Event event, Fraction time) {
    return event.start().minus(time).max(time.minus(event.start()));
  }

  private static List<PartOutline> partsMeantBy(String word, List<PartOutline> parts) {
    String start = word.toLowerCase(Locale.ROOT);
    List<Predicate<PartOutline>> readings =
        List.of(
            part -> part.name().equals(word),
            part -> part.name().equalsIgnoreCase(word) || part.title().equalsIgnoreCase(word),
            part -> part.name().toLowerCase(Locale.ROOT).startsWith(start));
    return readings.stream()
        .map(reading -> parts.stream().filter(reading).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
