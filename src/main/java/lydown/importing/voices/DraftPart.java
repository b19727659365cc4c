package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lydown.importing.source.Losses;
import lydown.importing.source.Notations;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceNote;
import lydown.importing.source.SourcePart;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.mark.Editorial;
import lydown.music.mark.Mark;
import lydown.music.notation.ShownAccidentals;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.work.resolve.EndingTies;

/** Turns one part's bars of one movement into staves. */
public final class DraftPart {
  private static final int MOST_MARKS = 32;

  final List<SourceBar> source;
  final BarTimes times;
  final NoteLines slurs;
  private final Bars bars;
  private final NavigableMap<Fraction, Boolean> endings = new TreeMap<>();
  private final Strands strands;
  private final TiePairs ties;
  private final List<DraftStaff> staves = new ArrayList<>();

  private DraftPart(SourcePart part, BarTimes times, List<Directive> shared) {
    this.source = times.of(part);
    this.times = times;
    bars = Bars.of(shared, times.end());
    for (Directive directive : shared) {
      if (directive.sign() instanceof Sign.Ending ending) {
        endings.put(directive.start(), ending.isFirst());
      }
    }
    strands = new Strands(source, times);
    ties = new TiePairs(strands);
    slurs = new NoteLines(strands);
    VoiceNumbers.assign(strands, part.staves());
    for (int staff = 0; staff < part.staves(); staff++) {
      staves.add(new DraftStaff(staff, times, bars, strands));
    }
  }

  /**
   * The staves, without the signs that the whole score shares.
   *
   * @param keyName gives a key the mode that the music is in
   */
  public static List<Staff> staves(
      SourcePart part,
      BarTimes times,
      List<Directive> shared,
      Instrument instrument,
      UnaryOperator<Key> keyName) {
    return new DraftPart(part, times, shared).build(part, instrument, keyName);
  }

  DraftVoice main(int staff) {
    return staves.get(Math.min(staff, staves.size() - 1)).voice(1);
  }

  Collection<DraftVoice> voices(int staff) {
    return staves.get(Math.min(staff, staves.size() - 1)).voices.values();
  }

  /** Nothing for a note that was left out. */
  Optional<DraftVoice> voiceOf(DraftNote note) {
    if (note.strand < 0 || strands.of(note).number == 0) {
      return Optional.empty();
    }
    Strand strand = strands.of(note);
    return Optional.of(staves.get(strand.staff).voice(strand.number))
        .filter(voice -> voice.holds(note));
  }

  Losses.Site site(DraftNote note) {
    return source.get(note.bar).site;
  }

  private List<Staff> build(SourcePart part, Instrument instrument, UnaryOperator<Key> keyName) {
    strands.all.stream()
        .filter(strand -> strand.number == 0 && strand.hasNotes())
        .forEach(
            strand ->
                source
                    .get(strand.bar)
                    .site
                    .lose("left out: the notes of a fifth voice on one staff"));
    List<Stanzas> words = staves.stream().map(staff -> new Stanzas(staff, this)).toList();
    ties.write(this);
    TimedMarks timed = new TimedMarks(this);
    slurs.write(this, timed);
    timed.write(strands.hidden);
    boolean beamed = strands.notes().anyMatch(note -> note.beam() != SourceNote.Beamed.NOT);
    List<Staff> built = new ArrayList<>();
    for (int index = 0; index < staves.size(); index++) {
      StaffSigning signs = new StaffSigning(part, times, index, voices(index));
      signs.write(instrument, keyName);
      WrittenBeams.write(voices(index), bars, beamed);
      List<Voice> voices = voices(index).stream().map(this::finished).toList();
      List<Lane> lanes = new ArrayList<>(words.get(index).lanes(voices));
      lanes.addAll(SymbolLanes.of(this, index, staves.size()));
      built.add(withoutNeededAccidentals(new Staff(voices, lanes), signs));
    }
    return built;
  }

  private Voice finished(DraftVoice voice) {
    for (DraftNote note : voice.notes) {
      for (SourceNote head : note.sources) {
        Notations notations = head.notations();
        if (notations.breath() != null) {
          voice.sign(note.end, notations.breath());
        }
        if (notations.strokes() >= 0
            && !note.isRest()
            && note.marks.stream().noneMatch(Mark.Tremolo.class::isInstance)) {
          tremolo(voice, note, notations);
        }
      }
      if (note.marks.stream().noneMatch(Editorial.SLUR::concerns)) {
        note.marks.remove(Editorial.SLUR);
      }
      if (note.marks.size() > MOST_MARKS) {
        site(note).lose("left out: more than " + MOST_MARKS + " marks on one note");
        note.marks.subList(MOST_MARKS, note.marks.size()).clear();
      }
    }
    TupletBrackets.write(voice, bars);
    return EndingTies.carried(voice.build(), endings);
  }

  /** The strokes count on from the note's own flags; two notes are drawn with their joint value. */
  private void tremolo(DraftVoice voice, DraftNote note, Notations notations) {
    DraftNote next = voice.after(note);
    int drawn = note.rhythm.value().log() - (notations.alternates() ? 1 : 0);
    int log =
        Math.min(NoteValue.SHORTEST - 1, Math.max(2, drawn) + Math.max(1, notations.strokes()));
    boolean pairs =
        next != null && !next.isRest() && next.rhythm.equals(note.rhythm) && !note.isGrace();
    boolean whole = note.rhythm.value().length().dividedBy(NoteValue.of(log, 0).length()).isWhole();
    if (log <= note.rhythm.value().log() || (notations.alternates() && !(pairs && whole))) {
      site(note).lose("left out: tremolos that do not fit their notes");
    } else {
      note.mark(new Mark.Tremolo(log, notations.alternates()));
    }
  }

  /** The file lists every accidental that is printed, and lydown only those that are reminders. */
  private Staff withoutNeededAccidentals(Staff staff, StaffSigning signs) {
    ShownAccidentals shown = new ShownAccidentals(staff, bars, signs::keyAt);
    List<Voice> voices = new ArrayList<>();
    for (Voice voice : staff.voices()) {
      List<Event> events = new ArrayList<>(voice.events());
      List<Pitch> held = List.of();
      for (int i = 0; i < events.size(); i++) {
        if (events.get(i) instanceof Note note) {
          List<Pitch> tied = held;
          events.set(i, note.withHeads(head -> plain(head, note, tied, shown)));
          held = note.isTied() ? note.tiedPitches() : List.of();
        }
      }
      voices.add(voice.withEvents(events));
    }
    return new Staff(voices, staff.lanes());
  }

  private static Note.Head plain(
      Note.Head head, Note note, List<Pitch> tied, ShownAccidentals shown) {
    if (head.accidental() != Note.Accidental.FORCED) {
      return head;
    }
    Note.Head plain =
        new Note.Head(
            head.pitch(), Note.Accidental.AS_NEEDED, head.shape(), head.tied(), head.heldOver());
    return tied.contains(head.pitch()) || shown.shows(note, plain) ? plain : head;
  }
}
