package lydown.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.music.time.Sorted;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.Work;
import lydown.work.book.Selection;
import org.jspecify.annotations.Nullable;

/** The notes, rests, syllables and figures of one file in written order, each with its time. */
public final class FileTimeline {
  public static final FileTimeline EMPTY = new FileTimeline(List.of());

  private final List<Moment> moments;

  private FileTimeline(List<Moment> moments) {
    this.moments = moments;
  }

  /**
   * Compiles only the movements that the file has a share in. Of a work that was read hastily, it
   * leaves out the parts whose places are out of date.
   */
  public static FileTimeline of(Work work, Path file, String edition) {
    String movement = file.equals(work.root()) ? null : work.placeOf(file, 0).movement();
    boolean aboveMovements =
        movement == null && !file.equals(work.root()) && work.movements().size() > 1;
    if (work.movements().isEmpty() || aboveMovements) {
      return EMPTY;
    }
    Selection proof = Selection.proof(List.of()).inEdition(edition);
    Selection shown = movement == null ? proof : proof.inMovements(List.of(movement));
    List<Moment> found = new ArrayList<>(momentsOf(work, shown, file).toList());
    if (work.dependsOnOutput(file)) {
      Set<Span> inParts = found.stream().map(Moment::span).collect(Collectors.toSet());
      momentsOf(work, shown.ofScore(), file)
          .filter(moment -> !inParts.contains(moment.span()))
          .forEach(found::add);
    }
    found.sort(Comparator.comparingInt(moment -> moment.span().start()));
    return new FileTimeline(List.copyOf(found));
  }

  public List<Moment> moments() {
    return moments;
  }

  /**
   * What a caret is at: the thing that starts there, else the last before it in its line, else the
   * line's first. A line with no music has none.
   */
  public Optional<Moment> atCaret(int offset) {
    if (moments.isEmpty()) {
      return Optional.empty();
    }
    SourceFile file = moments.get(0).span().file();
    int line = file.lineOf(offset);
    int next = firstFrom(offset);
    if (next > 0 && moments.get(next - 1).span().line() == line) {
      Moment passed = moments.get(firstFrom(moments.get(next - 1).span().start()));
      boolean nextStartsHere = next < moments.size() && moments.get(next).span().start() == offset;
      return Optional.of(nextStartsHere ? moments.get(next) : passed);
    }
    return next < moments.size() && moments.get(next).span().line() == line
        ? Optional.of(moments.get(next))
        : Optional.empty();
  }

  /** What the caret is at or, in a line with no music, the last thing before it. */
  public Optional<Moment> near(int offset) {
    return atCaret(offset)
        .or(() -> moments.stream().skip(Math.max(0, firstFrom(offset) - 1)).findFirst());
  }

  /** What the character at this offset is a piece of. */
  public Optional<Moment> under(int offset) {
    return atCaret(offset)
        .filter(moment -> moment.span().start() <= offset && offset < moment.span().end());
  }

  /** For each line with music, counted from 1, the number of the bar in which it starts. */
  public Map<Integer, Integer> barsByLine() {
    Map<Integer, Integer> bars = new HashMap<>();
    for (Moment moment : moments) {
      bars.computeIfAbsent(moment.span().line(), line -> moment.bar().number());
    }
    return bars;
  }

  private int firstFrom(int offset) {
    return Sorted.firstWhere(moments, moment -> moment.span().start() >= offset);
  }

  private static Stream<Moment> momentsOf(Work work, Selection proof, Path file) {
    List<SourceFile> current = work.files().stream().filter(it -> it.path().equals(file)).toList();
    return work.compile(proof).book().movements().stream()
        .flatMap(movement -> momentsOf(movement, work.globalMusic(movement.name())))
        .filter(moment -> current.contains(moment.span().file()) && !isSetting(moment));
  }

  private static Stream<Moment> momentsOf(Movement movement, List<Voice> globalMusic) {
    // Global music runs beside every part, so any one of them can stand for its place.
    Staff global = new Staff(globalMusic, List.of());
    return Stream.concat(
        movement.parts().stream().limit(1).flatMap(part -> momentsOf(movement, part, global)),
        movement.parts().stream()
            .flatMap(part -> part.staves().stream().flatMap(it -> momentsOf(movement, part, it))));
  }

  private static Stream<Moment> momentsOf(Movement movement, Part part, Staff staff) {
    List<Moment> found = new ArrayList<>();
    NavigableMap<Fraction, Transposition> transpositions = part.transpositions();
    Placer placer =
        (time, span, event) ->
            found.add(new Moment(movement, part, transpositions, time, span, event));
    staff
        .voices()
        .forEach(voice -> voice.events().forEach(it -> placer.add(it.start(), it.span(), it)));
    staff
        .lanes()
        .forEach(lane -> lane.entries().forEach(it -> placer.add(it.start(), it.span(), null)));
    return found.stream();
  }

  private static boolean isSetting(Moment moment) {
    Span span = moment.span();
    return moment.event() instanceof Directive
        && (span.start() == span.end() || span.file().line(span.line()).strip().startsWith("-"));
  }

  private interface Placer {
    void add(Fraction time, Span span, @Nullable Event event);
  }
}
