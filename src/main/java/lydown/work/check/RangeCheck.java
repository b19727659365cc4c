package lydown.work.check;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Transposition;
import lydown.text.Diagnostic;
import lydown.work.resolve.ResolvedPart;
import lydown.work.settings.Instruments;
import org.jspecify.annotations.Nullable;

/** Notes that the instrument cannot play, which nearly always follow a missed octave mark. */
public final class RangeCheck {
  /** A line that is an octave off dips in and out of the range, and is still one run. */
  private static final int NOTES_THAT_END_A_RUN = 24;

  private static final int MOST = 20;

  private RangeCheck() {}

  public static List<Diagnostic> of(ResolvedPart part, Instrument instrument) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Voice voice : part.staves().stream().flatMap(Staff::playedVoices).toList()) {
      int inRange = NOTES_THAT_END_A_RUN;
      Instrument range = instrument;
      // Once it has a key, even a piccolo is typed as it sounds.
      int octave = 0;
      for (Event event : voice.events()) {
        if (event instanceof Directive directive && directive.sign() instanceof Clef clef) {
          range = inClef(instrument, clef);
        } else if (event instanceof Directive key && key.sign() instanceof Transposition) {
          octave = instrument.soundsAbove();
        } else if (event instanceof Note note) {
          Pitch stray = stray(note, range, octave);
          if (stray != null && inRange >= NOTES_THAT_END_A_RUN && warnings.size() < MOST) {
            String side = stray.midi() - octave < range.lowest() ? "below" : "above";
            warnings.add(
                Diagnostic.warning(
                    note.span(),
                    stray
                        + " is "
                        + side
                        + " the range of "
                        + (instrument.name().isEmpty()
                            ? "any instrument"
                            : "the " + instrument.name())
                        + "; is an octave mark missing here or before?"));
          }
          inRange = stray == null ? inRange + 1 : 0;
        }
      }
    }
    return warnings;
  }

  private static @Nullable Pitch stray(Note note, Instrument instrument, int octave) {
    for (Note.Head head : note.heads()) {
      int key = head.pitch().midi() - octave;
      if (key < instrument.lowest() || key > instrument.highest()) {
        return head.pitch();
      }
    }
    return null;
  }

  /** In a recitative one staff carries several singers, each in their own clef. */
  private static Instrument inClef(Instrument instrument, Clef clef) {
    return instrument.isVoice() && !clef.equals(instrument.clef())
        ? Instruments.of("voice")
        : instrument;
  }
}
