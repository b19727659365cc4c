package lydown.editing.transpose;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Note;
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
import lydown.work.book.Selection;

/**
 * What the compiler makes of each written pitch of one part, in one kind of output.
 *
 * @param pitches by their number among the file's written pitches
 * @param anchors for each, the number of the one that it takes its octave from, if any
 * @param key the one that the part opens in
 */
record Hearing(Map<Integer, Pitch> pitches, Map<Integer, Integer> anchors, Key key) {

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
      List<String> movements = Optional.ofNullable(place.movement()).stream().toList();
      return List.of(Selection.proof(List.of()), Selection.score()).stream()
          .map(selection -> staves(changed, selection.inMovements(movements)))
          .map(staves -> of(staves, file, new TreeMap<>(numbers)))
          .toList();
    }

    private List<Staff> staves(Work changed, Selection selection) {
      return changed.compile(selection).book().movements().stream()
          .flatMap(movement -> movement.parts().stream())
          .filter(part -> place.part() == null || part.name().equals(place.part()))
          .flatMap(part -> part.staves().stream())
          .toList();
    }
  }

  private static Hearing of(
      List<Staff> staves, SourceFile file, NavigableMap<Integer, Integer> numbers) {
    Map<Integer, Pitch> pitches = new LinkedHashMap<>();
    Map<Integer, Integer> anchors = new HashMap<>();
    for (Staff hand : staves) {
      Set<Note> cues =
          hand.voices().stream()
              .filter(voice -> voice.role() == Voice.Role.CUE)
              .flatMap(Voice::notes)
              .collect(toSet());
      int anchor = -1;
      int lastPlayed = -1;
      for (Note note : inWrittenOrder(hand, file).values()) {
        // A cue starts from the player's last note, and the player goes on as if it were not there.
        anchor = cues.contains(note) ? anchor : lastPlayed;
        List<Integer> written =
            List.copyOf(numbers.subMap(note.span().start(), note.span().end()).values());
        if (written.size() == note.heads().size()) {
          for (int head = 0; head < written.size(); head++) {
            pitches.put(written.get(head), note.pitches().get(head));
            anchors.put(written.get(head), head == 0 ? anchor : written.get(head - 1));
          }
          anchor = written.get(0);
          lastPlayed = cues.contains(note) ? lastPlayed : anchor;
        } else if (!written.isEmpty()) {
          // An @ that repeats a chord has no letter to change; it is only checked.
          pitches.put(written.get(0), note.pitches().get(0));
        }
      }
    }
    Optional<Key> key =
        staves.stream().findFirst().flatMap(it -> it.inForce(Key.class, Fraction.ZERO));
    return new Hearing(pitches, anchors, key.orElse(Key.C_MAJOR));
  }

  private static Map<Integer, Note> inWrittenOrder(Staff hand, SourceFile file) {
    Map<Integer, Note> notes = new TreeMap<>();
    hand.voices().stream()
        .flatMap(Voice::notes)
        .filter(note -> note.span().path().equals(file.path()))
        .forEach(note -> notes.putIfAbsent(note.span().start(), note));
    return notes;
  }
}
