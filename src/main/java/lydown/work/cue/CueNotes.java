package lydown.work.cue;

import java.util.ArrayList;
import java.util.List;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Voice;
import lydown.music.cut.VoiceCut;
import lydown.music.mark.Articulation;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.StyledText;
import lydown.music.sign.Clef;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Turns a stretch of another part into small notes. */
public final class CueNotes {
  private CueNotes() {}

  /**
   * How they are printed.
   *
   * @param side of the label
   * @param above the notes stand above the staff's own rests
   * @param clef null for the staff's own
   */
  public record Look(StyledText label, Mark.Placement side, boolean above, @Nullable Clef clef) {}

  /** None if the voice has only whole bars of rest there. */
  public static List<Event> of(Voice voice, Fraction from, Fraction to, Look look, Span span) {
    List<Event> notes = new ArrayList<>(VoiceCut.sounding(voice, from, to));
    notes.removeIf(event -> event instanceof BarRest);
    if (notes.isEmpty()) {
      return List.of();
    }
    notes.replaceAll(
        event ->
            event.withMarks(
                event.marks().stream()
                    .filter(CueNotes::belongsInCue)
                    .map(
                        mark ->
                            mark instanceof LineStart start ? start.reaching(false, false) : mark)
                    .toList()));

    notes.set(
        0, notes.get(0).withMark(new Mark.Text(look.label(), look.side(), Mark.Alignment.LEFT)));
    notes.add(0, new Directive(from, new Sign.Stems(look.above() ? 1 : 2), span));
    if (look.clef() != null) {
      notes.add(0, new Directive(from, new Sign.CueClef(look.clef()), span));
      notes.add(new Directive(to, new Sign.CueClef(null), span));
    }
    return notes;
  }

  /**
   * What shapes the notes; how loud they are and how they are fingered is the other player's
   * affair.
   */
  private static boolean belongsInCue(Mark mark) {
    return mark instanceof Mark.Link
        || mark instanceof Articulation
        || mark instanceof Ornament
        || mark instanceof Mark.Fermata
        || mark instanceof Mark.Tremolo
        || mark instanceof Mark.Arpeggio
        || mark instanceof Mark.Foreign
        || LineKind.of(mark)
            .filter(kind -> kind.joinsNotes() || kind == LineKind.TRILL)
            .isPresent();
  }
}
