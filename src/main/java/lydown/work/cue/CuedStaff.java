package lydown.work.cue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.DrumKit;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.lane.Lyrics.Syllable;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Puts one cue on a reader's top staff, over rests that still count the bars. */
final class CuedStaff {
  private static final int QUOTES = 2;

  private final Part reader;
  private final Staff staff;
  private final Bar lastBar;
  private final Fraction from;
  private final Fraction to;
  private final Span place;

  /** A click on the cue leads to {@code place}. */
  CuedStaff(Part reader, Bars bars, Fraction from, Fraction to, Span place) {
    this.lastBar = bars.at(to);
    this.reader = reader;
    this.staff = reader.staves().get(0);
    this.from = from;
    this.to = to;
    this.place = place;
  }

  /** The source is at its sounding pitch, and has a note between the two times. */
  Part with(Part source, @Nullable StyledText label) {
    Voice line = Prominence.lineOf(source);
    CuePitch pitch = CuePitch.of(source, Prominence.notesWithin(source, from, to), reader, from);
    boolean rhythmOnly = reader.instrument().kit() != null;
    List<Syllable> words = wordsOf(source);
    boolean above = rhythmOnly || pitch.high();
    String title =
        source.title().replaceFirst(" in \\S+$", "") + (rhythmOnly ? "" : pitch.octaveWords());
    CueNotes.Look look =
        new CueNotes.Look(
            Objects.requireNonNullElse(label, StyledText.plain(title)),
            Mark.Placement.ABOVE,
            above,
            rhythmOnly ? null : pitch.clef());
    List<Event> notes = new ArrayList<>();
    notes.add(
        new Directive(
            from, last(line, Sign.Beaming.class, from).orElse(new Sign.Beaming(false)), place));
    CueNotes.of(line.transposed(pitch.interval()), from, to, look, place)
        .forEach(event -> notes.add(placed(event)));
    Voice cue = new Voice(Voice.Role.CUE, QUOTES, notes);

    List<Voice> voices = new ArrayList<>(staff.voices());
    voices.set(0, makingRoom(voices.get(0), above));
    voices.replaceAll(voice -> voice.role() == Voice.Role.PLAYED ? restating(voice, cue) : voice);
    merge(cue, voices);
    List<Staff> staves = new ArrayList<>(reader.staves());
    staves.set(0, new Staff(voices, withWords(sungTo(cue, words))));
    return reader.withStaves(staves);
  }

  /** A drummer gets the rhythm alone, in the space above the staff. */
  private Event placed(Event event) {
    DrumKit kit = reader.instrument().kit();
    if (event instanceof Note note) {
      List<Note.Head> heads =
          kit == null
              ? note.heads()
              : List.of(
                  new Note.Head(
                      Pitch.atPosition(kit.middleLine().staffPosition() + kit.lines(), 0),
                      Note.Accidental.AS_NEEDED));
      return new Note(note.start(), note.rhythm(), heads, note.marks(), place);
    }
    return event instanceof Rest rest
        ? new Rest(rest.start(), rest.rhythm(), rest.visible(), rest.marks(), place)
        : event;
  }

  /** An accidental in the cue does not hold for the player's own notes in the same bar. */
  private Voice restating(Voice voice, Voice cue) {
    Key key = staff.inForce(Key.class, to).orElse(Key.C_MAJOR);
    Set<Pitch> altered = new HashSet<>();
    cue.notes()
        .filter(note -> !note.start().isBefore(lastBar.start()))
        .flatMap(note -> note.pitches().stream())
        .filter(pitch -> pitch.alteration() != key.alterationOf(pitch.step()))
        .forEach(altered::add);
    List<Event> events = new ArrayList<>();
    for (Event event : voice.events()) {
      if (event instanceof Note note && note.start().isWithin(to, lastBar.end())) {
        List<Note.Head> heads = new ArrayList<>();
        for (Note.Head head : note.heads()) {
          boolean lost =
              altered.remove(head.pitch()) && head.accidental() == Note.Accidental.AS_NEEDED;
          heads.add(lost ? head.withAccidental(Note.Accidental.FORCED) : head);
        }
        events.add(new Note(note.start(), note.rhythm(), heads, note.marks(), note.span()));
      } else {
        events.add(event);
      }
    }
    return voice.withEvents(events);
  }

