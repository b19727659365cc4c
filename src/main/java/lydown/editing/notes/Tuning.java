package lydown.editing.notes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.music.sign.Transposition;
import lydown.text.SourceFile;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.settings.Scope;

/**
 * How a part's instrument sounds at a place in its text.
 *
 * @param soundsAboveOwn in semitones, from the pitches of {@link Work#ownMusic}
 * @param soundsAboveRead the same, from the notes that the player reads
 */
public record Tuning(int program, int soundsAboveOwn, int soundsAboveRead) {
  public static final Tuning PIANO = new Tuning(0, 0, 0);

  public static Tuning at(NoteSource source, SourceFile file, int caret) {
    return of(source.with(file), file.path(), caret);
  }

  public static Tuning of(Work work, Path file, int caret) {
    Place place = work.placeOf(file, caret);
    Optional<Integer> keyed =
        work.ownMusic(place, Scope.Output.PART).stream()
            .flatMap(staff -> staff.directives().stream())
            .filter(
                it ->
                    it.sign() instanceof Transposition
                        && (!it.span().path().equals(file) || it.span().start() < caret))
            .reduce((earlier, later) -> later)
            .map(it -> ((Transposition) it.sign()).ofInstrument().semitones());
    return work.instrumentAt(place)
        .map(
            it ->
                new Tuning(
                    it.program(),
                    keyed.isPresent() ? 0 : it.soundsAbove(),
                    keyed.orElse(it.soundsAbove())))
        .orElse(PIANO);
  }

  /** The part's own pitches for keys that mean what sounds, or else what the player reads. */
  public List<Integer> own(List<Integer> keys, boolean asRead) {
    return sounding(keys, asRead).stream().map(key -> key - soundsAboveOwn).toList();
  }

  public List<Integer> sounding(List<Integer> keys, boolean asRead) {
    return keys.stream().map(key -> key + (asRead ? soundsAboveRead : 0)).toList();
  }
}
