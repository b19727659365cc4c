package lydown.editing.notes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.text.SourceFile;

/** Writes the keys of a keyboard at a caret. They are MIDI numbers, as {@link Tuning#own} gives. */
public final class KeyEntry {
  private static final String NO_ROOM = "A note cannot stand at the caret.";

  private final NoteSource source;
  private final NoteText text;
  private final int caret;

  public KeyEntry(NoteSource source, SourceFile file, int caret) throws NoteRefusal {
    this.source = source;
    this.text = new NoteText(file);
    this.caret = caret;
    text.requireSoundLineAt(caret);
  }

  /** A new note or chord. It has no duration of its own, so it takes that or the macro in force. */
  public NoteEdit insert(List<Integer> keys) throws NoteRefusal {
    int next = text.passedBy(caret);
    int number = next < text.count() && text.get(next).span().start() < caret ? next + 1 : next;
    int offset = number == 0 ? caret : Math.max(caret, text.endOfMarks(number - 1, false));
    NoteText draft = text.edited(List.of(text.inserting(offset, "c")));
    if (draft.count() != text.count() + 1
        || draft.items().size() != text.items().size() + 1
        || draft.faults() > text.faults()) {
      throw new NoteRefusal(NO_ROOM);
    }
    Path path = text.file().path();
    PartDraft part =
        new PartDraft(
            source,
            text,
            source.with(draft.file()).placeOf(path, draft.get(number).span().start()));
    List<Pitch> pitches = spelled(keys, part.hearingOf(number, draft).keyAt(number));
    NoteText done =
        part.settled(draft, Map.of(number, pitches), old -> old < number ? old : old + 1);
    return new NoteEdit(done.file().text(), done.get(number).span().end(), pitches);
  }

  /** Other pitches for the next note and for those tied to it. Rests are passed over. */
  public NoteEdit replace(List<Integer> keys) throws NoteRefusal {
    PartDraft part = PartDraft.at(source, text, caret);
    int number =
        IntStream.range(text.passedBy(caret), text.count())
            .filter(part::isNote)
            .findFirst()
            .orElseThrow(() -> new NoteRefusal("This part has no more notes after the caret."));
    HeardPart heard = part.hearingOf(number);
    List<Pitch> pitches = spelled(keys, heard.keyAt(number));
    List<Integer> tied = heard.tiedWith(number);
    NoteText done =
        part.settled(
            text, tied.stream().collect(Collectors.toMap(it -> it, it -> pitches)), same -> same);
    return new NoteEdit(
        done.file().text(), done.endOfMarks(tied.get(tied.size() - 1), true), pitches);
  }

  /** From the bottom up. C major has E flat to G sharp, and A minor D sharp in place of E flat. */
  private static List<Pitch> spelled(List<Integer> keys, Key key) {
    int flattest = Math.min(key.fifths() - (key.minor() ? 2 : 3), 8);
    return keys.stream()
        .sorted()
        .map(
            midi -> {
              int fifths = flattest + Math.floorMod(7 * midi - flattest, 12);
              Pitch name = new Key(fifths, false).tonic();
              return new Pitch(
                  name.octave() + (midi - name.midi()) / 12, name.step(), name.alteration());
            })
        .toList();
  }
}
