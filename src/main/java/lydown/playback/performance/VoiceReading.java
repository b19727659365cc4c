package lydown.playback.performance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Articulation;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.time.Rhythm;
import lydown.playback.route.Stretch;
import lydown.playback.route.Ticks;

/** Reads one voice as a player would: joining ties, fitting in graces, shortening staccatos. */
final class VoiceReading {
  private static final long QUICK_GRACE = Ticks.QUARTER / 8;

  private final Part part;
  private final Dynamics dynamics;
  private final List<Event> events;
  private final List<Tone> tones = new ArrayList<>();
  private final List<Onset> onsets = new ArrayList<>();

  /** For each key of the last note, if that was tied, the index of its tone. */
  private Map<Integer, Integer> tied = Map.of();

  /** The start of the last note or rest; graces before the beat take their time from it. */
  private long lastStart = Long.MAX_VALUE;

  VoiceReading(Part part, Dynamics dynamics, Voice voice) {
    this.part = part;
    this.dynamics = dynamics;
    this.events = voice.events().stream().filter(event -> !(event instanceof Directive)).toList();
  }

  List<Tone> tones() {
    return tones;
  }

  List<Onset> onsets() {
    return onsets;
  }

  void read(Stretch.Placed stretch) {
    int first =
        Sorted.firstWhere(
            events,
            event ->
                event.end().isAfter(stretch.from()) || !event.start().isBefore(stretch.from()));
    List<Note> graces = new ArrayList<>();
    int index = first;
    for (; index < events.size(); index++) {
      Event event = events.get(index);
      if (event instanceof Note note && note.isGrace() && !note.start().isAfter(stretch.to())) {
        graces.add(note);
        continue;
      }
      if (!event.start().isBefore(stretch.to())) {
        break;
      }
      long end = stretch.tickOf(event.end());
      long start = playGraces(graces, stretch.tickOf(event.start()), end);
      graces.clear();
      play(event, start, end);
    }
    if (index == events.size() && !graces.isEmpty()) {
      long end = stretch.tickOf(graces.get(0).start());
      playGraces(graces, end, end);
    }
  }

  /** Returns when the main note starts: late, after graces that stand on the beat. */
  private long playGraces(List<Note> graces, long beat, long mainEnd) {
    if (graces.isEmpty()) {
      return beat;
    }
    Rhythm rhythm = graces.get(0).rhythm();
    boolean leaning = rhythm.grace() == Rhythm.Grace.APPOGGIATURA && mainEnd > beat;
    boolean onBeat = leaning || lastStart >= beat;
    long room = (onBeat ? mainEnd - beat : beat - lastStart) / 2;
    long wanted = leaning ? Ticks.of(rhythm.value().length()) : QUICK_GRACE;
    long each = Math.min(wanted, room / graces.size());
    long tick = onBeat ? beat : beat - each * graces.size();
    if (tied.isEmpty()) {
      releaseAt(tick);
    }
    for (Note grace : graces) {
      play(grace, tick, tick + each);
      tick += each;
    }
    return tick;
  }

  private void releaseAt(long tick) {
    for (int index = tones.size() - 1; index >= 0 && tones.get(index).end() > tick; index--) {
      tones.set(index, tones.get(index).endingAt(tick));
    }
  }

  private void play(Event event, long start, long end) {
    if (end <= start) {
      return;
    }
    lastStart = start;
    onsets.add(new Onset(start, end, event.span(), !(event instanceof Note)));
    if (!(event instanceof Note note)) {
      tied = Map.of();
      return;
    }
    long release = start + Math.max(1, Math.round((end - start) * shareHeld(note)));
    Map<Integer, Integer> held = new HashMap<>();
    for (Pitch pitch : note.pitches()) {
      int key = pitch.midi() + part.instrument().soundsAbove();
      Integer from = tied.get(key);
      if (from != null && tones.get(from).end() >= start) {
        tones.set(from, tones.get(from).endingAt(release));
        held.put(key, from);
      } else if (key >= 0 && key < Channels.KEYS) {
        held.put(key, tones.size());
        int program = part.instrument().program();
        tones.add(
            new Tone(part.name(), start, release, key, dynamics.velocityOf(note), program, 0));
      }
    }
    tied = note.isTied() ? held : Map.of();
  }

  private static double shareHeld(Note note) {
    for (Mark mark : note.marks()) {
      if (!note.isTied() && mark instanceof Articulation sign && sign.kind().held() < 1) {
        return sign.kind().held();
      }
    }
    return 1;
  }
}
