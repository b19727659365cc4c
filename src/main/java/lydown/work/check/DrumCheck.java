package lydown.work.check;

import java.util.List;
import java.util.Optional;
import lydown.music.DrumKit;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.text.Diagnostic;
import lydown.work.resolve.ResolvedPart;

/** Notes of a drum kit that stand where it has no drum. */
public final class DrumCheck {
  private DrumCheck() {}

  /** Only the first: those after it are mostly a missed octave mark's doing. */
  public static List<Diagnostic> of(ResolvedPart part, DrumKit kit) {
    if (kit.drums().size() <= 2) {
      return List.of();
    }
    return part.staves().stream()
        .flatMap(Staff::playedVoices)
        .flatMap(Voice::notes)
        .flatMap(note -> note.heads().stream().flatMap(head -> stray(head, note, kit).stream()))
        .limit(1)
        .toList();
  }

  private static Optional<Diagnostic> stray(Note.Head head, Note note, DrumKit kit) {
    DrumKit.Drum nearest = kit.struckBy(head);
    return nearest.place() == kit.placeOf(head.pitch())
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                note.span(),
                "no drum stands at the place of "
                    + head.pitch()
                    + ", so the nearest is played; is an octave mark missing, or '- entry: kit'?"));
  }
}
