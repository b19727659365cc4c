package lydown.ui.playback;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.editing.FileTimeline;
import lydown.editing.Moment;
import lydown.music.Event;
import lydown.music.time.Fraction;
import lydown.playback.performance.Range;
import lydown.work.Work;

/** A caret, or a selection, in one of the work's files. */
record TextPlace(Path file, int start, int end) {
  /** The written time of what is selected; for a caret, of the note there or else the next. */
  Optional<Range> in(Work work, String edition) {
    FileTimeline timeline = FileTimeline.of(work, file, edition);
    List<Moment> selected =
        timeline.moments().stream()
            .filter(moment -> moment.span().end() > start && moment.span().start() < end)
            .toList();
    if (selected.isEmpty()) {
      return timeline
          .atCaret(start)
          .or(() -> timeline.moments().stream().filter(it -> it.span().end() > start).findFirst())
          .map(TextPlace::rangeOf);
    }
    String movement = selected.get(0).movement().name();
    return selected.stream()
        .filter(moment -> moment.movement().name().equals(movement))
        .map(TextPlace::rangeOf)
        .reduce((a, b) -> new Range(movement, a.from().min(b.from()), a.to().max(b.to())));
  }

  private static Range rangeOf(Moment moment) {
    Event event = moment.event();
    Fraction end = event != null ? event.end() : moment.bar().end();
    return new Range(moment.movement().name(), moment.time(), end);
  }
}
