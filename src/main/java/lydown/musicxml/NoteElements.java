package lydown.musicxml;

import java.util.List;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;

/** MusicXML's words for values, pitches and heads. */
final class NoteElements {
  private static final List<String> TYPES =
      List.of("long breve whole half quarter eighth 16th 32nd 64th 128th 256th".split(" "));
  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  private NoteElements() {}

  static String typeOf(NoteValue value) {
    return TYPES.get(value.log() - NoteValue.LONGEST);
  }

  static void addPitch(Element note, Pitch pitch) {
    Element element = note.add("pitch").with("step", Character.toUpperCase(pitch.letter()));
    if (pitch.alteration() != 0) {
      element.add("alter", pitch.alteration());
    }
    element.add("octave", octaveOf(pitch));
  }

  static void addAccidental(Element note, Note.Head head, boolean editorial) {
    int alteration = Math.max(-2, Math.min(2, head.pitch().alteration()));
    Element accidental = note.add("accidental", ACCIDENTALS.get(alteration + 2));
    if (editorial) {
      accidental.set("editorial", "yes").set("bracket", "yes");
      return;
    }
    switch (head.accidental()) {
      case FORCED -> accidental.set("cautionary", "yes");
      case CAUTIONARY -> accidental.set("cautionary", "yes").set("parentheses", "yes");
      case FICTA -> accidental.set("editorial", "yes");
      case AS_NEEDED -> {}
    }
  }

  /** The line or space on which a rest or an unpitched note stands. */
  static void addHeight(Element element, Pitch height) {
    element
        .with("display-step", Character.toUpperCase(height.letter()))
        .with("display-octave", octaveOf(height));
  }

  static void addValue(Element note, NoteValue value, Sign.NoteSize size) {
    Element type = note.add("type", typeOf(value));
    switch (size) {
      case TEENY, TINY, SMALL -> type.set("size", "cue");
      case LARGE, HUGE -> type.set("size", "large");
      case NORMAL -> {}
    }
    for (int dot = 0; dot < value.dots(); dot++) {
      note.add("dot");
    }
  }

  /** The tuplets' own numbers stay as they are: a sextuplet is 6 and 4. */
  static void addModification(Element note, Piece piece) {
    if (piece.modification().equals(Fraction.ONE)) {
      return;
    }
    Rhythm rhythm = piece.event().writtenRhythm().orElseThrow();
    Fraction beyondTuplets = piece.modification().times(rhythm.scale());
    long actual = beyondTuplets.numerator();
    long normal = beyondTuplets.denominator();
    for (Rhythm.Tuplet tuplet : rhythm.tuplets()) {
      actual *= tuplet.actual();
      normal *= tuplet.normal();
    }
    note.add("time-modification").with("actual-notes", actual).with("normal-notes", normal);
  }

  static void addShape(Element note, Element notations, Note.Shape shape, boolean inParentheses) {
    String name =
        switch (shape) {
          case USUAL -> "normal";
          case HARMONIC, DIAMOND -> "diamond";
          case CROSS -> "x";
          case CIRCLED_CROSS -> "circle-x";
          case TRIANGLE -> "triangle";
          case SLASH -> "slash";
        };
    if (shape == Note.Shape.USUAL && !inParentheses) {
      return;
    }
    Element head = note.add("notehead", name);
    if (inParentheses) {
      head.set("parentheses", "yes");
    }
    if (shape == Note.Shape.HARMONIC) {
      head.set("filled", "no");
      notations.child("technical").add("harmonic").set("print-object", "no").add("touching-pitch");
    }
  }

  private static int octaveOf(Pitch pitch) {
    return Math.max(0, Math.min(9, pitch.octave()));
  }
}
