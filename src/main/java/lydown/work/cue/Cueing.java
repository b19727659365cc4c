package lydown.work.cue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lydown.music.Bars;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.notation.Signposts;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the entries in one movement of a part that need a cue, and gives each its own. */
public final class Cueing {
  private static final int LONG_REST = 5;
  // In a recitative bars cannot be counted, and after a tacet the player has lost the thread.
  private static final int UNCOUNTABLE_REST = 2;
  private static final int USUAL_BARS = 2;
  // Fewer notes than these are hard to recognise.
  private static final int TELLING_NOTES = 5;

  /**
   * What surrounds the part in this movement.
   *
   * @param automatic false gives only the cues that are wished for
   * @param others every other part by its name, at its sounding pitch; asked for only when needed
   * @param next the first entry of the next movement, if it comes too early for a cue of its own
   */
  public record Setting(
      boolean automatic,
      boolean recitative,
      boolean afterTacet,
      Supplier<List<Part>> others,
      Optional<EarlyEntry> next) {}

  /** An entry at the start of a movement, and what is written about its cue. */
  public record EarlyEntry(Span note, List<CueWish> wishes) {}

  private record Wait(Fraction from, Fraction to, Span entry, List<CueWish> wishes) {}

  private final Movement movement;
  private final Bars bars;
  private final Setting setting;
  private final List<PlacedCue> placed = new ArrayList<>();
  private Part reader;
  private @Nullable List<Part> others;

  /** The movement is as the reader's book has it, with any staves that it includes. */
  public Cueing(Movement movement, Part reader, List<CueWish> wishes, Setting setting) {
    this.movement = movement;
    this.bars = movement.bars();
    this.reader = reader;
    this.setting = setting;
    List<Note> notes =
        reader
            .playedVoices()
            .flatMap(Voice::notes)
            .sorted(Comparator.comparing(Note::start))
            .toList();
    Fraction silent = Fraction.ZERO;
    for (Note note : notes) {
      if (note.start().isAfter(silent)) {
        Wait wait =
            new Wait(silent, note.start(), note.span(), wishesIn(wishes, silent, note.start()));
        boolean lost = setting.recitative() || (silent.isZero() && setting.afterTacet());
        consider(wait, wholeBars(wait) >= (lost ? UNCOUNTABLE_REST : LONG_REST));
      }
      silent = silent.max(note.end());
    }
    if (silent.isBefore(reader.end()) && !notes.isEmpty()) {
      considerClosingRest(silent, wishes);
    }
    if (setting.next().isPresent() && silent.isBefore(reader.end())) {
      EarlyEntry next = setting.next().get();
      Wait wait = new Wait(silent, reader.end(), next.note(), next.wishes());
      consider(
          wait, notes.isEmpty() || (setting.recitative() && wholeBars(wait) >= UNCOUNTABLE_REST));
    }
  }

  /** The first entry of a part, if no rest before it is long enough to hold a cue. */
  public static Optional<EarlyEntry> earlyEntry(
      Movement movement, Part part, List<CueWish> wishes) {
    return part.playedVoices()
        .flatMap(voice -> voice.notes().limit(1))
        .min(Comparator.comparing(Note::start))
        .filter(first -> movement.bars().indexAt(first.start()) < UNCOUNTABLE_REST)
        .map(first -> new EarlyEntry(first.span(), wishesIn(wishes, Fraction.ZERO, first.start())));
  }

  /** The reader with the cues. */
  public Part part() {
    return reader;
  }

  /** Those that no wish asked for. */
  public List<PlacedCue> chosen() {
    return List.copyOf(placed);
  }

  /** A da capo or dal segno can lead from it straight to an entry. */
  private void considerClosingRest(Fraction from, List<CueWish> wishes) {
    Signposts signs = new Signposts(movement);
    Optional<Fraction> jump = signs.jumps().stream().filter(from::isBefore).findFirst();
    Fraction to = jump.orElse(reader.end()).min(reader.end());
    Wait wait = new Wait(from, to, restAt(from, Span.NOWHERE), wishesIn(wishes, from, to));
    consider(
        wait,
        wholeBars(wait) >= LONG_REST
            && jump.map(signs::targetOf).filter(this::playsAt).isPresent());
  }

  private boolean playsAt(Fraction time) {
    return notesOf(reader, time, bars.at(time).end().plus(bars.at(time).metre().barLength())) > 0;
  }

  private static List<CueWish> wishesIn(List<CueWish> wishes, Fraction from, Fraction to) {
    return wishes.stream()
        .filter(wish -> !wish.time().isBefore(from) && !wish.time().isAfter(to))
        .toList();
  }

