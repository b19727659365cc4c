package lydown.importing.source;

import java.util.List;
import lydown.importing.xml.Tag;
import lydown.music.mark.Editorial;
import lydown.music.mark.Mark;
import lydown.music.sign.Sign;
import lydown.music.time.Rhythm;
import org.jspecify.annotations.Nullable;

/**
 * What is attached to one note.
 *
 * @param tied a tie leads on from it
 * @param ficta its accidental stands above it
 * @param alternates it is one of the two notes of a tremolo
 * @param strokes those of a tremolo on it, or from it to the next note; -1 for none
 * @param tupletStarts for each that starts here, from the outermost: its numbers, or 1 in 1 if
 *     unstated
 */
public record Notations(
    List<Mark> marks,
    List<LinePoint> lines,
    Sign.@Nullable Breath breath,
    boolean tied,
    boolean ficta,
    boolean alternates,
    int strokes,
    List<Rhythm.Tuplet> tupletStarts,
    int tupletStops) {
  private static final Notations NONE =
      new Notations(List.of(), List.of(), null, false, false, false, -1, List.of(), 0);

  static Notations read(Tag note, Losses.Site site) {
    boolean bracketed = note.child("notehead").is("parentheses", "yes");
    if (!note.has("notations") && !bracketed) {
      return NONE;
    }
    NotationReader reader = new NotationReader(site);
    if (bracketed) {
      reader.add(Editorial.NOTE);
    }
    note.children("notations").forEach(reader::read);
    return reader.notations();
  }

  public boolean isEmpty() {
    return equals(NONE);
  }
}
