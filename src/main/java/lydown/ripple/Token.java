package lydown.ripple;

import java.util.List;
import lydown.music.Fraction;
import lydown.music.Key;
import lydown.music.Pitch;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** A piece of an {@code .rpl} file. Those that hold a text hold it in lydown's words. */
sealed interface Token {
  /**
   * Something that takes time.
   *
   * @param sign {@code r s R}, in a macro's pattern {@code # @}, or for a note nothing
   */
  record Sound(
      String sign,
      List<WrittenPitch> pitches,
      @Nullable Length length,
      boolean appoggiatura,
      Span span)
      implements Token {
    boolean isSlot() {
      return sign.equals("#");
    }
  }

  /** The start of a slur or beam, which stands before its note. */
  record Opening(String text) implements Token {}

  /** A mark, a tie, or the end of a slur or beam: it belongs to the last note. */
  record Trailing(String text) implements Token {}

  /** A command or a barline. */
  record Command(String text) implements Token {}

  /** A setting before the music and, if there is a command for it, that command within it. */
  record Setting(String name, String value, String command) implements Token {}

  record KeyChange(Key key) implements Token {}

  record TimeChange(int beats, int unit) implements Token {}

  /** {@code number} 0 returns to one voice. */
  record VoiceChange(int number) implements Token {}

  /** The {@code \\} between two voices. */
  record NextVoice() implements Token {}

  /**
   * A brace or its like, with what introduced it.
   *
   * @param amount a tuplet's notes over its time, the passes of a repeat, or zero for a grace that
   *     has no brace
   * @param reference where relative pitches start
   */
  record Open(Block block, Fraction amount, @Nullable Pitch reference, Span span) implements Token {
    static Open of(Block block, Span span) {
      return new Open(block, Fraction.ONE, null, span);
    }
  }

  record Close(Span span) implements Token {}

  /** A macro by its name, or with no name its pattern. */
  record MacroStart(String name, String pattern, Span span) implements Token {}

  /** The start of a macro that stays one. */
  record MacroCall(String text, boolean inheritsLength) implements Token {}

  record MacroEnd() implements Token {}

  record LineEnd() implements Token {}

  record Comment(String text) implements Token {}

  /** What lydown has no way to say. */
  record Foreign(String text, Span span) implements Token {}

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
