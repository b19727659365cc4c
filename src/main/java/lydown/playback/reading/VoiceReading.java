package lydown.playback.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.music.time.Sorted;
import lydown.playback.PlaybackException;
import lydown.playback.reading.Figuration.Stroke;
import lydown.playback.route.Stretch;
import lydown.playback.route.Ticks;
import lydown.playback.tempo.WrittenTempo;

/** Reads one voice as a player would: joining ties, fitting in graces, shortening staccatos. */
public final class VoiceReading implements Event.Visitor {
  private static final long QUICK_GRACE = Ticks.QUARTER / 8;
  private static final long LONGEST_BREATH = Ticks.QUARTER / 4;
  private static final long LONGEST_RINGING = Ticks.WHOLE / 2;

  /** A key that is struck at one tick and released at another. */
  public record Press(int key, long start, long end, int velocity) {
    Press endingAt(long tick) {
      return new Press(key, start, tick, velocity);
    }
  }

  private final PartMarks marks;
  private final Figuration figuration;
  private final Set<Fraction> caesuras;
  private final List<Event> events;
  private final List<Press> presses = new ArrayList<>();
  private final List<Onset> onsets = new ArrayList<>();

  /** The indices of the last note's presses. */
  private List<Integer> sounding = List.of();

  private Set<Integer> tiedKeys = Set.of();

  /** The ticks of the event being played, or else of the last. Graces take their time from it. */
  private long start = Long.MAX_VALUE;

  private long end;

  private VoiceReading(
      Voice voice, PartMarks marks, Figuration figuration, Set<Fraction> caesuras) {
    this.marks = marks;
    this.figuration = figuration;
    this.caesuras = caesuras;
    events = voice.events().stream().filter(event -> !(event instanceof Directive)).toList();
  }

  /** One for each voice that the part plays. The caesuras are those of all parts. */
  public static List<VoiceReading> allOf(
      PartMarks marks, Bars bars, WrittenTempo tempo, Set<Fraction> caesuras) {
    Part part = marks.part();
    SoundingKeys keys = new SoundingKeys(part);
    List<VoiceReading> all = new ArrayList<>();
    for (Staff staff : part.staves()) {
      Figuration figuration =
          new Figuration(part.instrument(), keys, new Neighbours(staff, bars), tempo);
      staff
          .playedVoices()
          .forEach(voice -> all.add(new VoiceReading(voice, marks, figuration, caesuras)));
    }
    return all;
  }

  public List<Press> presses() {
    return presses;
  }

  public List<Onset> onsets() {
    return onsets;
  }

  /** Fails once it has read more than so many notes. */
  public void read(Stretch.Placed stretch, int most) throws PlaybackException {
    int first =
        Sorted.firstWhere(
            events,
            event ->
                event.end().isAfter(stretch.from())
                    || !(event.start().isBefore(stretch.from()) || event.isAfterGrace()));
    List<Note> graces = new ArrayList<>();
    int index = first;
    for (; index < events.size(); index++) {
      Event event = events.get(index);
      if (!event.isAfterGrace() && !graces.isEmpty() && graces.get(0).isAfterGrace()) {
        playTrailing(graces, stretch);
      }
      if (event.length().isZero() && !event.start().isAfter(stretch.to())) {
        if (event instanceof Note grace) {
          graces.add(grace);
        }
        continue;
      }
      if (!event.start().isBefore(stretch.to())) {
        break;
      }
      long until = stretch.tickOf(event.end());
      play(event, playGraces(graces, stretch.tickOf(event.start()), until), until);
      if (Math.max(presses.size(), onsets.size()) > most) {
        throw PlaybackException.tooLong();
      }
    }
    if (index == events.size() && !graces.isEmpty()) {
      playTrailing(graces, stretch);
    }
  }

