package lydown.lilypond;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Link;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;

/** How LilyPond spells pitches, durations and marks. */
final class Spellings {
  private static final List<String> ALTERATIONS = List.of("eses", "es", "", "is", "isis");
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "staccato",
          ".",
          "tenuto",
          "-",
          "accent",
          ">",
          "marcato",
          "^",
          "stopped",
          "+",
          "portato",
          "_",
          "staccatissimo",
          "!");

  private Spellings() {}

  static String name(Pitch pitch) {
    return pitch.letter() + ALTERATIONS.get(pitch.alteration() + 2);
  }

  static String heads(List<Note.Head> heads) {
    return heads.size() == 1
        ? head(heads.get(0))
        : heads.stream().map(Spellings::head).collect(Collectors.joining(" ", "<", ">"));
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

  /** Links come first and names last, since a name that we do not know may be a command. */
  static String marks(List<Mark> marks) {
    if (marks.isEmpty()) {
      return "";
    }
    return marks.stream()
        .sorted(Comparator.comparingInt(Spellings::rank))
        .map(Spellings::mark)
        .collect(Collectors.joining());
  }

  static String text(String markup, Mark.Placement placement, Mark.Alignment alignment) {
    String tweak =
        switch (alignment) {
          case LEFT -> "";
          case CENTRE -> "-\\tweak self-alignment-X #CENTER -\\tweak parent-alignment-X #CENTER ";
          case RIGHT -> "-\\tweak self-alignment-X #RIGHT ";
        };
    return tweak + side(placement, "^") + "\\markup " + markup + " ";
  }

  private static String head(Note.Head head) {
    int octaves = head.pitch().octave() - 3;
    String flag =
        switch (head.accidental()) {
          case AS_NEEDED -> "";
          case FORCED, FICTA -> "!";
          case CAUTIONARY -> "?";
        };
    return name(head.pitch()) + (octaves < 0 ? "," : "'").repeat(Math.abs(octaves)) + flag;
  }

  private static int rank(Mark mark) {
    if (mark instanceof Link) {
      return mark == Link.SLUR_START || mark == Link.BEAM_START ? 1 : 0;
    }
    return mark instanceof Mark.Articulation ? 3 : 2;
  }

  private static String mark(Mark mark) {
    if (mark instanceof Link link) {
      return switch (link) {
        case TIE -> "~";
        case SLUR_END -> ")";
        case SLUR_START -> "(";
        case BEAM_END -> "]";
        case BEAM_START -> "[";
      };
    } else if (mark instanceof Mark.Articulation articulation) {
      String shorthand = SHORTHANDS.get(articulation.name());
      return shorthand != null
          ? side(articulation.placement(), "-") + shorthand
          : side(articulation.placement(), "") + "\\" + articulation.name() + " ";
    } else if (mark instanceof Mark.Dynamic dynamic) {
      return side(dynamic.placement(), "") + "\\" + dynamic.name() + " ";
    } else if (mark instanceof Mark.Text text) {
      return text(Markup.styled(text.text()), text.placement(), text.alignment());
    }
    Mark.Markup markup = (Mark.Markup) mark;
    return text(markup.code(), markup.placement(), markup.alignment());
  }

  private static String side(Mark.Placement placement, String otherwise) {
    return switch (placement) {
      case ABOVE -> "^";
      case BELOW -> "_";
      case AUTO -> otherwise;
    };
  }
}
