package lydown.editing.transpose;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.syntax.Grammar;
import lydown.text.SourceFile;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.settings.Scope;

/**
 * What the compiler makes of each written pitch of one part, in one kind of output.
 *
 * @param pitches by their number among the file's written pitches
 * @param anchors for each, the number of the one that it takes its octave from, if any
 * @param rests the numbers of those that only give a rest its height
 * @param key the one that the part opens in
 */
record Hearing(
    Map<Integer, Pitch> pitches, Map<Integer, Integer> anchors, Set<Integer> rests, Key key) {

  /** Compiles a work with other texts in place of one of its files. */
  static final class Listener {
    private final WorkLoader loader = new WorkLoader();
    private final Work work;
    private final Place place;

    Listener(Work work, Place place) {
      this.work = work;
      this.place = place;
    }

    /** As a part and in the score, since each may have notes that the other leaves out. */
    List<Hearing> hear(SourceFile file) {
      Map<Path, String> texts = new HashMap<>();
      work.files().forEach(it -> texts.put(it.path(), it.text()));
      texts.put(file.path(), file.text());
      Work changed = loader.load(work.root(), texts);
      Map<Integer, Integer> numbers = new HashMap<>();
      TypedPitch.in(Grammar.parse(file))
          .forEach(it -> numbers.put(it.span().start(), numbers.size()));
      return Stream.of(Scope.Output.PART, Scope.Output.SCORE)
          .map(output -> of(changed.ownMusic(place, output), file, new TreeMap<>(numbers)))
          .toList();
    }
  }

  private static Hearing of(
      List<Staff> staves, SourceFile file, NavigableMap<Integer, Integer> numbers) {
    Map<Integer, Pitch> pitches = new LinkedHashMap<>();
    Map<Integer, Integer> anchors = new HashMap<>();
    Set<Integer> rests = new HashSet<>();
    for (Staff hand : staves) {
      Set<Event> cues =
          hand.voices().stream()
              .filter(voice -> voice.role() == Voice.Role.CUE)
              .flatMap(voice -> voice.events().stream())
              .collect(toSet());
      int anchor = -1;
      int lastPlayed = -1;
      for (Event note : inWrittenOrder(hand, file).values()) {
        // A cue starts from the player's last note, and the player goes on as if it were not there.
        anchor = cues.contains(note) ? anchor : lastPlayed;
        List<Integer> written =
            List.copyOf(numbers.subMap(note.span().start(), note.span().end()).values());
        List<Pitch> heard = pitchesOf(note);
        if (note instanceof Rest) {
          rests.addAll(written);
        }
        if (written.size() >= heard.size()) {
          for (int head = 0; head < heard.size(); head++) {
            pitches.put(written.get(head), heard.get(head));
            anchors.put(written.get(head), head == 0 ? anchor : written.get(head - 1));
          }
          anchor = written.get(0);
          lastPlayed = cues.contains(note) ? lastPlayed : anchor;
        } else if (!written.isEmpty()) {
          // An @ that repeats a chord has no letter to change; it is only checked.
          pitches.put(written.get(0), heard.get(0));
        }
      }
    }
    Optional<Key> key =
        staves.stream().findFirst().flatMap(it -> it.inForce(Key.class, Fraction.ZERO));
    return new Hearing(pitches, anchors, rests, key.orElse(Key.C_MAJOR));
  }

  /** A placed rest is typed as a note, and the next note takes its octave from it. */
  private static List<Pitch> pitchesOf(Event event) {
    if (event instanceof Rest rest) {
      return Stream.ofNullable(rest.height()).toList();
    }
    return event instanceof Note note ? note.pitches() : List.of();
  }

  private static Map<Integer, Event> inWrittenOrder(Staff hand, SourceFile file) {
    Map<Integer, Event> notes = new TreeMap<>();
    hand.voices().stream()
        .flatMap(voice -> voice.events().stream())
        .filter(event -> !pitchesOf(event).isEmpty() && event.span().path().equals(file.path()))
        .forEach(note -> notes.putIfAbsent(note.span().start(), note));
    return notes;
  }

  /** Whether the two are the same for that written pitch: to the ear, or for a rest to the eye. */
  boolean agree(int number, Pitch one, Pitch other) {
    return rests.contains(number)
        ? one.staffPosition() == other.staffPosition()
        : one.midi() == other.midi();
  }
}
