package lydown.preview;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.text.Drift;
import lydown.text.SourceFile;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** A caret in one state of a file. */
public record FileCaret(SourceFile file, int offset) {
  /** The same place in another state of the file. */
  public FileCaret in(SourceFile state) {
    int moved = Drift.between(file.text(), state.text()).followCharacter(offset);
    return new FileCaret(state, Math.max(0, Math.min(moved, state.text().length())));
  }

  /**
   * What the caret is in or has just passed; at the start of a line, that line's first. On a line
   * with none, the last one above, or else the first below.
   */
  <T> Optional<T> nearest(Stream<T> candidates, Function<T, Span> spanOf) {
    int lineStart = file.lineStart(file.lineOf(offset));
    int lineEnd = file.lineEnd(file.lineOf(offset));
    @Nullable T before = null;
    @Nullable T after = null;
    int beforeStart = -1;
    int afterStart = Integer.MAX_VALUE;
    for (T candidate : (Iterable<T>) candidates::iterator) {
      Span span = spanOf.apply(candidate);
      if (span.start() <= offset && span.start() > beforeStart && isHere(span)) {
        before = candidate;
        beforeStart = span.start();
      } else if (span.start() > offset && span.start() < afterStart && isHere(span)) {
        after = candidate;
        afterStart = span.start();
      }
    }
    boolean forward = before == null || (beforeStart < lineStart && afterStart <= lineEnd);
    return Optional.ofNullable(forward ? after : before);
  }

  boolean isOnLineOf(Span span) {
    return isHere(span) && span.line() == file.lineOf(offset);
  }

  private boolean isHere(Span span) {
    return span.file().equals(file);
  }

  /** When the note, syllable or figure at the caret stands, if its file has music there. */
  public Optional<Fraction> timeIn(Movement movement) {
    return nearest(TimedThing.allOf(movement), TimedThing::span).map(TimedThing::start);
  }
}
