package lydown.work.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.time.Fraction;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.resolve.ResolvedPart;

/** Lays one part's words under the notes of another, which may move differently. */
final class SharedWords {
  private SharedWords() {}

  /** The singer keeps the stanzas that it has itself. A warning goes to the given place. */
  static ResolvedPart added(ResolvedPart singer, ResolvedPart source, Span place) {
    Staff staff = singer.staves().get(0);
    Staff from = source.staves().get(0);
    List<Note> notes = singable(staff.voices().get(0));
    List<Note> sourceNotes = singable(from.voices().get(0));
    List<Lane> lanes = new ArrayList<>(staff.lanes());
    List<Diagnostic> diagnostics = new ArrayList<>(singer.diagnostics());
    for (Lyrics stanza : from.lyrics()) {
      if (stanza.voice() != 1
          || notes.isEmpty()
          || staff.lyrics().stream()
              .anyMatch(own -> own.voice() == 1 && own.stanza() == stanza.stanza())) {
        continue;
      }
      if (stanza.syllables().size() > notes.size()) {
        diagnostics.add(
            Diagnostic.warning(
                place,
                "these words have more syllables than this part has notes (ties, slurs and a singer's beams hold a syllable)"));
      }
      lanes.add(new Lyrics(1, stanza.stanza(), laid(stanza.syllables(), sourceNotes, notes)));
    }
    lanes.sort(
        Comparator.comparingInt(
            lane -> lane instanceof Lyrics words ? words.stanza() : Integer.MAX_VALUE));
    List<Staff> staves = new ArrayList<>(singer.staves());
    staves.set(0, new Staff(staff.voices(), lanes));
    return new ResolvedPart(
        List.copyOf(staves),
        singer.quotes(),
        singer.cueWishes(),
        List.copyOf(diagnostics),
        singer.waitsForEnd());
  }

  private static List<Note> singable(Voice voice) {
    return voice.syllabicNotes().stream().filter(note -> !note.isHeldOver()).toList();
  }

  private static List<Lyrics.Syllable> laid(
      List<Lyrics.Syllable> syllables, List<Note> sourceNotes, List<Note> notes) {
    List<Integer> slots = slots(syllables, starts(sourceNotes), starts(notes));
    List<Lyrics.Syllable> laid = new ArrayList<>();
    for (int at = 0; at < slots.size(); at++) {
      Lyrics.Syllable syllable = syllables.get(at);
      int next = at + 1 < slots.size() ? slots.get(at + 1) : slots.get(at) + 1 + syllable.holds();
      laid.add(
          new Lyrics.Syllable(
              notes.get(slots.get(at)).start(),
              syllable.text(),
              syllable.hyphen(),
              syllable.extender(),
              next - slots.get(at) - 1,
              syllable.label(),
              syllable.span()));
    }
    return laid;
  }

  /**
   * Each syllable's note. With as many notes as the source, or as syllables, they go in order,
   * which suits a later entry; otherwise each takes the note nearest to when the source sings it.
   */
  private static List<Integer> slots(
      List<Lyrics.Syllable> syllables, List<Fraction> source, List<Fraction> own) {
    boolean together =
        syllables.stream()
            .allMatch(syllable -> Collections.binarySearch(own, syllable.start()) >= 0);
    List<Integer> slots = new ArrayList<>();
    for (int at = 0; at < Math.min(syllables.size(), own.size()); at++) {
      Fraction time = syllables.get(at).start();
      if (!together && own.size() <= syllables.size()) {
        slots.add(at);
      } else if (!together && own.size() == source.size()) {
        slots.add(Collections.binarySearch(source, time));
      } else {
        int earliest = at == 0 ? 0 : slots.get(at - 1) + 1;
        slots.add(
            Math.max(earliest, Math.min(own.size() - syllables.size() + at, nearest(own, time))));
      }
    }
    return slots;
  }

  private static int nearest(List<Fraction> starts, Fraction time) {
    int found = Collections.binarySearch(starts, time);
    int later = Math.min(starts.size() - 1, found >= 0 ? found : -found - 1);
    return later > 0 && time.minus(starts.get(later - 1)).isBefore(starts.get(later).minus(time))
        ? later - 1
        : later;
  }

  private static List<Fraction> starts(List<Note> notes) {
    return notes.stream().map(Note::start).toList();
  }
}