  @Override
  public void visit(Note note) {
    Touch touch = marks.touchOf(note);
    Set<Integer> tiedOnward = new HashSet<>();
    for (Note.Head head : note.isTied() ? note.heads() : List.<Note.Head>of()) {
      if (note.tiedPitches().contains(head.pitch())) {
        tiedOnward.add(figuration.keys().of(note, head));
      }
    }
    long release = releaseOf(note, touch);
    List<Integer> struck = new ArrayList<>();
    for (Stroke stroke : figuration.strokes(note, touch, start, end)) {
      boolean held = stroke.end() == end && (touch.ringsOn || tiedOnward.contains(stroke.key()));
      long until = held ? Math.max(end, release) : Math.min(stroke.end(), release);
      int from = tiedFrom(stroke, touch, struck);
      if (from >= 0) {
        presses.set(from, presses.get(from).endingAt(until));
        struck.add(from);
      } else if (until > stroke.start()) {
        struck.add(presses.size());
        presses.add(
            new Press(stroke.key(), stroke.start(), until, velocityOf(note, touch, stroke)));
      }
    }
    onsets.add(new Onset(start, end, note.span(), false));
    sounding = struck;
    tiedKeys = tiedOnward;
  }

  @Override
  public void visit(Rest rest) {
    pause(rest);
  }

  @Override
  public void visit(BarRest bars) {
    pause(bars);
  }

  /** {@link PlayedSigns} has read it. */
  @Override
  public void visit(Directive directive) {}

  private void pause(Event rest) {
    onsets.add(new Onset(start, end, rest.span(), true));
    sounding = List.of();
    tiedKeys = Set.of();
  }

  private void play(Event event, long from, long to) {
    if (to > from) {
      start = from;
      end = to;
      event.accept(this);
    }
  }

  /** Graces with no note to lead to take the end of the one before. */
  private void playTrailing(List<Note> graces, Stretch.Placed stretch) {
    long beat = stretch.tickOf(graces.get(0).start());
    playGraces(graces, beat, beat);
    start = Long.MAX_VALUE;
  }

  /** Empties the list. Returns when the main note starts: late, after graces on the beat. */
  private long playGraces(List<Note> graces, long beat, long mainEnd) {
    if (graces.isEmpty()) {
      return beat;
    }
    Rhythm rhythm = graces.get(0).rhythm();
    boolean leaning = rhythm.grace() == Rhythm.Grace.APPOGGIATURA && mainEnd > beat;
    boolean onBeat =
        leaning || start >= beat || (mainEnd > beat && caesuras.contains(graces.get(0).start()));
    long room = (onBeat ? mainEnd - beat : beat - start) / 2;
    long wanted = leaning ? Ticks.of(rhythm.value().length()) : QUICK_GRACE;
    long each = Math.min(wanted, room / graces.size());
    long tick = onBeat ? beat : beat - each * graces.size();
    releaseAt(tick);
    for (Note grace : graces) {
      play(grace, tick, tick + each);
      tick += each;
    }
    graces.clear();
    return tick;
  }

  private void releaseAt(long tick) {
    for (int index : sounding) {
      Press press = presses.get(index);
      if (press.end > tick && !tiedKeys.contains(press.key)) {
        presses.set(index, press.endingAt(tick));
      }
    }
  }

  /** The index of the press that the stroke goes on with, or -1. A tremolo strikes anew. */
  private int tiedFrom(Stroke stroke, Touch touch, List<Integer> taken) {
    boolean first = stroke.start() == start || touch.arpeggio != null;
    if (first && touch.tremolo == null && (touch.arrivesTied || tiedKeys.contains(stroke.key()))) {
      for (int index : sounding) {
        Press press = presses.get(index);
        if (press.key == stroke.key() && press.end >= start && !taken.contains(index)) {
          return index;
        }
      }
    }
    return -1;
  }

  private long releaseOf(Note note, Touch touch) {
    long length = end - start;
    if (touch.ringsOn) {
      return end + Math.min(length, LONGEST_RINGING);
    }
    long gap = touch.beforeBreath ? Math.min(length / 4, LONGEST_BREATH) : 0;
    if (!note.isGrace() && caesuras.contains(note.end())) {
      gap = Math.max(gap, Ticks.of(WrittenTempo.CAESURA_GAP));
    }
    // Dots on a tremolo or an ornament are for its quick notes.
    double held = touch.tremolo == null && touch.ornament == null ? touch.held : 1;
    return start + Math.max(1, Math.min(length - gap, Math.round(length * held)));
  }

  private int velocityOf(Note note, Touch touch, Stroke stroke) {
    return stroke.start() == start || touch.arpeggio != null
        ? marks.dynamics().velocityAt(note.start(), touch.attack)
        : marks
            .dynamics()
            .velocityAt(note.start().plus(Fraction.of(stroke.start() - start, Ticks.WHOLE)), 0);
  }
}
