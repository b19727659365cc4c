package lydown.editing.notes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/** What the compiler makes of one part's text, before any {@code transpose} setting. */
final class HeardPart {
  private final NoteText text;
  private final Map<Integer, List<Event>> events = new HashMap<>();
  private final NavigableMap<Fraction, Key> keys = new TreeMap<>();
  private final NavigableMap<Fraction, Transposition> instruments = new TreeMap<>();

  HeardPart(NoteText text, List<Staff> part, List<Voice> globalMusic) {
    this.text = text;
    Stream.concat(globalMusic.stream(), part.stream().flatMap(Staff::playedVoices))
        .flatMap(Voice::directives)
        .filter(directive -> directive.sign() instanceof Key)
        .forEach(directive -> keys.put(directive.start(), (Key) directive.sign()));
    for (Staff staff : part) {
      instruments.putAll(staff.signs(Transposition.class));
      staff.voices().stream()
          .flatMap(voice -> voice.events().stream())
          .filter(
              event ->
                  !(event instanceof Directive) && event.span().path().equals(text.file().path()))
          .forEach(
              event ->
                  events
                      .computeIfAbsent(event.span().start(), start -> new ArrayList<>())
                      .add(event));
    }
  }

  /** A macro makes several of one. There are none for a number that is not of this part. */
  List<Event> events(int number) {
    return number < 0 || number >= text.count()
        ? List.of()
        : events.getOrDefault(text.get(number).span().start(), List.of());
  }

  List<Note> notes(int number) {
    return events(number).stream().filter(Note.class::isInstance).map(Note.class::cast).toList();
  }

  /** None for a rest. */
  List<Pitch> pitches(int number) {
    return notes(number).stream().findFirst().map(Note::pitches).orElse(List.of());
  }

  Key keyAt(int number) {
    return Optional.ofNullable(keys.floorEntry(events(number).get(0).start()))
        .map(Map.Entry::getValue)
        .orElse(Key.C_MAJOR);
  }

  /** From the pitches here to those that the player reads. */
  Interval toRead(int number) {
    return events(number).stream()
        .findFirst()
        .map(event -> instruments.floorEntry(event.start()))
        .map(it -> it.getValue().respelledFor(keyAt(number)).ofStaff().reversed())
        .orElse(Interval.UNISON);
  }

  /** This note, and those before and after that ties make one with it. */
  List<Integer> tiedWith(int number) {
    int first = number;
    while (isTiedOn(first - 1)) {
      first--;
    }
    int last = number;
    while (isTiedOn(last)) {
      last++;
    }
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  private boolean isTiedOn(int number) {
    List<Note> notes = notes(number);
    return !notes.isEmpty()
        && notes.get(notes.size() - 1).marks().contains(Mark.Link.TIE)
        && pitches(number).equals(pitches(number + 1));
  }
}
