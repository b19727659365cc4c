package lydown.ripple.notes;

import java.util.ArrayList;
import java.util.List;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.ripple.lex.RipplePitch;
import org.jspecify.annotations.Nullable;

/** Follows LilyPond's octaves, and spells each note for lydown's octaves and key. */
final class Pitches {
  private static final Pitch SMALL_C = new Pitch(3, 0, 0);

  /** What LilyPond's next note is relative to; null outside {@code \relative}. */
  @Nullable Pitch reference;

  Key key = Key.C_MAJOR;
  private @Nullable Pitch lastWritten;
  private List<Pitch> last = List.of();

  static String nameOf(Key key) {
    Pitch tonic = key.tonic();
    return tonic.letter()
        + signs(tonic.alteration(), "+", "-")
        + (key.minor() ? " minor" : " major");
  }

  static String shortNameOf(Key key) {
    Pitch tonic = key.tonic();
    char letter = key.minor() ? tonic.letter() : Character.toUpperCase(tonic.letter());
    return letter + signs(tonic.alteration(), "#", "-");
  }

  boolean hasBegun() {
    return lastWritten != null;
  }

  /** A note or a chord. */
  String spell(List<RipplePitch> written) {
    List<Pitch> pitches = new ArrayList<>();
    Pitch previous = reference;
    for (RipplePitch each : written) {
      pitches.add(previous == null ? each.absolute() : each.after(previous));
      previous = previous == null ? null : pitches.get(pitches.size() - 1);
    }
    reference = reference == null ? null : pitches.get(0);
    return spell(pitches, written.stream().map(RipplePitch::flag).toList());
  }

  /** The last note again; with none before it, a rest. */
  String again() {
    return last.isEmpty() ? "r" : spell(last, last.stream().map(pitch -> "").toList());
  }

  private String spell(List<Pitch> pitches, List<String> flags) {
    boolean chord = pitches.size() > 1;
    Pitch previous = lastWritten == null && chord ? SMALL_C : lastWritten;
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < pitches.size(); index++) {
      Pitch pitch = pitches.get(index);
      int usual = (previous == null ? SMALL_C : previous.nearest(pitch.step())).octave();
      int shift = pitch.alteration() - key.alterationOf(pitch.step());
      text.append(pitch.letter())
          .append(shift != 0 && pitch.alteration() == 0 ? "h" : signs(shift, "+", "-"))
          .append(signs(pitch.octave() - usual, "'", ","))
          .append(flags.get(index));
      previous = pitch;
    }
    last = pitches;
    lastWritten = pitches.get(0);
    return chord ? "<" + text + ">" : text.toString();
  }

  private static String signs(int count, String up, String down) {
    return (count > 0 ? up : down).repeat(Math.abs(count));
  }
}
