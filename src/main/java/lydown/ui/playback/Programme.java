package lydown.ui.playback;

import java.util.Objects;
import java.util.Optional;
import lydown.playback.PlaybackException;
import lydown.playback.performance.Performance;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/**
 * A selection of one state of the work, ready to be played.
 *
 * @param obstacle why it cannot be played; empty if it can
 */
record Programme(
    Work work,
    Selection selection,
    Performance performance,
    boolean hasErrors,
    Optional<String> obstacle) {
  static Programme of(Work work, Selection selection) {
    Compilation compilation = work.compile(selection);
    boolean errors = compilation.hasErrors();
    try {
      Performance performance = Performance.of(compilation.book());
      Optional<String> obstacle =
          performance.length() == 0
              ? Optional.of("There is no music to play yet.")
              : Optional.empty();
      return new Programme(work, selection, performance, errors, obstacle);
    } catch (PlaybackException refused) {
      Optional<String> obstacle = Optional.of(Objects.toString(refused.getMessage(), ""));
      return new Programme(work, selection, Performance.silence(), errors, obstacle);
    }
  }

  boolean isOf(Work other, Selection wanted) {
    return work.equals(other) && selection.equals(wanted);
  }
}
