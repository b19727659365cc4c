package lydown.lilypond;

import java.util.List;
import java.util.stream.Collectors;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;

/** How LilyPond spells pitches and durations. */
final class Spellings {
  private static final List<String> ALTERATIONS = List.of("eses", "es", "", "is", "isis");

  private Spellings() {}

  static String name(Pitch pitch) {
    return pitch.letter() + ALTERATIONS.get(pitch.alteration() + 2);
  }

  static String heads(List<Note.Head> heads) {
    boolean plain = heads.size() == 1 && inChord(heads.get(0)).equals(head(heads.get(0)));
    return plain
        ? head(heads.get(0))
        : heads.stream().map(Spellings::inChord).collect(Collectors.joining(" ", "<", ">"));
  }

  static String value(NoteValue value) {
    String plain =
        value.log() == -2
            ? "\\longa"
            : value.log() == -1 ? "\\breve" : Integer.toString(1 << value.log());
    return plain
        + ".".repeat(value.dots())
        + (value.factor().equals(Fraction.ONE) ? "" : "*" + value.factor());
  }

  static String length(Fraction length) {
    return value(NoteValue.lasting(length));
  }

  static String pitch(Pitch pitch) {
    int octaves = pitch.octave() - 3;
    return name(pitch) + (octaves < 0 ? "," : "'").repeat(Math.abs(octaves));
  }

  /** What only a head in a chord can have of its own is left to {@link #inChord}. */
  private static String head(Note.Head head) {
    return pitch(head.pitch())
        + switch (head.accidental()) {
          case AS_NEEDED -> "";
          case FORCED, FICTA -> "!";
          case CAUTIONARY -> "?";
        };
  }

  private static String inChord(Note.Head head) {
    String style =
        switch (head.shape()) {
          case USUAL, HARMONIC -> "";
          case CROSS -> "cross";
          case CIRCLED_CROSS -> "xcircle";
          case DIAMOND -> "diamond";
          case TRIANGLE -> "triangle";
          case SLASH -> "slash";
        };
    return (style.isEmpty() ? "" : "\\tweak style #'" + style + " ")
        + head(head)
        + (head.tied() ? "~" : "")
        + (head.shape() == Note.Shape.HARMONIC ? "\\harmonic" : "")
        + (head.heldOver() ? "\\repeatTie" : "");
  }
}
