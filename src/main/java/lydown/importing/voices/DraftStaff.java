package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lydown.importing.source.NoteLengths;
import lydown.importing.source.SourceNote;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;

/** Lays the strands of one staff end to end in its voices. The first voice has no gaps. */
final class DraftStaff {
  final NavigableMap<Integer, DraftVoice> voices = new TreeMap<>();

  private final int staff;
  private final BarTimes times;
  private final Bars bars;

  /** The voices of the bar before, if there were several. */
  private Set<Integer> together = Set.of();

  DraftStaff(int staff, BarTimes times, Bars bars, Strands strands) {
    this.staff = staff;
    this.times = times;
    this.bars = bars;
    for (int bar = 0; bar < times.count(); bar++) {
      add(bar, strands.byBar.get(bar));
    }
    frame(times.count(), Set.of());
    voices.values().forEach(DraftStaff::settleGraces);
  }

  DraftVoice voice(int number) {
    return voices.computeIfAbsent(number, any -> new DraftVoice(staff, number));
  }

  private void add(int bar, List<Strand> all) {
    List<Strand> here = new ArrayList<>(all);
    here.removeIf(strand -> strand.staff != staff || strand.number == 0);
    here.sort(Comparator.comparing(Strand::start).thenComparing(Strand::end));
    Set<Integer> numbers = new TreeSet<>();
    here.stream()
        .filter(strand -> here.size() > 1 || strand.number > 1)
        .forEach(strand -> numbers.add(strand.number));
    Fraction start = times.start(bar);
    Fraction end = times.start(bar + 1);
    frame(bar, numbers);
    for (Strand strand : here) {
      DraftVoice voice = voice(strand.number);
      pointStems(strand, here.size(), all.stream().anyMatch(Strand::crosses));
      for (DraftNote note : strand.notes) {
        voice.fill(voice.end().max(start), note.start, start, bar, SourceNote.Size.HIDDEN);
        if (note.isRest() && note.start.equals(start) && note.end.equals(end)) {
          rest(voice, bar, note);
        } else {
          voice.add(note);
        }
      }
    }
    for (Strand strand : here) {
      DraftVoice voice = voice(strand.number);
      voice.fill(voice.end().max(start), end, start, bar, SourceNote.Size.HIDDEN);
    }
    if (voice(1).end().isBefore(end)) {
      boolean used =
          !here.isEmpty()
              || all.stream()
                  .flatMap(strand -> strand.notes.stream())
                  .anyMatch(note -> note.staff == staff);
      SourceNote.Size size = used ? SourceNote.Size.HIDDEN : SourceNote.Size.USUAL;
      rest(
          voice(1),
          bar,
          new DraftNote(
              start,
              Rhythm.of(NoteLengths.lasting(times.length(bar))),
              bar,
              staff,
              size,
              List.of()));
    }
  }

  /** Half a bar, or a pickup, has ordinary rests. */
  private void rest(DraftVoice voice, int bar, DraftNote rest) {
    Bar whole = bars.at(rest.start);
    rest.wholeBar =
        whole.start().equals(rest.start)
            && whole.end().equals(rest.end)
            && whole.metre().isMetered()
            && whole.length().equals(whole.metre().barLength());
    if (rest.wholeBar
        || NoteLengths.plain(rest.end.minus(rest.start))
            .filter(rest.rhythm.value()::equals)
            .isPresent()) {
      voice.add(rest);
    } else {
      int first = voice.notes.size();
      voice.fill(
          rest.start, rest.end, whole.end().minus(whole.metre().barLength()), bar, rest.size);
      rest.marks.forEach(voice.notes.get(first)::mark);
    }
  }

  /**
   * Starts and ends the stretches of several voices, as {@code 1:}, {@code 2:} and {@code u:} do.
   */
  private void frame(int bar, Set<Integer> numbers) {
    if (!numbers.equals(together)) {
      numbers.forEach(number -> voice(number).sign(times.start(bar), new Sign.Stems(number)));

      if (numbers.isEmpty() || (together.contains(1) && !numbers.contains(1))) {
        voice(1).sign(times.start(bar), new Sign.Stems(0));
      }
    }
    together = numbers;
  }

  /**
   * Where voices cross staves, only the file knows which way a stem has room. Among three voices,
   * two that were turned the same way would collide.
   */
  private static void pointStems(Strand strand, int voices, boolean crossing) {
    for (DraftNote note : strand.notes) {
      int stated = note.sources.get(0).stem();
      if (crossing && stated != 0) {
        note.stem = DraftVoice.pointing(stated > 0);
      } else if (voices > 1) {
        note.stem = DraftVoice.pointing(voices > 2 ? strand.number % 2 == 1 : strand.upper);
      }
    }
  }

  /** Graces that no note follows in their bar belong to the note before; a run is of one kind. */
  private static void settleGraces(DraftVoice voice) {
    List<DraftNote> notes = voice.notes;
    for (int from = 0, to = 1; from < notes.size(); from = to++) {
      DraftNote first = notes.get(from);
      if (!first.isGrace()) {
        continue;
      }
      boolean saysAfter = first.rhythm.grace() == Rhythm.Grace.AFTER;
      while (to < notes.size()
          && notes.get(to).isGrace()
          && notes.get(to).bar == first.bar
          && saysAfter == (notes.get(to).rhythm.grace() == Rhythm.Grace.AFTER)) {
        to++;
      }
      boolean leadsOn =
          to < notes.size() && notes.get(to).bar == first.bar && !notes.get(to).isRest();
      boolean follows =
          from > 0
              && !notes.get(from - 1).isRest()
              && !notes.get(from - 1).isGrace()
              && notes.get(from - 1).bar == first.bar;
      Rhythm.Grace kind =
          follows && (saysAfter || !leadsOn)
              ? Rhythm.Grace.AFTER
              : saysAfter ? Rhythm.Grace.PLAIN : first.rhythm.grace();
      notes
          .subList(from, to)
          .forEach(note -> note.rhythm = new Rhythm(note.rhythm.value(), null, kind, false));
    }
  }
}