  private static void merge(Voice cue, List<Voice> voices) {
    List<Event> events = new ArrayList<>(cue.events());
    for (Voice other : List.copyOf(voices)) {
      if (other.role() == Voice.Role.CUE && other.number() == QUOTES) {
        events.addAll(0, other.events());
        voices.remove(other);
      }
    }
    events.sort(Comparator.comparing(Event::start));
    voices.add(cue.withEvents(events));
  }

  private Voice makingRoom(Voice voice, boolean cueIsAbove) {
    List<Event> events = new ArrayList<>();
    voice.events().forEach(event -> events.addAll(split(event)));
    Sign usual = last(voice, Sign.Stems.class, from).orElse(new Sign.Stems(0));
    events.add(
        countBefore(events, event -> !event.start().isBefore(to)), new Directive(to, usual, place));
    events.add(
        countBefore(events, event -> event.end().isAfter(from)),
        new Directive(from, new Sign.Stems(cueIsAbove ? 2 : 1), place));
    return voice.withEvents(events);
  }

  private static int countBefore(List<Event> events, Predicate<Event> later) {
    return (int) events.stream().takeWhile(later.negate()).count();
  }

  /** The long rest ends where the cue begins. */
  private List<Event> split(Event event) {
    if (event instanceof BarRest bars && bars.start().isBefore(from) && bars.end().isAfter(from)) {
      Fraction count = from.minus(bars.start()).dividedBy(bars.barLength());
      if (count.isWhole()) {
        int before = (int) count.floor();
        return List.of(
            new BarRest(
                bars.start(), bars.barLength(), before, bars.visible(), bars.marks(), bars.span()),
            new BarRest(
                from,
                bars.barLength(),
                bars.count() - before,
                bars.visible(),
                List.of(),
                bars.span()));
      }
    }
    return List.of(event);
  }

  /** A word that began earlier shows it by a hyphen. */
  private List<Syllable> wordsOf(Part source) {
    for (Lyrics stanza : source.staves().get(0).lyrics()) {
      List<Syllable> within = new ArrayList<>();
      boolean begun = false;
      for (Syllable each : stanza.syllables()) {
        if (each.start().isWithin(from, to)) {
          String text = (begun && within.isEmpty() ? "-" : "") + each.text();
          within.add(new Syllable(each.start(), text, each.hyphen(), false, 0, "", place));
        }
        begun = each.hyphen();
      }
      if (stanza.voice() == 1 && !within.isEmpty()) {
        return within;
      }
    }
    return List.of();
  }

  /** No hyphen or line may lead on to the next cue. */
  private List<Syllable> sungTo(Voice cue, List<Syllable> words) {
    Set<Fraction> starts =
        cue.syllabicNotes().stream().map(Note::start).collect(Collectors.toSet());
    List<Syllable> sung = words.stream().filter(each -> starts.contains(each.start())).toList();
    List<Syllable> own = new ArrayList<>();
    for (Syllable each : sung) {
      boolean last = own.size() == sung.size() - 1;
      String text = each.text() + (last && each.hyphen() ? "-" : "");
      own.add(new Syllable(each.start(), text, each.hyphen() && !last, false, 0, "", place));
    }
    return own;
  }

  private List<Lane> withWords(List<Syllable> words) {
    List<Lane> lanes = new ArrayList<>(staff.lanes());
    List<Syllable> all = new ArrayList<>();
    for (Lyrics earlier : staff.lyrics()) {
      if (earlier.isOfCues()) {
        all.addAll(earlier.syllables());
        lanes.remove(earlier);
      }
    }
    all.addAll(words);
    lanes.add(new Lyrics(Lyrics.OF_CUES, 1, List.copyOf(all)));
    return lanes;
  }

  private static <S extends Sign> Optional<S> last(Voice voice, Class<S> kind, Fraction time) {
    return new Staff(List.of(voice), List.of()).inForce(kind, time);
  }
}
