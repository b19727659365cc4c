package lydown.preview.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.lane.Lyrics.Syllable;
import lydown.music.mark.Mark;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/**
 * Gives a part's excerpt what it lacks to look like the middle of the whole. The times are the
 * whole movement's: the excerpt begins at {@code origin}, and is wanted between the other two.
 */
record Edges(Fraction origin, Fraction from, Fraction to, boolean hasTail) {
  private static final Rhythm BRIEF = Rhythm.of(NoteValue.lasting(Fraction.of(1, 16)));

  Part restore(Part whole, Part cut) {
    List<Staff> staves = new ArrayList<>();
    for (int index = 0; index < cut.staves().size(); index++) {
      Staff staff = cut.staves().get(index);
      for (Lyrics line : whole.staves().get(index).lyrics()) {
        staff = withWordsAcross(staff, line);
      }
      staves.add(staff);
    }
    if (whole
        .playedVoices()
        .limit(1)
        .flatMap(Voice::notes)
        .anyMatch(it -> it.start().isBefore(origin))) {
      staves.set(0, alreadyNamed(staves.get(0)));
    }
    return new Part(whole.name(), whole.title(), whole.instrument(), staves, whole.layout());
  }

  /** Or else its name would be put over its first note here. */
  private static Staff alreadyNamed(Staff staff) {
    Voice main = staff.voices().get(0);
    List<Event> events = new ArrayList<>(main.events());
    events.add(
        0, new Directive(Fraction.ZERO, new Sign.PartName("", Mark.Alignment.LEFT), Span.NOWHERE));
    return withVoice(staff, main, events);
  }

  /** A hyphen or an extender is drawn only if the syllables at both its ends are there. */
  private Staff withWordsAcross(Staff staff, Lyrics whole) {
    Voice voice =
        staff.playedVoices().filter(it -> it.number() == whole.voice()).findFirst().orElse(null);
    List<Note> notes = voice == null ? List.of() : voice.syllabicNotes();
    if (voice == null || notes.isEmpty()) {
      return staff;
    }
    Optional<Lyrics> own =
        staff.lyrics().stream()
            .filter(it -> it.voice() == whole.voice() && it.stanza() == whole.stanza())
            .findFirst();
    List<Syllable> syllables = new ArrayList<>(own.map(Lyrics::syllables).orElse(List.of()));
    Fraction opening = notes.get(0).start();
    lastBefore(whole, from)
        .filter(it -> it.start().isBefore(origin) && (it.hyphen() || it.extender()))
        .filter(it -> opening.isBefore(from.minus(origin)))
        .ifPresent(it -> syllables.add(0, it.at(opening)));
    Staff newer = staff;
    Syllable last = syllables.isEmpty() ? null : syllables.get(syllables.size() - 1);
    if (hasTail && last != null && last.hyphen() && last.start().isBefore(to.minus(origin))) {
      Note sequel = new Note(voice.end(), BRIEF, notes.get(0).heads(), List.of(), Span.NOWHERE);
      List<Event> events = new ArrayList<>(voice.events());
      events.add(sequel);
      newer = withVoice(staff, voice, events);
      syllables.add(last.at(sequel.start()));
    }
    List<Lane> lanes = new ArrayList<>(staff.lanes());
    Lyrics line = new Lyrics(whole.voice(), whole.stanza(), syllables);
    own.ifPresentOrElse(it -> lanes.set(lanes.indexOf(it), line), () -> lanes.add(line));
    return new Staff(newer.voices(), lanes);
  }

  private static Optional<Syllable> lastBefore(Lyrics line, Fraction time) {
    return line.syllables().stream().filter(it -> it.start().isBefore(time)).reduce((a, b) -> b);
  }

  private static Staff withVoice(Staff staff, Voice voice, List<Event> events) {
    return new Staff(
        staff.voices().stream()
            .map(it -> it.equals(voice) ? voice.withEvents(events) : it)
            .toList(),
        staff.lanes());
  }
}
