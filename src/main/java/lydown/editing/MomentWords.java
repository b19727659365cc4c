package lydown.editing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lydown.music.BarRest;
import lydown.music.DrumKit;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;

/** Says in a musician's words where a moment is and what sounds there. */
public final class MomentWords {
  private static final List<String> VALUES =
      List.of(
          "longa", "breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th", "128th",
          "256th");
  private static final List<String> DOTS =
      List.of("", "dotted ", "double-dotted ", "triple-dotted ");
  private static final Map<String, String> FRACTIONS =
      Map.of(
          "1/2", "½", "1/3", "⅓", "2/3", "⅔", "1/4", "¼", "3/4", "¾", "1/8", "⅛", "3/8", "⅜", "5/8",
          "⅝", "7/8", "⅞");

  private MomentWords() {}

  /** "Bar 12, beat 2½ · F♯4 · dotted quarter". */
  public static String of(Moment moment) {
    String place = "Bar " + moment.bar().number() + ", beat " + beat(moment.beat());
    String sound = sound(moment);
    return sound.isEmpty() ? place : place + " · " + sound;
  }

  private static String sound(Moment moment) {
    if (moment.event() instanceof Note note) {
      return heard(note, moment) + " · " + length(note.rhythm()) + manner(note);
    }
    if (moment.event() instanceof Rest rest) {
      return length(rest.rhythm())
          + (rest.visible() ? " rest" : " rest, invisible")
          + (rest.height() == null ? "" : ", placed at " + rest.height());
    }
    if (moment.event() instanceof BarRest bars) {
      return bars.count()
          + (bars.count() == 1 ? " bar of " : " bars of ")
          + (bars.visible() ? "rest" : "silence");
    }
    return moment.part().staves().stream()
        .flatMap(staff -> staff.chordSymbols().stream())
        .filter(symbol -> symbol.span().equals(moment.span()))
        .map(symbol -> "chord " + symbol.harmony())
        .findFirst()
        .orElse("");
  }

  private static String manner(Note note) {
    return (note.heads().stream().anyMatch(head -> head.shape() == Note.Shape.HARMONIC)
            ? ", harmonic"
            : "")
        + note.tremolo().map(MomentWords::tremolo).orElse("")
        + (note.isTied() ? ", tied" : "");
  }

  private static String tremolo(Mark.Tremolo strokes) {
    return ", tremolo in "
        + VALUES.get(strokes.log() - NoteValue.LONGEST)
        + (strokes.withNext() ? "s with the next note" : "s");
  }

  private static String heard(Note note, Moment moment) {
    DrumKit kit = moment.part().instrument().kit();
    if (kit != null) {
      return note.heads().stream().map(head -> kit.struckBy(head).name()).collect(joining(", "));
    }
    Transposition transposition = moment.transpositions().floorEntry(note.start()).getValue();
    String sounding = pitches(note, transposition::sounding);
    String written = pitches(note, transposition::written);
    return sounding.equals(written) ? sounding : sounding + " (written " + written + ")";
  }

  private static String pitches(Note note, UnaryOperator<Pitch> reading) {
    return note.pitches().stream().map(reading).map(Pitch::toString).collect(joining(" "));
  }

  private static String length(Rhythm rhythm) {
    NoteValue value = rhythm.value();
    String dots = value.dots() < DOTS.size() ? DOTS.get(value.dots()) : value.dots() + "-dot ";
    String words = dots + VALUES.get(value.log() - NoteValue.LONGEST);
    if (!value.factor().equals(Fraction.ONE)) {
      words += " × " + value.factor();
    }
    for (Rhythm.Tuplet tuplet = rhythm.tuplet(); tuplet != null; tuplet = tuplet.outer()) {
      words =
          tuplet.actual() == 3 && tuplet.normal() == 2 && tuplet.equals(rhythm.tuplet())
              ? "triplet " + words
              : words + ", " + tuplet.actual() + " in the time of " + tuplet.normal();
    }
    return switch (rhythm.grace()) {
      case NONE -> words;
      case PLAIN -> words + " grace note";
      case AFTER -> words + " grace after its note";
      case APPOGGIATURA -> words + " appoggiatura";
      case ACCIACCATURA -> words + " acciaccatura";
    };
  }

  private static String beat(Fraction beat) {
    String rest = beat.minus(Fraction.of(beat.floor())).toString();
    return beat.floor() + (beat.isWhole() ? "" : FRACTIONS.getOrDefault(rest, " " + rest));
  }
}
