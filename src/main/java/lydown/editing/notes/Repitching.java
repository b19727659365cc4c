package lydown.editing.notes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.editing.transpose.TypedPitch;
import lydown.music.pitch.Pitch;
import lydown.syntax.Item;
import lydown.text.TextEdit;

/**
 * Rewrites a text until the compiler hears the wanted pitches in it. What a letter means depends on
 * keys, hands, cues and the notes before it, so the first wrong note is mended and the compiler is
 * asked again.
 */
final class Repitching {
  private static final int MOST_TRIES_FOR_A_NOTE = 5;

  /** A note's pitches. Unless they are exact, only the places on the staff count. */
  record Wanted(List<Pitch> pitches, boolean exact) {
    boolean isMetBy(List<Pitch> heard) {
      return exact ? pitches.equals(heard) : positions(pitches).equals(positions(heard));
    }

    private static List<Integer> positions(List<Pitch> pitches) {
      return pitches.stream().map(Pitch::staffPosition).toList();
    }
  }

  private Repitching() {}

  /** The ear gives a hearing for each kind of output, and for each there are wanted notes. */
  static NoteText settled(
      NoteText draft, List<Map<Integer, Wanted>> wanted, Function<NoteText, List<HeardPart>> ear)
      throws NoteRefusal {
    Map<Integer, Integer> tries = new HashMap<>();
    NoteText text = draft;
    while (true) {
      Optional<Slip> slip = firstSlip(text, ear.apply(text), wanted);
      if (slip.isEmpty()) {
        return text;
      }
      NoteText mended = text.edited(slip.get().mending(text.get(slip.get().number())));
      if (tries.merge(slip.get().number(), 1, Integer::sum) > MOST_TRIES_FOR_A_NOTE
          || mended.count() != draft.count()
          || mended.faults() > draft.faults()) {
        throw new NoteRefusal("That cannot be written here without changing other notes.");
      }
      text = mended;
    }
  }

  private static Optional<Slip> firstSlip(
      NoteText text, List<HeardPart> heard, List<Map<Integer, Wanted>> wanted) {
    return IntStream.range(0, heard.size())
        .boxed()
        .flatMap(
            kind ->
                wanted.get(kind).entrySet().stream()
                    .map(note -> new Slip(note.getKey(), note.getValue(), heard.get(kind))))
        .filter(
            slip ->
                !(text.get(slip.number()) instanceof Item.TiedRepeat)
                    && !slip.wanted().isMetBy(slip.heard()))
        .min(Comparator.comparingInt(Slip::number));
  }

  private record Slip(int number, Wanted wanted, HeardPart part) {
    List<Pitch> heard() {
      return part.pitches(number);
    }

    List<TextEdit> mending(Item item) {
      List<Pitch> pitches = wanted.pitches();
      if (!(item instanceof Item.Note note)
          || note.tones().size() != pitches.size()
          || heard().size() != pitches.size()) {
        String letters =
            pitches.stream().map(it -> String.valueOf(it.letter())).collect(Collectors.joining());
        return List.of(
            new TextEdit(
                item.span().start(),
                item.span().end(),
                pitches.size() == 1 ? letters : "<" + letters + ">"));
      }
      List<TypedPitch> typed = note.tones().stream().map(TypedPitch::of).toList();
      List<TextEdit> bared = edits(head -> bare(typed.get(head), head));
      return bared.isEmpty() ? edits(head -> signed(typed.get(head), head)) : bared;
    }

    private List<TextEdit> edits(IntFunction<TypedPitch> rewritten) {
      return IntStream.range(0, heard().size())
          .mapToObj(rewritten)
          .flatMap(it -> it.edit().stream())
          .toList();
    }

    /** The right letter with no accidental, from which the key's own shows at the next hearing. */
    private TypedPitch bare(TypedPitch typed, int head) {
      int steps = wanted.pitches().get(head).step() - heard().get(head).step();
      return steps == 0 && shiftOf(head) == 0
          ? typed
          : typed.withStep(typed.step() + steps).withAccidental(0, false);
    }

    private TypedPitch signed(TypedPitch typed, int head) {
      Pitch want = wanted.pitches().get(head);
      boolean natural =
          Stream.of(want, want.transposed(part.toRead(number)))
              .anyMatch(it -> it.step() == typed.step() && it.alteration() == 0);
      TypedPitch altered =
          shiftOf(head) == 0 ? typed : typed.withAccidental(natural ? 0 : shiftOf(head), natural);
      return altered.movedByOctaves(octavesOff(head) - (head == 0 ? 0 : octavesOff(head - 1)));
    }

    private int shiftOf(int head) {
      return wanted.exact()
          ? wanted.pitches().get(head).alteration() - heard().get(head).alteration()
          : 0;
    }

    private int octavesOff(int head) {
      return wanted.pitches().get(head).octave() - heard().get(head).octave();
    }
  }
}
