package lydown.playback.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.mark.Mark;

/** Finds where a movement has fermatas, in whichever parts. */
public final class Fermatas {
  private Fermatas() {}

  /** Fermatas that overlap are one, which lasts as long as all of them do. */
  public static List<Stretch> in(Movement movement) {
    List<Stretch> merged = new ArrayList<>();
    movement.parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(voice -> voice.events().stream())
        .filter(event -> !event.length().isZero() && hasFermata(event))
        .sorted(Comparator.comparing(Event::start))
        .forEach(
            event -> {
              int last = merged.size() - 1;
              if (last >= 0 && event.start().isBefore(merged.get(last).to())) {
                merged.set(
                    last, new Stretch(event.start(), event.end().min(merged.get(last).to())));
              } else {
                merged.add(new Stretch(event.start(), event.end()));
              }
            });
    return merged;
  }

  private static boolean hasFermata(Event event) {
    return event.marks().stream().anyMatch(Mark.Fermata.class::isInstance);
  }
}
