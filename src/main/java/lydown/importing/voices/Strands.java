package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.importing.source.Losses;
import lydown.importing.source.NoteLengths;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceNote;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;

/** Gathers a part's note heads into chords, and those into strands. */
final class Strands {
  private static final int MOST_HEADS = 24;

  final List<Strand> all = new ArrayList<>();
  final List<List<Strand>> byBar = new ArrayList<>();

  /** What is not printed, but may hold marks or the ends of lines that are. */
  final List<DraftNote> hidden = new ArrayList<>();

  Strands(List<SourceBar> bars, BarTimes times) {
    for (int index = 0; index < bars.size(); index++) {
      List<Strand> strands = read(bars.get(index), index, times);
      for (Strand strand : strands) {
        strand.notes.forEach(note -> note.strand = all.size());
        all.add(strand);
      }
      byBar.add(strands);
    }
  }

  Strand of(DraftNote note) {
    return all.get(note.strand);
  }

  Stream<DraftNote> notes() {
    return all.stream().flatMap(strand -> strand.notes.stream());
  }

  private List<Strand> read(SourceBar bar, int index, BarTimes times) {
    Fraction start = times.start(index);
    List<Strand> strands = new ArrayList<>();
    Map<String, Strand> latest = new HashMap<>();
    for (int from = 0, to = 1; from < bar.notes.size(); from = to++) {
      while (to < bar.notes.size() && bar.notes.get(to).inChord()) {
        to++;
      }
      String name = bar.notes.get(from).voice();
      for (List<SourceNote> chord : chords(bar.notes.subList(from, to))) {
        DraftNote note = new DraftNote(start, index, chord);
        if (isKept(note, bar.site)) {
          Strand strand = latest.get(name);
          if (strand == null || strand.end().isAfter(note.start)) {
            strand = new Strand(name, index);
            latest.put(name, strand);
            strands.add(strand);
          }
          strand.notes.add(note);
          name += "+";
        } else {
          hidden.add(note);
        }
      }
    }
    strands.removeIf(
        strand ->
            strand.notes.stream().allMatch(note -> note.isRest() && note.isHidden())
                && hidden.addAll(strand.notes));
    strands.forEach(strand -> joinRests(strand, start, times.length(index)));
    return strands;
  }

  /** A silent bar that was typed beat by beat is a bar's rest like any other. */
  private static void joinRests(Strand strand, Fraction start, Fraction length) {
    DraftNote first = strand.notes.get(0);
    boolean plain =
        strand.notes.stream()
            .allMatch(
                note ->
                    note.isRest()
                        && !note.isHidden()
                        && note.staff == first.staff
                        && note.sources.get(0).notations().isEmpty()
                        && note.syllables.isEmpty());
    if (plain
        && strand.notes.size() > 1
        && first.start.equals(start)
        && strand.end().equals(start.plus(length))) {
      strand.notes.clear();
      strand.notes.add(
          new DraftNote(
              start,
              Rhythm.of(NoteLengths.lasting(length)),
              first.bar,
              first.staff,
              first.size,
              first.sources));
    }
  }

  /** Heads that differ in length or staff cannot share a stem. */
  private static Collection<List<SourceNote>> chords(List<SourceNote> heads) {
    if (heads.size() == 1) {
      return List.of(heads);
    }
    Map<List<Object>, List<SourceNote>> alike = new LinkedHashMap<>();
    for (int i = 0; i < heads.size(); i++) {
      SourceNote head = heads.get(i);
      if (head.head() != null || i == 0) {
        List<Object> key =
            List.of(
                head.rhythm().length(),
                head.staff(),
                head.size() == SourceNote.Size.HIDDEN,
                head.head() == null,
                i / MOST_HEADS);
        alike.computeIfAbsent(key, any -> new ArrayList<>()).add(head);
      }
    }
    return alike.values();
  }

  /** Invisible notes are there for the other program's playback, unless they carry words. */
  private static boolean isKept(DraftNote note, Losses.Site site) {
    if (!note.isHidden()) {
      return true;
    } else if (note.isRest()) {
      return note.rhythm.tuplet() != null;
    } else if (note.syllables.isEmpty()) {
      site.lose("left out: invisible notes");
    }
    return !note.syllables.isEmpty();
  }
}
