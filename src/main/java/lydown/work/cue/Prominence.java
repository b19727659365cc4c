package lydown.work.cue;

import java.util.List;
import java.util.Optional;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;

/** Which part a waiting player will hear best between two times. */
final class Prominence {
  private static final double SOLO_WITH_WORDS = 5;
  private static final double CHORUS_WITH_WORDS = 1;
  private static final double FRESH_ENTRY = 3;
  private static final double TOP_LINE = 2.5;
  private static final double LEADS_UP_TO_THE_END = 3;
  private static final double MOVING = 2.5;
  private static final double NOTES_OF_A_MOVING_LINE = 6;

  private record Heard(Part part, List<Note> notes) {
    double height() {
      return notes.stream()
          .mapToInt(note -> note.pitches().stream().mapToInt(Pitch::midi).max().orElse(0))
          .average()
          .orElse(0);
    }
  }

  private final Fraction from;
  private final Fraction to;
  private final Fraction bar;
  private final List<Heard> heard;

  /** The parts are at their sounding pitch. */
  Prominence(List<Part> parts, Fraction from, Fraction to, Fraction bar) {
    this.from = from;
    this.to = to;
    this.bar = bar;
    heard =
        parts.stream()
            .filter(part -> part.instrument().kit() == null)
            .map(part -> new Heard(part, notesWithin(part, from, to)))
            .filter(each -> !each.notes().isEmpty())
            .toList();
  }

  static Voice lineOf(Part part) {
    return part.staves().get(0).voices().get(0);
  }

  static List<Note> notesWithin(Part part, Fraction from, Fraction to) {
    return lineOf(part)
        .notes()
        .filter(note -> note.start().isBefore(to) && note.end().isAfter(from))
        .toList();
  }

  /** Of equals, the first in the score. */
  Optional<Part> best() {
    return heard.stream()
        .reduce((best, next) -> weight(next) > weight(best) ? next : best)
        .map(Heard::part);
  }

  private double weight(Heard line) {
    Note first = line.notes().get(0);
    Note last = line.notes().get(line.notes().size() - 1);
    boolean enters =
        !first.start().isBefore(from)
            && first.start().isAfter(bar)
            && notesWithin(line.part(), first.start().minus(bar), first.start()).isEmpty();
    long higher = heard.stream().filter(other -> other.height() > line.height()).count();
    double lull = to.minus(last.end().min(to)).dividedBy(bar).toDouble();
    boolean solo = heard.stream().filter(this::sings).count() <= 2;
    return (sings(line) ? (solo ? SOLO_WITH_WORDS : CHORUS_WITH_WORDS) : 0)
        + (enters ? FRESH_ENTRY : 0)
        + TOP_LINE / (1 + higher)
        + LEADS_UP_TO_THE_END * Math.max(solo && sings(line) ? 0 : -1, 1 - 1.5 * lull)
        + MOVING * Math.min(1, line.notes().size() / NOTES_OF_A_MOVING_LINE);
  }

  private boolean sings(Heard line) {
    return line.part().instrument().isVoice() || !line.part().staves().get(0).lyrics().isEmpty();
  }
}
