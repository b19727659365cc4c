package lydown.ripple.notes;

import java.util.ArrayDeque;
import java.util.Deque;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.LydownText;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.RippleToken;
import lydown.ripple.lex.RippleToken.Block;
import org.jspecify.annotations.Nullable;

/** What braces mean: tuplets, graces, repeats, voices, and music for the score or parts only. */
final class Blocks {
  private static final int MOST_VOICES = 4;

  /**
   * An open block, and how things stood when it opened.
   *
   * @param body the index of its first step
   */
  private record Frame(
      RippleToken.Open open,
      int body,
      long passesLeft,
      @Nullable Pitch reference,
      Length length,
      Fraction time) {}

  private final Deque<Frame> frames = new ArrayDeque<>();
  private final LydownText page;
  private final Notes notes;
  private final RippleFindings findings;
  private int voice;
  private Fraction voicesStart = Fraction.ZERO;
  private Fraction voicesEnd = Fraction.ZERO;

  Blocks(LydownText page, Notes notes, RippleFindings findings) {
    this.page = page;
    this.notes = notes;
    this.findings = findings;
  }

  /** Whether what is written now is for the score or the parts only. */
  boolean isConditional() {
    return frames.stream().anyMatch(frame -> isConditional(frame.open.block()));
  }

  /** Whether it is a grace that had no brace, and so ends with its one note. */
  boolean endsWithNote() {
    return !frames.isEmpty() && frames.element().open.amount().isZero();
  }

  void open(RippleToken.Open open, int body) {
    if (!frames.isEmpty() && frames.element().open.block() == Block.ENDINGS) {
      page.word("|*");
    }
    long passes = open.amount().floor();
    frames.push(
        new Frame(open, body, passes - 1, notes.pitches.reference, notes.length, notes.time));
    switch (open.block()) {
      case RELATIVE -> notes.pitches.reference = open.reference();
      case TUPLET -> notes.tuplet = notes.tuplet.times(open.amount());
      case GRACE -> notes.grace = "°";
      case APPOGGIATURA -> notes.grace = "^";
      case ACCIACCATURA -> notes.grace = "`";
      case REPEAT -> page.word("|:*" + passes);
      case VOICES -> switchVoice(1);
      case SCORE_ONLY -> condition("\\score");
      case PARTS_ONLY -> condition("\\part");
      case CUE -> condition("\\part \\cue");
      case PLAIN, UNFOLDED, ENDINGS -> {}
    }
  }

  /** Returns the index of the step to go on with, which for an unfolded repeat lies behind. */
  int close(RippleToken.Close close, int next, boolean endingsFollow) {
    Frame frame = frames.poll();
    if (frame == null) {
      page.comment(findings.untranslated(close.span(), close.span().text()));
      return next;
    }
    if (frame.open.block() == Block.UNFOLDED && frame.passesLeft > 0) {
      frames.push(
          new Frame(
              frame.open,
              frame.body,
              frame.passesLeft - 1,
              frame.reference,
              frame.length,
              frame.time));
      notes.pitches.reference = frame.reference;
      notes.length = frame.length;
      return frame.body;
    }
    finish(frame, endingsFollow);
    return next;
  }

  void closeAll() {
    while (!frames.isEmpty()) {
      Frame frame = frames.pop();
      findings.warn(frame.open.span(), "this is never closed");
      finish(frame, false);
    }
  }

  void nextVoice() {
    switchVoice(Math.min(MOST_VOICES, voice + 1));
  }

  /** 0 returns to one voice. */
  void switchVoice(int number) {
    if (voice == 0) {
      voicesStart = notes.time;
      voicesEnd = notes.time;
    }
    voicesEnd = voicesEnd.max(notes.time);
    notes.time = number == 0 ? voicesEnd : voicesStart;
    notes.mainVoice = number <= 1;
    if (number != 0 || voice != 0) {
      page.word((number == 0 ? "u" : Integer.toString(number)) + ":");
    }
    voice = number;
  }

  private void finish(Frame frame, boolean endingsFollow) {
    switch (frame.open.block()) {
      case RELATIVE -> notes.pitches.reference = frame.reference;
      case TUPLET -> notes.tuplet = notes.tuplet.dividedBy(frame.open.amount());
      case GRACE, APPOGGIATURA, ACCIACCATURA -> notes.grace = "";
      case REPEAT, ENDINGS -> {
        if (!endingsFollow) {
          page.word("*|");
        }
      }
      case VOICES -> finishVoices(frame);
      case SCORE_ONLY -> {
        // Figures are timed by the music of the part.
        notes.time = frame.time;
        condition("\\all");
      }
      case PARTS_ONLY -> condition("\\all");
      case CUE -> {
        page.word("\\cueWhile");
        notes.writeSpace(notes.time.minus(frame.time));
        condition("\\cueEnd \\all");
      }
      case PLAIN, UNFOLDED -> {}
    }
  }

  private void finishVoices(Frame frame) {
    if (voice == 1) {
      findings.warn(
          frame.open.span(), "with no \\\\ between them, these voices were put one after another");
    }
    switchVoice(0);
  }

  private void condition(String command) {
    page.word(command);
    notes.restateDuration();
  }

  private static boolean isConditional(Block block) {
    return block == Block.SCORE_ONLY || block == Block.PARTS_ONLY || block == Block.CUE;
  }
}
