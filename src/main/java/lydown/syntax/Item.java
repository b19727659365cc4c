package lydown.syntax;

import java.util.List;
import lydown.music.Note.Accidental;
import lydown.music.Note.Shape;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.Harmony;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** One thing written in a file. What it means in time is for {@code lydown.work} to say. */
public sealed interface Item {
  /** A new kind of item does not compile until the resolver says what it does with it. */
  interface Visitor {
    void visit(Setting setting);

    void visit(Prose prose);

    void visit(Words words);

    void visit(Duration duration);

    void visit(Note note);

    void visit(SamePitch same);

    void visit(TiedRepeat tied);

    void visit(Rest rest);

    void visit(BarRest bars);

    void visit(Marking marking);

    void visit(Reshaping reshaping);

    void visit(Speaker speaker);

    void visit(Figures figures);

    void visit(FigureLine line);

    void visit(FigureLength length);

    void visit(ChordSymbol symbol);

    void visit(Macro macro);

    void visit(MacroName name);

    void visit(Slot slot);

    void visit(WrittenBarline barline);

    void visit(RepeatStart start);

    void visit(Ending ending);

    void visit(RepeatEnd end);

    void visit(VoiceSwitch voice);

    void visit(Hand hand);

    void visit(BarIndicator indicator);

    void visit(EndIndicator indicator);

    void visit(Command command);

    void visit(Tweak tweak);
  }

  void accept(Visitor visitor);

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
      implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A line of a text page; an empty one ends a paragraph. */
  record Prose(Stream stream, String text, Span span) implements Item {
    /** The kinds of text page. */
    public enum Stream {
      INTRO,
      OUTRO,
      VERSES
    }

    /** Whether it is printed after the music. */
    public boolean outro() {
      return stream != Stream.INTRO;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Some lyrics of one stanza, counted from 1.
   *
   * @param voice 0 for the one that is being written
   */
  record Words(int stanza, int voice, List<Word> words, boolean inline, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A piece of lyrics; hyphens and underscores come in runs of {@code count}. */
  record Word(Kind kind, String text, int count, Span span) {
    /** What it does. */
    public enum Kind {
      SYLLABLE,
      HYPHEN,
      EXTENDER,
      /** A note with no syllable. */
      SKIP,
      /** A stanza's number. */
      LABEL
    }
  }

  /** The rhythm of the notes that follow. */
  record Duration(Rhythm rhythm, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A note, or a chord in angle brackets. */
  record Note(List<Tone> tones, boolean chord, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A letter with its signs.
   *
   * @param shift semitones from the key's pitch, or from the natural if {@code natural}
   * @param octaves up, or down when negative
   * @param shape null unless one is written for it inside its chord
   */
  record Tone(
      int step,
      int shift,
      boolean natural,
      int octaves,
      Accidental shown,
      @Nullable Shape shape,
      boolean tied,
      Span span) {}

  /** {@code @}: the last pitch again. */
  record SamePitch(Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code &}: the last note again, tied. */
  record TiedRepeat(Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code r} or {@code s}. */
  record Rest(boolean visible, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code R} or {@code S}. */
  record BarRest(int count, boolean visible, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Which note a mark belongs to. */
  enum Binding {
    BEFORE,
    NEXT,
    /** The note that it touches; after a space, the next. */
    BY_SPACE
  }

  /** An articulation, dynamic or text, or the sign of a tie or line. */
  record Marking(Mark mark, Binding binding, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Gives the note before other heads or, with no shape, makes it a rest at its height. */
  record Reshaping(@Nullable Shape shape, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code ::Evangelist::}, for the next note. */
  record Speaker(String name, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A group of bass figures; {@code _} is a held figure with no number yet. */
  record Figures(List<FigureGroup.Figure> figures, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The start or end of an extender line with no figures. */
  record FigureLine(boolean start, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The length of free-standing figure groups. */
  record FigureLength(Fraction length, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * {@code "Am7"} after its note.
   *
   * @param harmony null for {@code ""}, which lets time pass
   * @param length null unless a duration stands before it
   */
  record ChordSymbol(@Nullable Harmony harmony, @Nullable Fraction length, Span span)
      implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A pattern in braces; an empty one ends the macro in force. */
  record Macro(List<Item> pattern, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code {name}}. */
  record MacroName(String name, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code _} in a macro's pattern. */
  record Slot(Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code ||}, {@code :|} and their kin. */
  record WrittenBarline(Barline barline, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code |:*2}. */
  record RepeatStart(int passes, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code |*}, or with its passes {@code |*(1,3)}. */
  record Ending(List<Integer> passes, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code *|}. */
  record RepeatEnd(Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code 1:} to {@code 4:}, or 0 for {@code u:}. */
  record VoiceSwitch(int voice, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code r:} is staff 0, {@code l:} staff 1, and {@code p:}, the pedals, staff 2. */
  record Hand(int staff, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code (37:3):}; the beat is 1 if it is not given. */
  record BarIndicator(int bar, int beat, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code (end):}. */
  record EndIndicator(Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A backslash and a name. The marks that no work can redefine are markings at once.
   *
   * @param prefix the sign before the name, one of {@code ! _ ^ < > |}, or empty
   */
  record Command(String prefix, String name, List<Argument> arguments, Span span) implements Item {
    public List<String> texts() {
      return arguments.stream().map(Argument::text).toList();
    }

    /** Its first argument, or the other text if it has none. */
    public String firstOr(String other) {
      return arguments.isEmpty() ? other : arguments.get(0).text();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code \\Stem.thickness:5}. */
  record Tweak(boolean once, String path, Argument value, Span span) implements Item {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The text of an argument, without its quotes. */
  record Argument(String text, boolean quoted) {}
}
