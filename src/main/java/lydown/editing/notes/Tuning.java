package lydown.editing.notes;

import lydown.text.SourceFile;
import lydown.work.Place;
import lydown.work.Work;

/**
 * How a part's instrument sounds.
 *
 * @param soundsAboveTyped in semitones
 * @param soundsAboveRead the same, for the notes that the player reads
 */
public record Tuning(int program, int soundsAboveTyped, int soundsAboveRead) {
  public static final Tuning PIANO = new Tuning(0, 0, 0);

  public static Tuning at(NoteSource source, SourceFile file, int caret) {
    Work work = source.with(file);
    return of(work, work.placeOf(file.path(), caret));
  }

  public static Tuning of(Work work, Place place) {
    return work.instrumentAt(place)
        .map(it -> new Tuning(it.program(), it.soundsAbove(), it.soundsAbove()))
        .orElse(PIANO);
  }
}
