package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.importing.source.SourceNote;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/**
 * Writes the beams that say something: all of a singer's if they show the syllables, and otherwise
 * those that automatic beaming would not find.
 */
final class WrittenBeams {
  private WrittenBeams() {}

  /** A part with no beams at all has left them to the program, unless it is sung. */
  static void write(Collection<DraftVoice> voices, Bars bars, boolean anyBeams) {
    Map<DraftVoice, List<List<DraftNote>>> beams = new LinkedHashMap<>();
    voices.forEach(voice -> beams.put(voice, groups(voice)));
    boolean manual =
        voices.stream()
                .flatMap(voice -> voice.notes.stream())
                .anyMatch(note -> !note.syllables.isEmpty())
            && beams.values().stream()
                .flatMap(List::stream)
                .flatMap(group -> group.stream().skip(1))
                .allMatch(note -> note.syllables.isEmpty());
    beams.forEach(
        (voice, groups) -> {
          voice.sign(
              voice.notes.isEmpty() ? Fraction.ZERO : voice.notes.get(0).start,
              new Sign.Beaming(manual));
          groups.forEach(WrittenBeams::untangleStems);
          for (List<DraftNote> group : groups) {
            boolean usual = isUsual(group, voice, bars) && !meetsOtherStems(group, voice, bars);
            if (group.size() > 1 && (manual || !usual)) {
              group.get(0).mark(LineStart.BEAM);
              group.get(group.size() - 1).mark(LineEnd.BEAM);
            } else if (!manual && anyBeams && !usual) {
              group.get(0).mark(Mark.Link.NO_BEAM);
            }
          }
        });
  }

  /** Each beam's notes, and each flagged note alone. Some programs never say where a beam ends. */
  private static List<List<DraftNote>> groups(DraftVoice voice) {
    List<List<DraftNote>> groups = new ArrayList<>();
    List<DraftNote> open = null;
    for (DraftNote note : voice.notes) {
      if (note.isGrace() || (note.isRest() && note.rhythm.value().log() > 2)) {
        continue;
      }
      if (!hasFlag(note) || note.sources.get(0).notations().alternates()) {
        open = null;
      } else if (open != null
          && note.beam() == SourceNote.Beamed.LATER
          && open.get(0).bar + 1 >= note.bar) {
        open.add(note);
      } else {
        groups.add(new ArrayList<>(List.of(note)));
        open = note.beam() == SourceNote.Beamed.NOT ? null : groups.get(groups.size() - 1);
      }
    }
    return groups;
  }

  /** Stems that point both ways leave room for a beam only between two staves. */
  private static void untangleStems(List<DraftNote> group) {
    Sign.StemDirection first = group.get(0).stem;
    if (group.stream().anyMatch(note -> note.stem != first)) {
      int top = group.stream().mapToInt(note -> note.staff).min().orElseThrow();
      boolean crosses = group.stream().anyMatch(note -> note.staff != top);
      group.forEach(note -> note.stem = crosses ? DraftVoice.pointing(note.staff != top) : first);
    }
  }

  /** An automatic beam might run on into notes that have their own staff or stems. */
  private static boolean meetsOtherStems(List<DraftNote> group, DraftVoice voice, Bars bars) {
    DraftNote last = group.get(group.size() - 1);
    DraftNote next = voice.after(last);
    Bar bar = bars.at(last.start);
    return next != null
        && hasFlag(next)
        && next.start.isBefore(bar.end())
        && (last.rhythm.value().log() == 3 || beatOf(last, bar) == beatOf(next, bar))
        && (next.staff != last.staff || next.stem != last.stem);
  }

  /** It has no rests, leaves no flag out of its beats, and goes beyond a beat only in eighths. */
  private static boolean isUsual(List<DraftNote> group, DraftVoice voice, Bars bars) {
    DraftNote first = group.get(0);
    DraftNote last = group.get(group.size() - 1);
    List<DraftNote> under = voice.notes.subList(first.index, last.index + 1);
    Bar bar = bars.at(first.start);
    if (under.stream().anyMatch(DraftNote::isRest) || last.end.isAfter(bar.end())) {
      return false;
    }
    if (group.size() > 1 && !bar.metre().isMetered()) {
      return false;
    }
    boolean eighths =
        group.stream()
            .allMatch(note -> note.rhythm.value().log() == 3 && note.rhythm.tuplet() == null);
    if (group.size() > 1
        && beatOf(first, bar) != beatOf(last, bar)
        && !(eighths && bar.metre().unit() <= 4)) {
      return false;
    }
    // The next note's own group answers for a break between two, unless that is a beam.
    return !sharesBeat(voice, first, -1, bar, group.size() == 1)
        && !sharesBeat(voice, last, 1, bar, group.size() == 1);
  }

  private static boolean sharesBeat(
      DraftVoice voice, DraftNote note, int step, Bar bar, boolean onlyFlags) {
    int index = note.index + step;
    while (index >= 0 && index < voice.notes.size() && voice.notes.get(index).isGrace()) {
      index += step;
    }
    if (index < 0 || index >= voice.notes.size()) {
      return false;
    }
    DraftNote other = voice.notes.get(index);
    boolean subdivided = note.rhythm.value().log() > 3 || note.rhythm.tuplet() != null;
    return hasFlag(other)
        && other.start.isWithin(bar.start(), bar.end())
        && beatOf(other, bar) == beatOf(note, bar)
        && (other.beam() == SourceNote.Beamed.NOT || (!onlyFlags && !subdivided));
  }

  private static long beatOf(DraftNote note, Bar bar) {
    Metre metre = bar.metre();
    int units = metre.unit() < 8 ? 1 : metre.beats() % 3 == 0 ? 3 : 2;
    return bar.beatAt(note.start).minus(Fraction.ONE).floor() / units;
  }

  private static boolean hasFlag(DraftNote note) {
    return !note.isRest() && note.rhythm.value().log() > 2;
  }
}
