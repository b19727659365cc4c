package lydown.printer;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.syntax.Commands.Meaning;
import org.jspecify.annotations.Nullable;

/** Spells one staff's pitches in the order of writing: by the key, and from the note before. */
final class PitchSpelling {
  private static final Pitch SMALL_C = new Pitch(3, 0, 0);

  private final NavigableMap<Fraction, Key> keys;
  private @Nullable Pitch last;

  /** The keys are those that a reader of the part knows so far; its staves share them. */
  PitchSpelling(NavigableMap<Fraction, Key> keys) {
    this.keys = keys;
  }

  void changeKey(Fraction time, Key key) {
    keys.put(time, key);
  }

  /** A shape that all heads have is left to the caller, who writes it after the note. */
  String of(Note note) {
    List<Note.Head> heads = note.heads();
    if (heads.size() == 1) {
      return of(heads.get(0).pitch(), note.start()) + shown(heads.get(0).accidental());
    }
    Key key = keys.floorEntry(note.start()).getValue();
    boolean mixed = commonShape(note).isEmpty();
    StringBuilder chord = new StringBuilder("<");
    Pitch before = last == null ? SMALL_C : last;
    for (Note.Head head : heads) {
      chord.append(tone(head.pitch(), before.nearest(head.pitch().step()).octave(), key));
      chord.append(shown(head.accidental())).append(head.tied() ? "~" : "");
      if (mixed && head.shape() != Note.Shape.USUAL) {
        chord.append(shape(head.shape())).append(' ');
      }
      before = head.pitch();
    }
    last = heads.get(0).pitch();
    return chord.toString().stripTrailing() + ">";
  }

  String of(Pitch pitch, Fraction time) {
    int octave = (last == null ? SMALL_C : last.nearest(pitch.step())).octave();
    last = pitch;
    return tone(pitch, octave, keys.floorEntry(time).getValue());
  }

  static Optional<Note.Shape> commonShape(Note note) {
    Note.Shape first = note.heads().get(0).shape();
    for (Note.Head head : note.heads()) {
      if (head.shape() != first) {
        return Optional.empty();
      }
    }
    return Optional.of(first);
  }

  static String shape(Note.Shape shape) {
    return "\\"
        + CommandNames.find(Meaning.HEAD, shape.word())
            .orElse(CommandNames.of(Meaning.HEAD) + ":" + shape.word());
  }

  private static String tone(Pitch pitch, int unmarkedOctave, Key key) {
    int usual = key.alterationOf(pitch.step());
    boolean cancels = usual != 0 && pitch.alteration() * usual <= 0;
    return pitch.letter()
        + (cancels ? "h" : "")
        + signs(pitch.alteration() - (cancels ? 0 : usual), "+", "-")
        + signs(pitch.octave() - unmarkedOctave, "'", ",");
  }

  private static String signs(int count, String up, String down) {
    return (count < 0 ? down : up).repeat(Math.abs(count));
  }

  private static String shown(Note.Accidental accidental) {
    return switch (accidental) {
      case AS_NEEDED -> "";
      case FORCED -> "!";
      case CAUTIONARY -> "?";
      case FICTA -> "^";
    };
  }
}
