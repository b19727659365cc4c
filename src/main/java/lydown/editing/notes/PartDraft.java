package lydown.editing.notes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lydown.editing.notes.Repitching.Wanted;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.time.Rhythm;
import lydown.syntax.Item;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.settings.Scope;

/** The part at a place in a file, as it is, and as the compiler would hear it after an edit. */
final class PartDraft {
  private final NoteSource source;
  private final NoteText text;
  private final Place place;
  private final List<Scope.Output> outputs;
  private final List<HeardPart> before;

  PartDraft(NoteSource source, NoteText text, Place place) {
    this.source = source;
    this.text = text;
    this.place = place;
    this.outputs =
        source.with(text.file()).dependsOnOutput(text.file().path())
            ? List.of(Scope.Output.PART, Scope.Output.SCORE)
            : List.of(Scope.Output.PART);
    this.before = hear(text);
  }

  static PartDraft at(NoteSource source, NoteText text, int offset) {
    return new PartDraft(
        source, text, source.with(text.file()).placeOf(text.file().path(), offset));
  }

  boolean holds(int number) {
    return before.stream().anyMatch(it -> !it.events(number).isEmpty());
  }

  boolean isNote(int number) {
    return before.stream().anyMatch(it -> !it.notes(number).isEmpty());
  }

  /** The hearing that has this note or rest. */
  HeardPart hearingOf(int number) throws NoteRefusal {
    return hearingOf(number, before);
  }

  HeardPart hearingOf(int number, NoteText draft) throws NoteRefusal {
    return hearingOf(number, hear(draft));
  }

  /**
   * Gives the draft these pitches, and all other notes the ones that they had.
   *
   * @param renumbering from a note's number in the present text to that in the draft
   */
  NoteText settled(NoteText draft, Map<Integer, List<Pitch>> changed, IntUnaryOperator renumbering)
      throws NoteRefusal {
    if (!changed.isEmpty() && source.work().instrumentAt(place).map(Instrument::kit).isPresent()) {
      throw new NoteRefusal("This instrument has no pitches, so type its letters.");
    }
    List<HeardPart> drafted = hear(draft);
    List<Map<Integer, Wanted>> wanted = new ArrayList<>();
    for (int kind = 0; kind < before.size(); kind++) {
      Map<Integer, Wanted> notes = new HashMap<>();
      for (int number = 0; number < text.count(); number++) {
        List<Pitch> pitches = before.get(kind).pitches(number);
        if (!pitches.isEmpty()) {
          // An edit can push a letter past a change of key, whose accidental it then should take.
          notes.put(
              renumbering.applyAsInt(number),
              new Wanted(
                  pitches, text.get(number) instanceof Item.SamePitch && !changed.isEmpty()));
        }
      }
      for (Map.Entry<Integer, List<Pitch>> note : changed.entrySet()) {
        if (!drafted.get(kind).events(note.getKey()).isEmpty()) {
          notes.put(note.getKey(), new Wanted(note.getValue(), true));
        }
      }
      wanted.add(notes);
    }
    return Repitching.settled(
        draft, wanted, version -> version.equals(draft) ? drafted : hear(version));
  }

  /** Whether all but this note have the rhythms in the draft that they have now. */
  boolean keepsRhythms(NoteText draft, int except) {
    List<HeardPart> after = hear(draft);
    return IntStream.range(0, before.size())
        .allMatch(
            kind ->
                IntStream.range(0, text.count())
                    .allMatch(
                        number ->
                            number == except
                                || rhythms(before.get(kind), number)
                                    .equals(rhythms(after.get(kind), number))));
  }

  private static List<Optional<Rhythm>> rhythms(HeardPart part, int number) {
    return part.events(number).stream()
        .map(Event::writtenRhythm)
        .filter(Optional::isPresent)
        .toList();
  }

  private static HeardPart hearingOf(int number, List<HeardPart> hearings) throws NoteRefusal {
    return hearings.stream()
        .filter(it -> !it.events(number).isEmpty())
        .findFirst()
        .orElseThrow(() -> new NoteRefusal("This is not in a part's music."));
  }

  private List<HeardPart> hear(NoteText version) {
    Work work = source.with(version.file());
    List<Voice> global = work.globalMusic(Objects.requireNonNullElse(place.movement(), ""));
    return outputs.stream()
        .map(output -> new HeardPart(version, work.ownMusic(place, output), global))
        .toList();
  }
}
