package lydown.ripple.lex;

import java.util.List;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** A piece of an {@code .rpl} file. Those that hold a text hold it in lydown's words. */
public sealed interface RippleToken {
  /**
   * Something that takes time.
   *
   * @param sign {@code r s R}, in a macro's pattern {@code # @}, or for a note nothing
   */
  record Sound(
      String sign,
      List<RipplePitch> pitches,
      @Nullable Length length,
      boolean appoggiatura,
      Span span)
      implements RippleToken {
    public boolean isSlot() {
      return sign.equals("#");
    }
  }

  /** The start of a slur or beam, which stands before its note. */
  record Opening(String text) implements RippleToken {}

  /** A mark, a tie, or the end of a slur or beam: it belongs to the last note. */
  record Trailing(String text) implements RippleToken {}

  /** A command or a barline. */
  record Command(String text) implements RippleToken {}

  /** A setting before the music and, if there is a command for it, that command within it. */
  record Setting(String name, String value, String command) implements RippleToken {}

  record KeyChange(Key key) implements RippleToken {}

  record TimeChange(int beats, int unit) implements RippleToken {}

  /** {@code number} 0 returns to one voice. */
  record VoiceChange(int number) implements RippleToken {}

  /** The {@code \\} between two voices. */
  record NextVoice() implements RippleToken {}

  /**
   * A brace or its like, with what introduced it.
   *
   * @param amount a tuplet's notes over its time, the passes of a repeat, or zero for a grace that
   *     has no brace
   * @param reference where relative pitches start
   */
  record Open(Block block, Fraction amount, @Nullable Pitch reference, Span span)
      implements RippleToken {
    static Open of(Block block, Span span) {
      return new Open(block, Fraction.ONE, null, span);
    }
  }

  record Close(Span span) implements RippleToken {}

  /** A macro by its name, or with no name its pattern. */
  record MacroStart(String name, String pattern, Span span) implements RippleToken {}

  /** The start of a macro that stays one. */
  record MacroCall(String text, boolean inheritsLength) implements RippleToken {}

  record MacroEnd() implements RippleToken {}

  record LineEnd() implements RippleToken {}

  record Comment(String text) implements RippleToken {}

  /** What lydown has no way to say. */
  record Foreign(String text, Span span) implements RippleToken {}

  /** What a pair of braces means. */
  enum Block {
    PLAIN,
    RELATIVE,
    TUPLET,
    GRACE,
    APPOGGIATURA,
    ACCIACCATURA,
    REPEAT,
    UNFOLDED,
    ENDINGS,
    VOICES,
    SCORE_ONLY,
    PARTS_ONLY,
    CUE
  }
}
