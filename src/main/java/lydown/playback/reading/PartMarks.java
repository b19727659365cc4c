package lydown.playback.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;
import lydown.music.mark.StyledText;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.Joins;
import lydown.music.notation.TimedMark;
import lydown.music.time.Fraction;
import lydown.playback.tempo.TempoCurve;

/** Reads a part's marks, and those of global music, for what they do to the sound. */
public final class PartMarks implements Mark.Visitor {
  private static final int ACCENT = 20;
  private static final Ornament.Kind TRILL = Ornament.of("trill", Mark.Placement.AUTO).kind();

  private final Part part;
  private final TempoCurve tempo;
  private final IdentityHashMap<Event, Touch> touches = new IdentityHashMap<>();
  private final NavigableMap<Fraction, Integer> levels = new TreeMap<>();
  private final List<DrawnLine> swells = new ArrayList<>();
  private final Set<Fraction> caesuras = new HashSet<>();
  private final List<DrawnLine> pedals;
  private final Dynamics dynamics;

  /** The notes that the voice being read speaks of: all the staff's, if it is global music. */
  private List<Note> notes = List.of();

  private Joins joins = new Joins(List.of());
  private Fraction now = Fraction.ZERO;
  private List<Note> marked = List.of();

  /** Tells the curve what the part says about the speed. */
  public PartMarks(Part part, TempoCurve tempo) {
    this.part = part;
    this.tempo = tempo;
    for (Staff staff : part.staves()) {
      staff.voices().stream()
          .filter(voice -> voice.role() != Voice.Role.CUE)
          .forEach(voice -> read(voice, staff));
    }
    pedals = DrawnLine.pedalsOf(part);
    dynamics = new Dynamics(levels, swells, pedals, part.end());
  }

  public Part part() {
    return part;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public List<DrawnLine> pedals() {
    return pedals;
  }

  public Set<Fraction> caesuras() {
    return caesuras;
  }

  Touch touchOf(Note note) {
    return Objects.requireNonNullElseGet(touches.get(note), Touch::new);
  }

  private void read(Voice voice, Staff staff) {
    boolean global = voice.role() == Voice.Role.SHARED;
    notes =
        (global ? staff.playedVoices() : Stream.of(voice))
            .flatMap(Voice::notes)
            .filter(note -> !note.isGrace())
            .toList();
    joins = new Joins(voice.events());
    PlayedSigns signs = new PlayedSigns(voice, tempo);
    caesuras.addAll(signs.caesuras());
    if (!signs.breaths().isEmpty()) {
      notes.stream()
          .filter(note -> signs.breaths().contains(note.end()))
          .forEach(note -> touch(note).beforeBreath = true);
    }
    List<TimedMark> marks = TimedMark.in(voice.events());
    Map<Fraction, List<Note>> byStart =
        global && !marks.isEmpty()
            ? notes.stream().collect(Collectors.groupingBy(Note::start))
            : Map.of();
    for (TimedMark timed : marks) {
      now = timed.time();
      marked =
          timed.event() instanceof Note note ? List.of(note) : byStart.getOrDefault(now, List.of());
      timed.mark().accept(this);
    }
    DrawnLine.in(voice.events()).forEach(this::read);
  }

  private void read(DrawnLine line) {
    String words = line.start().words();
    if (!words.isEmpty()) {
      tempo.addWords(line.from(), words, line.end() == null ? null : line.to(line.from()));
    }
    Runnable reading =
        switch (line.kind()) {
          case SWELL -> () -> swells.add(line);
          case TRILL -> () -> trill(line.from(), line.to(part.end()));
          // The pedals are the whole part's.
          case SUSTAIN, SOSTENUTO, UNA_CORDA, SLUR, PHRASING_SLUR, BEAM, TEXT, BRACKET -> () -> {};
        };
    reading.run();
  }

  private void trill(Fraction from, Fraction to) {
    for (Note note : notes) {
      if (note.start().isBefore(to) && note.end().isAfter(from)) {
        touch(note).ornament = new Touch.Embellishment(TRILL, from, to);
      }
    }
  }

  @Override
  public void visit(Mark.Link link) {
    for (Note note : marked) {
      switch (link) {
        case TIE_LEAVING -> touch(note).ringsOn = true;
        case TIE_ARRIVING -> touch(note).arrivesTied = true;
        case GLISSANDO -> touch(note).slidesTo = joins.next(note).orElse(null);
        // The note tells its tied pitches.
        case TIE, NO_BEAM -> {}
      }
    }
  }

  @Override
  public void visit(Articulation articulation) {
    for (Note note : marked) {
      Touch touch = touch(note);
      touch.held = Math.min(touch.held, articulation.kind().held());
      touch.attack = Math.max(touch.attack, articulation.kind().accented() ? ACCENT : 0);
    }
  }

  /** A trill goes on through ties. */
  @Override
  public void visit(Ornament ornament) {
    for (Note first : marked) {
      Note note = first;
      while (note != null) {
        touch(note).ornament = new Touch.Embellishment(ornament.kind(), now, note.end());
        note = ornament.kind().goesOn() && note.isTied() ? joins.next(note).orElse(null) : null;
      }
    }
  }

  @Override
  public void visit(Dynamic dynamic) {
    if (dynamic.kind().velocity() > 0) {
      levels.put(now, dynamic.kind().velocity());
    }
    marked.stream()
        .filter(note -> note.start().equals(now))
        .map(this::touch)
        .forEach(touch -> touch.attack = Math.max(touch.attack, dynamic.kind().attack()));
  }

  @Override
  public void visit(Mark.Arpeggio arpeggio) {
    marked.forEach(note -> touch(note).arpeggio = arpeggio);
  }

  @Override
  public void visit(Mark.Tremolo tremolo) {
    for (Note note : marked) {
      Note other = joins.alternating(note).orElse(note);
      // The page shows no tremolo of global music.
      if (note.tremolo().isPresent() && !other.start().isBefore(note.start())) {
        touch(note).tremolo = new Touch.Repetition(tremolo.log(), note, other);
        touch(other).tremolo = touch(note).tremolo;
      }
    }
  }

  @Override
  public void visit(Mark.Text text) {
    tempo.addWords(
        now,
        text.text().runs().stream().map(StyledText.Run::text).collect(Collectors.joining()),
        null);
  }

  @Override
  public void visit(Mark.Markup markup) {
    tempo.addWords(now, markup.words(), null);
  }

  /** It holds all parts, so {@link lydown.playback.route.Fermatas} finds it. */
  @Override
  public void visit(Mark.Fermata fermata) {}

  // A line is read as a whole, and a timed mark is never delayed.

  @Override
  public void visit(LineStart start) {}

  @Override
  public void visit(LineEnd end) {}

  @Override
  public void visit(Mark.Delayed delayed) {}

  // These have no sound.

  @Override
  public void visit(Mark.Fingering fingering) {}

  @Override
  public void visit(Mark.Foreign foreign) {}

  @Override
  public void visit(Editorial editorial) {}

  @Override
  public void visit(Remark remark) {}

  private Touch touch(Note note) {
    return touches.computeIfAbsent(note, key -> new Touch());
  }
}
