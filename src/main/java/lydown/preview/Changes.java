package lydown.preview;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.function.BinaryOperator.maxBy;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.text.Difference;
import lydown.text.Span;
import lydown.text.TextEdit;
import org.eclipse.jgit.diff.Edit;

/**
 * What an edit did to the music. A note that has only moved, in time or in its file, is unchanged.
 *
 * @param all by movement, then by time
 */
public record Changes(List<Change> all) {
  /**
   * One new or altered note, rest, sign, syllable or figure, or a place where some were removed.
   *
   * @param span {@link Span#NOWHERE} for a removal
   */
  public record Change(String movement, String part, Bar bar, Span span) {}

  public static Changes between(Book before, Book after) {
    List<Change> all = new ArrayList<>();
    for (Movement movement : after.movements()) {
      Movement old =
          before.movements().stream()
              .filter(candidate -> candidate.name().equals(movement.name()))
              .findFirst()
              .orElse(movement.withParts(List.of()));
      all.addAll(between(old, movement).all());
    }
    return new Changes(List.copyOf(all));
  }

  public static Changes between(Movement before, Movement after) {
    List<Change> all = new ArrayList<>();
    for (Part part : after.parts()) {
      List<List<TimedThing>> old =
          before.part(part.name()).map(TimedThing::lines).orElse(List.of());
      List<List<TimedThing>> lines = TimedThing.lines(part);
      for (int line = 0; line < Math.max(old.size(), lines.size()); line++) {
        differences(lineOf(old, line), lineOf(lines, line))
            .map(
                item ->
                    new Change(
                        after.name(), part.name(), after.bars().at(item.start()), item.span()))
            .forEach(all::add);
      }
    }
    all.sort(Comparator.comparing(change -> change.bar().start()));
    return new Changes(List.copyOf(all));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The places to colour. */
  public Set<Span> spans() {
    return all.stream().map(Change::span).filter(span -> !span.isNowhere()).collect(toSet());
  }

  private static List<TimedThing> lineOf(List<List<TimedThing>> lines, int index) {
    return index < lines.size() ? lines.get(index) : List.of();
  }

  private static Stream<TimedThing> differences(List<TimedThing> before, List<TimedThing> after) {
    List<Edit> edits = Difference.between(before, after, TimedThing::look);
    Stream<TimedThing> found =
        edits.stream()
            .map(edit -> whereTyped(edit, before, after))
            .flatMap(
                edit ->
                    edit.getType() == Edit.Type.DELETE
                        ? Stream.of(removal(before.get(edit.getBeginA()), after, edit.getBeginB()))
                        : after.subList(edit.getBeginB(), edit.getEndB()).stream());
    return edits.isEmpty() ? found : Stream.concat(found, alteredInPlace(before, after)).distinct();
  }

  /** When a passage moves by an octave, a diff pairs its notes with others that had their pitch. */
  private static Stream<TimedThing> alteredInPlace(
      List<TimedThing> before, List<TimedThing> after) {
    Map<Path, List<TimedThing>> old = byFile(before);
    return byFile(after).entrySet().stream()
        .filter(file -> old.containsKey(file.getKey()))
        .flatMap(file -> alteredInFile(requireNonNull(old.get(file.getKey())), file.getValue()));
  }

  /** A hasty reading leaves some places in an earlier state of their file; those are left out. */
  private static Map<Path, List<TimedThing>> byFile(List<TimedThing> things) {
    Map<Path, List<TimedThing>> files = new LinkedHashMap<>();
    things.stream()
        .filter(thing -> !thing.span().isNowhere())
        .collect(groupingBy(thing -> thing.span().file(), LinkedHashMap::new, toList()))
        .forEach((state, its) -> files.merge(state.path(), its, maxBy(comparingInt(List::size))));
    return files;
  }

  /** What looks like nothing that was at its place. All the edited text counts as one place. */
  private static Stream<TimedThing> alteredInFile(List<TimedThing> before, List<TimedThing> after) {
    TextEdit edit =
        TextEdit.between(before.get(0).span().file().text(), after.get(0).span().file().text());
    int typedEnd = edit.start() + edit.replacement().length();
    Map<Integer, Set<List<?>>> looks =
        before.stream()
            .collect(
                groupingBy(
                    thing -> placeOf(thing, edit.start(), edit.end()),
                    mapping(TimedThing::look, toSet())));
    looks.putIfAbsent(edit.start(), Set.of());
    return after.stream()
        .filter(
            thing -> {
              Set<List<?>> there = looks.get(placeOf(thing, edit.start(), typedEnd));
              return there != null && !there.contains(thing.look());
            });
  }

  /** Its offset if the text from {@code start} to {@code end} were one character long. */
  private static int placeOf(TimedThing thing, int start, int end) {
    int offset = thing.span().start();
    return offset < end ? Math.min(offset, start) : offset - end + start + 1;
  }

  /** Among equal notes a diff takes the last for the new one; their places in the text tell. */
  private static Edit whereTyped(Edit edit, List<TimedThing> before, List<TimedThing> after) {
    while (edit.getType() == Edit.Type.INSERT && edit.getBeginA() > 0 && edit.getBeginB() > 0) {
      TimedThing previous = after.get(edit.getBeginB() - 1);
      if (!previous.look().equals(after.get(edit.getEndB() - 1).look())
          || isUnmoved(before.get(edit.getBeginA() - 1).span(), previous.span())) {
        break;
      }
      edit.shift(-1);
    }
    return edit;
  }

  private static boolean isUnmoved(Span before, Span after) {
    return before.start() == after.start()
        && before.file().text().regionMatches(0, after.file().text(), 0, after.end());
  }

  private static TimedThing removal(TimedThing removed, List<TimedThing> after, int next) {
    Fraction time = next < after.size() ? after.get(next).start() : removed.start();
    return new TimedThing(time, removed.look(), Span.NOWHERE);
  }
}
