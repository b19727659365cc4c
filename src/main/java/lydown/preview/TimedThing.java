package lydown.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * Anything that stands at a moment of a part.
 *
 * @param look equal for two items that differ only in their time and their place in the source
 */
record TimedThing(Fraction start, List<?> look, Span span) {
  /** The part's voices and lanes. */
  static List<List<TimedThing>> lines(Part part) {
    List<List<TimedThing>> lines = new ArrayList<>();
    for (Staff staff : part.staves()) {
      // A fixed number of lines for each staff, so that a new voice shifts no other line.
      for (Voice.Role role : Voice.Role.values()) {
        lines.add(
            staff.voices().stream()
                .filter(voice -> voice.role() == role)
                .flatMap(voice -> voice.events().stream())
                .map(TimedThing::of)
                .toList());
      }
      lines.add(
          staff.lanes().stream()
              .flatMap(lane -> lane.entries().stream())
              .map(entry -> new TimedThing(entry.start(), entry.look(), entry.span()))
              .toList());
    }
    return lines;
  }

  private static TimedThing of(Event event) {
    return new TimedThing(event.start(), lookOf(event), event.span());
  }

  private static List<?> lookOf(Event event) {
    if (event instanceof Note note) {
      return List.of(note.rhythm(), note.heads(), note.marks());
    } else if (event instanceof Rest rest) {
      return List.of(
          rest.rhythm(), rest.visible(), Optional.ofNullable(rest.height()), rest.marks());
    } else if (event instanceof BarRest rest) {
      return List.of(rest.barLength(), rest.count(), rest.visible(), rest.marks());
    }
    return List.of(((Directive) event).sign());
  }

  static Stream<TimedThing> allOf(Movement movement) {
    return movement.parts().stream().flatMap(part -> lines(part).stream()).flatMap(List::stream);
  }
}
