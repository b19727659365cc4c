package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lydown.importing.source.LinePoint;
import lydown.importing.source.Losses;
import lydown.importing.source.Placed;
import lydown.importing.source.Wording;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;

/** Puts dynamics, words and lines, which the file places by time, on the notes of a part. */
final class TimedMarks {
  static final String NEVER_ENDS = "lines and hairpins that never end stop at the next barline";

  /** A mark that was dragged no further than this from a note belongs to that note. */
  private static final Fraction NEAR = Fraction.of(1, 8);

  private static final Fraction SHORTEST_SEQUEL = Fraction.of(1, 2);

  /** A time between the 16ths of a bar is a note's, or else comes from dragging. */
  private static final int FINEST_DELAY = 16;

  private record Stretch(LineStart start, Fraction to) {}

  private record Track(DraftVoice voice, LineKind kind) {}

  /** A point's bar, and where the file has it. */
  private record Origin(int bar, Placed<LinePoint> placed) {}

  private final DraftPart part;
  private final BarTimes times;
  private final Map<Track, NavigableMap<Fraction, Stretch>> tracks = new LinkedHashMap<>();

  TimedMarks(DraftPart part) {
    this.part = part;
    this.times = part.times;
  }

  void write(List<DraftNote> hidden) {
    List<LinePairs.Point<Origin>> points = new ArrayList<>();
    for (int bar = 0; bar < times.count(); bar++) {
      for (Placed<Mark> mark : part.source.get(bar).marks) {
        mark(
            mark.staff(),
            mark.voice(),
            timeOf(mark, bar, false),
            mark.what(),
            part.source.get(bar).site);
      }
      for (Placed<LinePoint> point : part.source.get(bar).lines) {
        Fraction time = timeOf(point, bar, point.what().start() == null);
        points.add(
            new LinePairs.Point<>(
                time, 0, String.valueOf(point.staff()), point.what(), new Origin(bar, point)));
      }
    }
    for (DraftNote unseen : hidden) {
      unseen.marks.stream()
          .filter(mark -> unseen.isRest() || mark instanceof Dynamic)
          .forEach(mark -> mark(unseen.staff, "", unseen.start, mark, part.site(unseen)));
    }
    new LinePairs<>(points).all().forEach(this::place);
    tracks.forEach(this::draw);
  }

  /** A line that runs into the next of its kind stops there. */
  void line(DraftVoice voice, LineStart start, Fraction from, Fraction to) {
    boolean covered =
        voice.at(from).filter(note -> note.end.isAfter(from)).isPresent()
            && voice.at(to).isPresent();
    if (from.isBefore(to)) {
      track(covered ? voice : part.main(voice.staff), start.kind())
          .putIfAbsent(from, new Stretch(start, to));
    }
  }

  private void mark(int staff, String name, Fraction time, Mark mark, Losses.Site site) {
    List<DraftNote> there =
        part.voices(staff).stream()
            .flatMap(voice -> voice.at(time).stream())
            .sorted(Comparator.comparingInt(note -> remoteness(note, time, name)))
            .toList();
    Optional<DraftNote> free =
        there.stream()
            .filter(note -> !(mark instanceof Dynamic) || !hasDynamicAt(note, time))
            .findFirst();
    if (there.stream().noneMatch(note -> note.marks.contains(mark.after(time.minus(note.start))))) {
      if (free.isPresent()) {
        free.get()
            .markAt(
                time, free.get().staff == staff ? mark : towards(staff, free.get().staff, mark));
      } else if (mark instanceof Dynamic second && !there.isEmpty()) {
        there
            .get(0)
            .markAt(
                time,
                new Wording(second.kind().name(), true, false)
                    .asText(second.placement() == Mark.Placement.ABOVE));
        site.lose("a second dynamic on one note becomes a word");
      }
    }
  }

  /** For a mark whose note is drawn on another staff than its own. */
  private static Mark towards(int staff, int drawnOn, Mark mark) {
    Mark.Placement side = drawnOn < staff ? Mark.Placement.BELOW : Mark.Placement.ABOVE;
    if (mark instanceof Mark.Text text) {
      return new Mark.Text(text.text(), side, text.alignment());
    }
    return mark instanceof Dynamic dynamic ? new Dynamic(dynamic.kind(), side) : mark;
  }

  /** A hairpin would follow its voice to the other staff. */
  private static LineStart steadied(LineStart start, DraftVoice voice, Fraction from, Fraction to) {
    boolean between = voice.staff == (start.placement() == Mark.Placement.ABOVE ? 1 : 0);
    return start.kind() == LineKind.SWELL && between && voice.isAway(from, to)
        ? LineStart.of(start.kind(), start.trend(), start.words(), Mark.Placement.BETWEEN)
        : start;
  }

  private static int remoteness(DraftNote note, Fraction time, String name) {
    if (!note.start.equals(time)) {
      return note.end.equals(time) ? 4 : 3;
    }
    return note.isRest() ? 2 : note.sources.get(0).voice().equals(name) ? 0 : 1;
  }

