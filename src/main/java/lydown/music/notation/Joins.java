package lydown.music.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;

/** What joins a voice's notes to their neighbours: ties, and tremolos between two notes. */
public final class Joins {
  private final IdentityHashMap<Event, Note> following = new IdentityHashMap<>();
  private final IdentityHashMap<Event, Note> partners = new IdentityHashMap<>();
  private final IdentityHashMap<Event, Set<Integer>> leaving = new IdentityHashMap<>();
  private final IdentityHashMap<Event, Set<Integer>> arriving = new IdentityHashMap<>();

  public Joins(List<Event> events) {
    Map<Integer, Note> lastTied = new HashMap<>();
    Event before = null;
    for (Event event : events) {
      if (event instanceof Note note) {
        if (before instanceof Note earlier && earlier.end().equals(note.start())) {
          join(earlier, note);
        }
        holdOver(note, lastTied);
      }
      before = event instanceof Directive ? before : event;
    }
  }

  /** The note that comes straight after this one, with no rest between. */
  public Optional<Note> next(Event event) {
    return Optional.ofNullable(following.get(event));
  }

  /** The other note of its tremolo, whether that comes before or after it. */
  public Optional<Note> alternating(Event event) {
    return Optional.ofNullable(partners.get(event));
  }

  /** Whether a tie leads from that head to a note. */
  public boolean isTiedOnward(Note note, Pitch pitch) {
    return leaving.getOrDefault(note, Set.of()).contains(pitch.midi());
  }

  /** Whether a tie, or half of one, leads to that head. */
  public boolean isTiedBack(Note note, Pitch pitch) {
    return note.marks().contains(Mark.Link.TIE_ARRIVING)
        || arriving.getOrDefault(note, Set.of()).contains(pitch.midi());
  }

  private void join(Note earlier, Note later) {
    following.put(earlier, later);
    if (!partners.containsKey(earlier) && earlier.alternatesWith(later)) {
      partners.put(earlier, later);
      partners.put(later, earlier);
    }
    for (Pitch tied : earlier.tiedPitches()) {
      if (later.heads().stream().anyMatch(head -> head.pitch().midi() == tied.midi())) {
        tie(earlier, later, tied.midi());
      }
    }
  }

  /** The first ending need not take up a tie that reaches a later one. */
  private void holdOver(Note note, Map<Integer, Note> lastTied) {
    for (Note.Head head : note.heads()) {
      Note origin = lastTied.get(head.pitch().midi());
      if (head.heldOver()) {
        arriving.computeIfAbsent(note, key -> new HashSet<>()).add(head.pitch().midi());
        if (origin != null) {
          tie(origin, note, head.pitch().midi());
        }
      }
    }
    note.tiedPitches().forEach(pitch -> lastTied.put(pitch.midi(), note));
  }

  private void tie(Note from, Note to, int key) {
    leaving.computeIfAbsent(from, note -> new HashSet<>()).add(key);
    arriving.computeIfAbsent(to, note -> new HashSet<>()).add(key);
  }
}
