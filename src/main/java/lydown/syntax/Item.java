package lydown.syntax;

import java.util.List;
import lydown.music.FigureGroup;
import lydown.music.Note.Accidental;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/** One thing written in a file. What it means in time is for {@code lydown.work} to say. */
public sealed interface Item {
  Span span();

  /** Whether it follows something with no space between. */
  default boolean isGlued() {
    return span().start() > 0 && !Line.isSpace(span().file().text().charAt(span().start() - 1));
  }

  /**
   * {@code - name: value}, or with an empty name a list item.
   *
   * @param indent in columns; a tab counts as two
   * @param span from the dash to the end of the value
   */
  record Setting(int indent, String name, String value, Span nameSpan, Span valueSpan, Span span)
      implements Item {}

  /** A line of a text page; an empty one ends a paragraph. */
  record Prose(boolean outro, String text, Span span) implements Item {}

  /** Some lyrics of one stanza, counted from 1. */
  record Words(int stanza, List<Word> words, boolean inline, Span span) implements Item {}

  /** A syllable, or a run of {@code count} hyphens or underscores. */
  record Word(Kind kind, String text, int count, Span span) {
    /** Which of the three. */
    public enum Kind {
      SYLLABLE,
      HYPHEN,
      EXTENDER
    }
  }

  /** The rhythm of the notes that follow. */
  record Duration(Rhythm rhythm, Span span) implements Item {}

  /** A note, or a chord in angle brackets. */
  record Note(List<Tone> tones, boolean chord, Span span) implements Item {}

  /**
   * A letter with its signs.
   *
   * @param shift semitones from the key's pitch, or from the natural if {@code natural}
   * @param octaves up, or down when negative
   */
  record Tone(int step, int shift, boolean natural, int octaves, Accidental shown, Span span) {}

  /** {@code @}: the last pitch again. */
  record SamePitch(Span span) implements Item {}

  /** {@code &}: the last note again, tied. */
  record TiedRepeat(Span span) implements Item {}

  /** {@code r} or {@code s}. */
  record Rest(boolean visible, Span span) implements Item {}

  /** {@code R} or {@code S}. */
  record BarRest(int count, boolean visible, Span span) implements Item {}

  /** An articulation, dynamic or text, or a tie, slur or beam sign. */
  record Marking(Mark mark, Span span) implements Item {}

  /** {@code ::Evangelist::}, for the next note. */
  record Speaker(String name, Span span) implements Item {}

  /** A group of bass figures; {@code _} is a held figure with no number yet. */
  record Figures(List<FigureGroup.Figure> figures, Span span) implements Item {}

  /** The start or end of an extender line with no figures. */
  record FigureLine(boolean start, Span span) implements Item {}

  /** The length of free-standing figure groups. */
  record FigureLength(Fraction length, Span span) implements Item {}

  /** A pattern in braces; an empty one ends the macro in force. */
  record Macro(List<Item> pattern, Span span) implements Item {}

  /** {@code {name}}. */
  record MacroName(String name, Span span) implements Item {}

  /** {@code _} in a macro's pattern. */
  record Slot(Span span) implements Item {}

  /** By LilyPond's name. */
  record Barline(String type, Span span) implements Item {}

  /** {@code |:*2}. */
  record RepeatStart(int passes, Span span) implements Item {}

  /** {@code |*}. */
  record Ending(Span span) implements Item {}

  /** {@code *|}. */
  record RepeatEnd(Span span) implements Item {}

  /** {@code 1:} to {@code 4:}, or 0 for {@code u:}. */
  record VoiceSwitch(int voice, Span span) implements Item {}

  /** {@code r:} is staff 0 and {@code l:} is staff 1. */
  record Hand(int staff, Span span) implements Item {}

  /** {@code (37:3):}; the beat is 1 if it is not given. */
  record BarIndicator(int bar, int beat, Span span) implements Item {}

  /** {@code (end):}. */
  record EndIndicator(Span span) implements Item {}

  /**
   * A backslash and a name that is not a mark's.
   *
   * @param prefix the sign before the name, one of {@code ! _ ^ < > |}, or empty
   */
  record Command(String prefix, String name, List<Argument> arguments, Span span) implements Item {}

  /** {@code \\Stem.thickness:5}. */
  record Tweak(boolean once, String path, Argument value, Span span) implements Item {}

  /** The text of an argument, without its quotes. */
  record Argument(String text, boolean quoted) {}
}
