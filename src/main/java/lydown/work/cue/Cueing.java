package lydown.work.cue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lydown.music.Bars;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.StyledText;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the entries in one movement of a part that need a cue, and gives each its own. */
public final class Cueing {
  private static final int LONG_REST = 5;
  // In a recitative bars cannot be counted, and after a tacet the player has lost the thread.
  private static final int UNCOUNTABLE_REST = 2;
  private static final int USUAL_BARS = 2;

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
  public record EarlyEntry(Span note, Optional<CueWish> wish) {}

  private record Wait(Fraction from, Fraction to, Span entry, Optional<CueWish> wish) {}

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
            new Wait(silent, note.start(), note.span(), wishIn(wishes, silent, note.start()));
        boolean lost = setting.recitative() || (silent.isZero() && setting.afterTacet());
        consider(wait, wholeBars(wait) >= (lost ? UNCOUNTABLE_REST : LONG_REST));
      }
      silent = silent.max(note.end());
    }
    if (setting.next().isPresent() && silent.isBefore(reader.end())) {
      EarlyEntry next = setting.next().get();
      Wait wait = new Wait(silent, reader.end(), next.note(), next.wish());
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
        .map(first -> new EarlyEntry(first.span(), wishIn(wishes, Fraction.ZERO, first.start())));
  }

  /** The reader with the cues. */
  public Part part() {
    return reader;
  }

  /** Those that no wish asked for. */
  public List<PlacedCue> chosen() {
    return List.copyOf(placed);
  }

  private static Optional<CueWish> wishIn(List<CueWish> wishes, Fraction from, Fraction to) {
    return wishes.stream()
        .filter(wish -> !wish.time().isBefore(from) && !wish.time().isAfter(to))
        .reduce((earlier, later) -> later);
  }

  private long wholeBars(Wait wait) {
    int first = bars.indexAt(wait.from());
    int last = bars.indexAt(wait.to());
    return bars.all().subList(first, last + 1).stream()
        .filter(bar -> !bar.start().isBefore(wait.from()) && !bar.end().isAfter(wait.to()))
        .count();
  }

  private void consider(Wait wait, boolean needed) {
    CueWish wish = wait.wish().orElse(null);
    if (wish != null) {
      Fraction from = startOf(wait, wish.bars());
      if (wish.part() != null && !hasCue(from, wait.to())) {
        others().stream()
            .filter(other -> other.name().equals(wish.part()))
            .findFirst()
            .ifPresent(source -> add(source, from, wait, wish.label()));
      }
    } else if (needed && setting.automatic() && !hasCue(wait.from(), wait.to())) {
      choose(wait);
    }
  }

  private void choose(Wait wait) {
    Fraction from = startOf(wait, USUAL_BARS);
    boolean inView =
        movement.parts().stream()
            .anyMatch(part -> !Prominence.notesWithin(part, from, wait.to()).isEmpty());
    Part source =
        inView
            ? null
            : new Prominence(others(), from, wait.to(), bars.at(from).length()).best().orElse(null);
    if (source != null) {
      Fraction first = Prominence.notesWithin(source, from, wait.to()).get(0).start();
      int count = bars.at(first).start().isAfter(from) ? 1 : USUAL_BARS;
      add(source, startOf(wait, count), wait, null);
      placed.add(new PlacedCue(restAt(wait.from(), wait), wait.entry(), source.name(), count));
    }
  }

  private void add(Part source, Fraction from, Wait wait, @Nullable StyledText label) {
    if (!Prominence.notesWithin(source, from, wait.to()).isEmpty()) {
      reader = new CuedStaff(reader, from, wait.to(), restAt(from, wait)).with(source, label);
    }
  }

  private Fraction startOf(Wait wait, int count) {
    int last = bars.indexAt(wait.to());
    last -= bars.all().get(last).start().equals(wait.to()) ? 1 : 0;
    return bars.all().get(Math.max(0, last - count + 1)).start().max(wait.from());
  }

  private Span restAt(Fraction time, Wait wait) {
    return Prominence.lineOf(reader).events().stream()
        .filter(event -> event.end().isAfter(time) && !event.span().isNowhere())
        .findFirst()
        .map(Event::span)
        .orElse(wait.entry());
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
