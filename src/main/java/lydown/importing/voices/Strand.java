package lydown.importing.voices;

import java.util.ArrayList;
import java.util.List;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** The notes of one of the file's voices in one bar. Programs number their voices as they like. */
final class Strand {
  /** Stems that all point one way count for more than any difference in pitch. */
  private static final int STEPS_FOR_STEMS = 20;

  final String name;
  final int bar;
  final List<DraftNote> notes = new ArrayList<>();

  /** The strands before and after it that a tie or slur joins it to. */
  @Nullable Strand previous;

  @Nullable Strand next;

  /** The staff whose voice it becomes, and that voice's number; 0 if there is no room for it. */
  int staff;

  int number;

  /** Above 0 if it is an upper voice, below 0 if a lower one, and 0 if it is alone. */
  int side;

  /** Whether its stems point up among other voices, which its number may not bring about. */
  boolean upper;

  Strand(String name, int bar) {
    this.name = name;
    this.bar = bar;
  }

  Fraction start() {
    return notes.get(0).start;
  }

  Fraction end() {
    return notes.get(notes.size() - 1).end;
  }

  boolean hasNotes() {
    return notes.stream().anyMatch(note -> !note.isRest());
  }

  boolean crosses() {
    return notes.stream().anyMatch(note -> note.staff != staff);
  }

  boolean isSung() {
    return notes.stream().anyMatch(note -> !note.syllables.isEmpty());
  }

  /** Joins it to a strand of the next bar, if both are still free. */
  void leadTo(Strand following) {
    if (next == null && following.previous == null && following.bar == bar + 1) {
      next = following;
      following.previous = this;
    }
  }

  /** From -1 if all its stems on its own staff point down, to 1. */
  double stems() {
    return notes.stream()
        .filter(note -> note.staff == staff && !note.isGrace() && note.sources.get(0).stem() != 0)
        .mapToInt(note -> note.sources.get(0).stem())
        .average()
        .orElse(0);
  }

  /** Greater for the voice that is read as the upper one; rests alone stand at the given place. */
  double height(double ofRests) {
    return STEPS_FOR_STEMS * stems()
        + notes.stream()
            .flatMap(note -> note.heads.stream())
            .mapToInt(head -> head.pitch().staffPosition())
            .average()
            .orElse(ofRests);
  }
}
