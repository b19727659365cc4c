package lydown.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.time.Fraction;
import lydown.text.Difference;
import lydown.text.Drift;
import lydown.text.SourceFile;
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
    return all.stream()
        .map(Change::span)
        .filter(span -> !span.isNowhere())
        .collect(Collectors.toSet());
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
    if (before.size() != after.size()) {
      return Stream.empty();
    }
    Map<SourceFile, TextEdit> edits = new HashMap<>();
    return IntStream.range(0, after.size())
        .filter(at -> !before.get(at).look().equals(after.get(at).look()))
        .filter(at -> isSamePlace(before.get(at).span(), after.get(at).span(), edits))
        .mapToObj(after::get);
  }

  private static boolean isSamePlace(Span before, Span after, Map<SourceFile, TextEdit> edits) {
    TextEdit edit =
        edits.computeIfAbsent(
            after.file(), file -> TextEdit.between(before.file().text(), file.text()));
    boolean untouched = before.start() < edit.start() || before.start() >= edit.end();
    return untouched && new Drift(List.of(edit)).followCharacter(before.start()) == after.start();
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
