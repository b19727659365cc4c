package lydown.playback.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lydown.music.Instrument;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.playback.route.Ticks;
import lydown.playback.tempo.WrittenTempo;

/** Turns one staff's written notes into the keys that are struck for them. */
record Figuration(
    Instrument instrument, SoundingKeys keys, Neighbours neighbours, WrittenTempo tempo) {
  private static final double QUICK_NOTES_A_MINUTE = 720;
  private static final long SLOWEST_QUICK_NOTE = Ticks.QUARTER / 4;
  private static final int MOST_STROKES = 4096;
  private static final int TIMPANI = 47;
  private static final int HARP = 46;
  private static final int LAST_KEYBOARD = 7;
  private static final Set<Integer> BLACK_KEYS = Set.of(1, 3, 6, 8, 10);

  /** A key that is down between two ticks. */
  record Stroke(int key, long start, long end) {}

  List<Stroke> strokes(Note note, Touch touch, long start, long end) {
    if (touch.tremolo != null) {
      return tremolo(note, touch.tremolo, start, end);
    }
    List<Integer> chord = keys.of(note);
    List<Integer> goals =
        touch.slidesTo == null || instrument.kit() != null ? List.of() : keys.of(touch.slidesTo);
    long spread =
        touch.arpeggio == null
            ? 0
            : Math.min(quickAt(note.start()) / 2, (end - start) / 2 / chord.size());
    List<Stroke> strokes = new ArrayList<>();
    for (int index = 0; index < chord.size(); index++) {
      int before = touch.arpeggio == Mark.Arpeggio.ARROW_DOWN ? chord.size() - 1 - index : index;
      Stroke whole = new Stroke(chord.get(index), start + before * spread, end);
      if (touch.ornament != null && index == chord.size() - 1) {
        strokes.addAll(ornament(note, touch.ornament, whole));
      } else if (index < goals.size()) {
        strokes.addAll(glissando(whole, goals.get(index)));
      } else {
        strokes.add(whole);
      }
    }
    return strokes;
  }

  private List<Stroke> tremolo(Note note, Touch.Repetition tremolo, long start, long end) {
    long written =
        note.rhythm().value().length().dividedBy(NoteValue.of(tremolo.log(), 0).length()).floor();
    long count = Math.max(1, Math.min(MOST_STROKES, written));
    // The second note takes up the alternation where the first left it.
    long earlier = note.start().isAfter(tremolo.first().start()) ? count : 0;
    List<List<Integer>> chords = List.of(keys.of(tremolo.first()), keys.of(tremolo.second()));
    List<Stroke> strokes = new ArrayList<>();
    for (long index = 0; index < count; index++) {
      for (int key : chords.get((int) ((earlier + index) % 2))) {
        strokes.add(share(key, start, end, index, count));
      }
    }
    return strokes;
  }

  /** It begins and ends as the plain note, where that has time left. On drums a trill is a roll. */
  private List<Stroke> ornament(Note note, Touch.Embellishment ornament, Stroke whole) {
    long from = whole.start + Math.max(0, Ticks.of(ornament.from().minus(note.start())));
    long to = whole.end - Math.max(0, Ticks.of(note.end().minus(ornament.to())));
    List<Integer> steps = ornament.kind().steps();
    if (to - from <= steps.size()) {
      return List.of(whole);
    }
    boolean onOneKey = instrument.kit() != null || instrument.program() == TIMPANI;
    List<Integer> pattern =
        steps.stream()
            .map(step -> whole.key + (onOneKey ? 0 : neighbours.semitonesTo(note, step)))
            .toList();
    long quick = quickAt(ornament.from().max(note.start()));
    long count = steps.size();
    if (ornament.kind().goesOn()) {
      count *= Math.max(1, Math.min(MOST_STROKES, (to - from - quick) / quick / count));
    }
    long length = ornament.kind().goesOn() ? to - from : Math.min(to - from, quick * (count + 1));
    List<Stroke> strokes = new ArrayList<>();
    for (int index = 0; index <= count; index++) {
      int key = index == count ? whole.key : pattern.get(index % pattern.size());
      strokes.add(share(key, from, from + length, index, count + 1));
    }
    Stroke last = strokes.remove(strokes.size() - 1);
    strokes.add(new Stroke(whole.key, last.start, whole.end));
    if (from > whole.start) {
      Stroke first =
          strokes.get(0).key == whole.key ? strokes.remove(0) : new Stroke(whole.key, from, from);
      strokes.add(0, new Stroke(whole.key, whole.start, first.end));
    }
    return strokes;
  }

  /** The note is held for half its time. Keyboards and harps then run over the white keys. */
  private List<Stroke> glissando(Stroke whole, int goal) {
    boolean white = instrument.program() <= LAST_KEYBOARD || instrument.program() == HARP;
    int way = Integer.signum(goal - whole.key);
    List<Integer> run =
        IntStream.range(1, Math.abs(goal - whole.key))
            .map(step -> whole.key + way * step)
            .filter(key -> !white || !BLACK_KEYS.contains(Math.floorMod(key, 12)))
            .boxed()
            .toList();
    long middle = run.isEmpty() ? whole.end : (whole.start + whole.end + 1) / 2;
    List<Stroke> strokes = new ArrayList<>(List.of(new Stroke(whole.key, whole.start, middle)));
    for (int index = 0; index < run.size(); index++) {
      strokes.add(share(run.get(index), middle, whole.end, index, run.size()));
    }
    return strokes;
  }

  /** Fingers move as fast in a slow tempo, or under a fermata, as in a quick one. */
  private long quickAt(Fraction time) {
    return Math.max(
        2,
        Math.min(
            SLOWEST_QUICK_NOTE, Math.round(tempo.at(time) * Ticks.QUARTER / QUICK_NOTES_A_MINUTE)));
  }

  private static Stroke share(int key, long start, long end, long index, long count) {
    return new Stroke(
        key, start + (end - start) * index / count, start + (end - start) * (index + 1) / count);
  }
}
