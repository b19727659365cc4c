package lydown.importing.voices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lydown.importing.source.LinePoint;
import lydown.importing.source.SourceNote;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.time.Rhythm;

/**
 * The slurs and trill lines of a part. A voice has one slur and one phrasing slur at a time, and
 * only the first note under a slur takes a syllable.
 */
final class NoteLines {
  private record Slur(DraftNote from, DraftNote to) {}

  private record Stretch(DraftVoice voice, int first, int last) {}

  private final List<Slur> slurs = new ArrayList<>();
  private final List<LinePairs.Pair<DraftNote>> others = new ArrayList<>();

  /** Joins the strands that a slur runs through. */
  NoteLines(Strands strands) {
    List<LinePairs.Point<DraftNote>> points = new ArrayList<>();
    for (Strand strand : strands.all) {
      for (int i = 0; i < strand.notes.size(); i++) {
        DraftNote note = strand.notes.get(i);
        addPoints(note, note.isGrace() ? i - strand.notes.size() : 0, points);
      }
    }
    strands.hidden.forEach(note -> addPoints(note, note.isGrace() ? -1 : 0, points));
    for (LinePairs.Pair<DraftNote> pair : new LinePairs<>(points).all()) {
      LinePairs.Point<DraftNote> end = pair.to();
      if (pair.start().kind() == LineKind.SLUR && end != null) {
        add(pair.from().at(), end.at());
        join(strands, pair.from().at(), end.at());
      } else {
        others.add(pair);
      }
    }
  }

  void add(DraftNote from, DraftNote to) {
    slurs.add(new Slur(from, to));
  }

  void write(DraftPart part, TimedMarks timed) {
    Set<Stretch> stretches = new LinkedHashSet<>();
    for (Slur slur : slurs) {
      place(slur, part)
          .ifPresentOrElse(
              stretches::add,
              () -> part.site(slur.from).lose("left out: slurs that no one voice can hold"));
    }
    Map<List<Object>, BitSet> taken = new HashMap<>();
    stretches.stream()
        .sorted(Comparator.comparingInt(each -> each.last - each.first))
        .forEach(each -> draw(each, taken, part));
    for (LinePairs.Pair<DraftNote> line : others) {
      DraftNote from = line.from().at();
      if (line.start().kind() == LineKind.SLUR) {
        part.site(from).lose("left out: slurs that never end");
      } else {
        DraftNote to = line.to() == null ? from : line.to().at();
        part.voiceOf(from).ifPresent(voice -> timed.line(voice, line.start(), from.start, to.end));
      }
    }
  }

  private static void addPoints(
      DraftNote note, int order, List<LinePairs.Point<DraftNote>> points) {
    for (SourceNote source : note.sources) {
      for (LinePoint point : source.notations().lines()) {
        points.add(
            new LinePairs.Point<>(
                note.start, order, source.voice() + " " + source.staff(), point, note));
      }
    }
  }

  private static void join(Strands strands, DraftNote from, DraftNote to) {
    if (from.strand < 0 || to.strand < 0) {
      return;
    }
    Strand strand = strands.of(from);
    while (strand != null && strand.bar < to.bar) {
      Strand before = strand;
      if (before.bar + 1 == to.bar
          && (from.staff == to.staff || before.name.equals(strands.of(to).name))) {
        before.leadTo(strands.of(to));
      }
      strands.byBar.get(before.bar + 1).stream()
          .filter(next -> next.name.equals(before.name))
          .findFirst()
          .ifPresent(before::leadTo);
      strand = before.next;
    }
  }

  /** An end in another voice, or on an invisible note, moves to the nearest note of this one. */
  private static Optional<Stretch> place(Slur slur, DraftPart part) {
    List<DraftVoice> candidates = new ArrayList<>();
    part.voiceOf(slur.from).ifPresent(candidates::add);
    part.voiceOf(slur.to).ifPresent(candidates::add);
    candidates.add(part.main(slur.from.staff));
    for (DraftVoice voice : candidates) {
      int first = voice.holds(slur.from) ? slur.from.index : voice.indexAt(slur.from.start);
      int last = voice.holds(slur.to) ? slur.to.index : voice.indexAt(slur.to.start);
      while (first >= 0 && first < last && isGap(voice.notes.get(first), slur.from)) {
        first++;
      }
      while (first < last && isGap(voice.notes.get(last), slur.to)) {
        last--;
      }
      if (first >= 0 && first < last) {
        return Optional.of(new Stretch(voice, first, last));
      }
    }
    return Optional.empty();
  }

  private static boolean isGap(DraftNote note, DraftNote wanted) {
    return note.isRest() && (note.isHidden() || note.wholeBar || !note.equals(wanted));
  }

  private static void draw(Stretch slur, Map<List<Object>, BitSet> taken, DraftPart part) {
    List<DraftNote> under = slur.voice.notes.subList(slur.first, slur.last + 1);
    DraftNote first = under.get(0);
    boolean graces = under.subList(0, under.size() - 1).stream().allMatch(DraftNote::isGrace);
    if (graces && first.rhythm.grace() == Rhythm.Grace.ACCIACCATURA) {
      return; // It has a slur by nature.
    }
    boolean overWords =
        under.stream()
            .dropWhile(note -> note.isGrace() && note.rhythm.grace() != Rhythm.Grace.AFTER)
            .skip(1)
            .anyMatch(note -> !note.syllables.isEmpty());
    for (LineKind kind :
        overWords
            ? List.of(LineKind.PHRASING_SLUR)
            : List.of(LineKind.SLUR, LineKind.PHRASING_SLUR)) {
      BitSet used = taken.computeIfAbsent(List.of(slur.voice, kind), any -> new BitSet());
      if (used.get(slur.first, slur.last).isEmpty()) {
        used.set(slur.first, slur.last);
        first.mark(LineStart.of(kind));
        under.get(under.size() - 1).marks.add(0, new LineEnd(kind));
        return;
      }
    }
    part.site(first).lose("left out: slurs under two others");
  }
}