  private void place(LinePairs.Pair<Origin> pair) {
    Origin origin = pair.from().at();
    LineKind kind = pair.start().kind();
    int staff = origin.placed.staff();
    Fraction from = pair.from().time();
    Fraction barEnd = times.start(origin.bar + 1);
    Losses.Site site = part.source.get(origin.bar).site;
    if (pair.to() == null && !kind.isPedal()) {
      site.lose(NEVER_ENDS);
    }
    Fraction stated = pair.to() != null ? pair.to().time() : kind.isPedal() ? times.end() : barEnd;
    Fraction to =
        stated.isAfter(from)
            ? stated
            : part.main(staff).at(from).map(note -> note.end).orElse(barEnd);
    // One foot works a pedal, so one voice has all of it.
    List<DraftVoice> voices =
        kind.isPedal() ? List.of(part.main(Integer.MAX_VALUE)) : List.copyOf(part.voices(staff));
    DraftVoice best =
        voices.stream()
            .filter(
                voice -> voice.number == 1 || (voice.startsAt(from) && voice.at(to).isPresent()))
            .min(Comparator.comparingInt(voice -> awkwardness(voice, kind, from, to)))
            .orElseThrow();
    Stretch rival = track(best, kind).get(from);
    if (rival == null || rival.start.equals(pair.start()) || kind.isPedal()) {
      line(best, steadied(pair.start(), best, from, to), from, to);
    } else if (kind == LineKind.SWELL && rival.start.trend() != pair.start().trend()) {
      // Both halves of a swell on one note: the file tells them apart only by their spacing.
      boolean opens = pair.start().trend() == LineStart.Trend.LOUDER;
      Fraction end = to.max(rival.to);
      Fraction middle =
          to.equals(rival.to) ? from.plus(end).times(Fraction.of(1, 2)) : to.min(rival.to);
      track(best, kind).put(from, new Stretch(opens ? pair.start() : rival.start, middle));
      line(best, opens ? rival.start : pair.start(), middle, end);
    } else {
      site.lose("left out: lines and hairpins that start together with another");
    }
  }

  private int awkwardness(DraftVoice voice, LineKind kind, Fraction from, Fraction to) {
    Map.Entry<Fraction, Stretch> before = track(voice, kind).floorEntry(from);
    boolean busy = before != null && before.getValue().to.isAfter(from);
    return (busy ? 4 : 0) + (voice.startsAt(from) ? 0 : 1) + (voice.startsAt(to) ? 0 : 1);
  }

  private void draw(Track track, NavigableMap<Fraction, Stretch> lines) {
    DraftVoice voice = track.voice;
    NavigableSet<Fraction> dynamics = new TreeSet<>();
    if (track.kind == LineKind.SWELL) {
      voice.notes.forEach(
          note ->
              note.marks.stream()
                  .filter(mark -> mark.undelayed() instanceof Dynamic)
                  .forEach(mark -> dynamics.add(note.start.plus(mark.delay()))));
    }
    lines.forEach(
        (from, line) -> {
          Fraction next = lines.higherKey(from);
          Fraction to = next == null ? line.to : line.to.min(next);
          put(voice, from, line.start);
          // A dynamic ends a hairpin, so one that goes on for long has to start again.
          boolean open = true;
          for (Fraction dynamic : dynamics.subSet(from, false, to, true)) {
            open =
                open
                    && !to.minus(dynamic).isBefore(SHORTEST_SEQUEL)
                    && line.start.words().isEmpty();
            if (open) {
              put(voice, dynamic, line.start);
            }
          }
          boolean replaced =
              to.equals(next) && (track.kind.isPedal() || track.kind == LineKind.SWELL);
          if (open && !replaced) {
            put(voice, to, new LineEnd(track.kind));
          }
        });
  }

  private static void put(DraftVoice voice, Fraction time, Mark mark) {
    voice.at(time).ifPresent(note -> note.markAt(time, mark));
  }

  private NavigableMap<Fraction, Stretch> track(DraftVoice voice, LineKind kind) {
    return tracks.computeIfAbsent(new Track(voice, kind), any -> new TreeMap<>());
  }

  private static boolean hasDynamicAt(DraftNote note, Fraction time) {
    return note.marks.stream()
        .anyMatch(
            mark ->
                mark.undelayed() instanceof Dynamic && note.start.plus(mark.delay()).equals(time));
  }

  /**
   * A shift is mostly a matter of the other program's spacing, so it is rounded to a note or beat.
   */
  private Fraction timeOf(Placed<?> placed, int bar, boolean isEnd) {
    Fraction start = times.start(bar);
    Fraction end = times.start(bar + 1);
    Fraction stated = start.plus(placed.at()).min(end);
    Fraction time = stated;
    if (!placed.shift().isZero() || !stated.minus(start).times(FINEST_DELAY).isWhole()) {
      Fraction drawn = stated.plus(placed.shift()).max(start).min(end);
      Fraction beat =
          start.plus(NEAR.times(Math.round(drawn.minus(start).dividedBy(NEAR).toDouble())));
      time =
          part.voices(placed.staff()).stream()
              .flatMap(voice -> voice.at(drawn).stream())
              .flatMap(note -> Stream.of(note.start, note.end))
              .filter(edge -> !distance(edge, drawn).isAfter(NEAR) && (isEnd || edge.isBefore(end)))
              .min(Comparator.comparing(edge -> distance(edge, drawn)))
              .orElse(isEnd || beat.isBefore(end) ? beat.min(end) : stated);
    }
    return isEnd || time.isBefore(times.end())
        ? time
        : part.main(placed.staff()).at(time).map(note -> note.start).orElse(time);
  }

  private static Fraction distance(Fraction one, Fraction other) {
    return one.max(other).minus(one.min(other));
  }
}