  private long wholeBars(Wait wait) {
    int first = bars.indexAt(wait.from());
    int last = bars.indexAt(wait.to());
    return bars.all().subList(first, last + 1).stream()
        .filter(bar -> !bar.start().isBefore(wait.from()) && !bar.end().isAfter(wait.to()))
        .count();
  }

  private void consider(Wait wait, boolean needed) {
    if (!wait.wishes().isEmpty()) {
      if (wait.wishes().stream().allMatch(wish -> wish.part() != null)) {
        add(wait.wishes(), wait);
      }
    } else if (needed && setting.automatic() && !hasCue(wait.from(), wait.to())) {
      List<CueWish> chosen = choose(wait);
      if (!chosen.isEmpty()) {
        add(chosen, wait);
        placed.add(new PlacedCue(restAt(wait.from(), wait.entry()), wait.entry(), chosen));
      }
    }
  }

  /** None where the player reads along with another staff. */
  private List<CueWish> choose(Wait wait) {
    Fraction usual = startOf(wait.from(), wait.to(), USUAL_BARS);
    if (movement.parts().stream().anyMatch(part -> notesOf(part, usual, wait.to()) > 0)) {
      return List.of();
    }
    Part source = best(usual, wait.to()).orElse(null);
    if (source == null) {
      return List.of();
    }
    IntUnaryOperator heard =
        count -> notesOf(source, startOf(wait.from(), wait.to(), count), wait.to());
    int count = heard.applyAsInt(1) == heard.applyAsInt(USUAL_BARS) ? 1 : USUAL_BARS;
    if (heard.applyAsInt(count) < TELLING_NOTES
        && heard.applyAsInt(count + 1) > heard.applyAsInt(count)) {
      count++;
    }
    CueWish last = new CueWish(wait.to(), source.name(), count, null, wait.entry());
    Fraction start = startOf(wait.from(), wait.to(), count);
    if (heard.applyAsInt(count) >= TELLING_NOTES || count > 1 || start.equals(wait.from())) {
      return List.of(last);
    }
    // Someone who comes in just before the player gives no warning, so the bar before is added.
    return best(startOf(wait.from(), start, 1), start)
        .map(part -> List.of(new CueWish(wait.to(), part.name(), 1, null, wait.entry()), last))
        .orElse(List.of(last));
  }

  private Optional<Part> best(Fraction from, Fraction to) {
    return new Prominence(others(), from, to, bars.at(from).length()).best();
  }

  private static int notesOf(Part part, Fraction from, Fraction to) {
    return Prominence.notesWithin(part, from, to).size();
  }

  /** The last ends at the entry, and each other where the next begins. */
  private void add(List<CueWish> cues, Wait wait) {
    List<Fraction> edges = new ArrayList<>(List.of(wait.to()));
    for (int at = cues.size() - 1; at >= 0; at--) {
      edges.add(0, startOf(wait.from(), edges.get(0), cues.get(at).bars()));
    }
    for (int at = 0; at < cues.size(); at++) {
      CueWish cue = cues.get(at);
      Fraction from = edges.get(at);
      Fraction to = edges.get(at + 1);
      for (Part source : others()) {
        if (source.name().equals(cue.part())
            && from.isBefore(to)
            && notesOf(source, from, to) > 0
            && !hasCue(from, to)) {
          reader =
              new CuedStaff(reader, bars, from, to, restAt(from, wait.entry()))
                  .with(source, cue.label());
        }
      }
    }
  }

  /** So many bars before the end, counting one that it cuts short. */
  private Fraction startOf(Fraction earliest, Fraction end, int count) {
    int last = bars.indexAt(end);
    last -= bars.all().get(last).start().equals(end) ? 1 : 0;
    return bars.all().get(Math.max(0, last - count + 1)).start().max(earliest);
  }

  private Span restAt(Fraction time, Span otherwise) {
    return Prominence.lineOf(reader).events().stream()
        .filter(event -> event.end().isAfter(time) && !event.span().isNowhere())
        .findFirst()
        .map(Event::span)
        .orElse(otherwise);
  }

  private boolean hasCue(Fraction from, Fraction to) {
    return reader.staves().stream()
        .flatMap(staff -> staff.voices().stream())
        .filter(voice -> voice.role() == Voice.Role.CUE)
        .flatMap(Voice::notes)
        .anyMatch(note -> note.start().isBefore(to) && note.end().isAfter(from));
  }

  private List<Part> others() {
    if (others == null) {
      others = setting.others().get();
    }
    return others;
  }
}
