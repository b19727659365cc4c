package lydown.ripple.notes;

import java.util.List;
import java.util.Map;
import lydown.music.time.Fraction;
import lydown.ripple.lex.Lexer;
import lydown.ripple.lex.LydownText;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.RippleToken;
import lydown.ripple.notes.ExpandedToken.Role;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Translates one {@code .rpl} file, line for line, and merges its figures in. */
public final class MusicTranslator {
  private final LydownText page = new LydownText();
  private final List<ExpandedToken> steps;
  private final Figures figures;
  private final RippleFindings findings;
  private final Notes notes;
  private final Blocks blocks;
  private final Span start;
  private int next;

  private MusicTranslator(
      Span start, List<ExpandedToken> steps, Figures figures, RippleFindings findings) {
    this.start = start;
    this.steps = steps;
    this.figures = figures;
    this.findings = findings;
    notes = new Notes(page, figures);
    blocks = new Blocks(page, notes, findings);
  }

  public static String translate(
      SourceFile file, Map<String, Macro> macros, Figures figures, RippleFindings findings) {
    try {
      MacroExpansion expansion = new MacroExpansion(macros, !figures.isEmpty(), findings);
      return new MusicTranslator(
              file.span(0, 0), expansion.of(Lexer.music(file)), figures, findings)
          .run();
    } catch (TooLong | ArithmeticException beyondReason) {
      findings.error(
          file.span(0, 0), "this part is too long, or its durations too intricate, to translate");
      return "";
    }
  }

  private String run() {
    for (int done = 0; next < steps.size(); done++) {
      if (done > MacroExpansion.MOST_STEPS) {
        throw new TooLong();
      }
      ExpandedToken step = steps.get(next++);
      if (step.token() instanceof RippleToken.Sound sound) {
        sound(sound, step.role());
      } else if (step.role() != Role.IMPLIED) {
        write(step.token());
      }
    }
    blocks.closeAll();
    page.markUsed();
    page.endLine();
    figures.takeRest().forEach(remark -> page.wholeLine("// " + remark.replace("\n", "\n// ")));
    return page.text();
  }

  private void sound(RippleToken.Sound sound, Role role) {
    if (!notes.pitches.hasBegun() && !sound.pitches().isEmpty() && blocks.isConditional()) {
      findings.warn(
          sound.span(),
          "the first note is for the score or the parts only: check the octave of what follows it");
    }
    notes.write(sound, role);
    if (blocks.endsWithNote()) {
      next = blocks.close(new RippleToken.Close(sound.span()), next, false);
    }
  }

  private void write(RippleToken token) {
    if (token instanceof RippleToken.LineEnd) {
      page.endLine();
      return;
    }
    page.markUsed();
    if (token instanceof RippleToken.Comment comment) {
      page.comment(comment.text());
    } else if (token instanceof RippleToken.Foreign foreign) {
      foreign(foreign);
    } else if (token instanceof RippleToken.Opening opening) {
      notes.open(opening.text());
    } else if (token instanceof RippleToken.Trailing trailing) {
      attach(trailing);
    } else if (token instanceof RippleToken.Command command) {
      page.word(command.text());
    } else if (token instanceof RippleToken.MacroCall call) {
      notes.callMacro(call);
    } else if (token instanceof RippleToken.MacroEnd) {
      notes.forgetDuration();
    } else {
      setting(token);
      structure(token);
    }
  }

  private void attach(RippleToken.Trailing trailing) {
    if (page.hasSound()) {
      page.attach(trailing.text());
    } else {
      page.comment(findings.untranslated(start, trailing.text()));
    }
  }

  private void setting(RippleToken token) {
    if (token instanceof RippleToken.Setting setting) {
      set(setting.name(), setting.value(), setting.command());
    } else if (token instanceof RippleToken.KeyChange change) {
      notes.pitches.key = change.key();
      set("key", Pitches.nameOf(change.key()), "\\key:" + Pitches.shortNameOf(change.key()));
    } else if (token instanceof RippleToken.TimeChange change) {
      notes.barLength = Fraction.of(change.beats(), change.unit());
      String metre = change.beats() + "/" + change.unit();
      set("time", metre, "\\time:" + metre);
    }
  }

  private void set(String name, String value, String command) {
    if (command.isEmpty() || (!page.hasSound() && !blocks.isConditional())) {
      page.wholeLine("- " + name + ": " + value);
    } else {
      page.word(command);
    }
  }

  private void structure(RippleToken token) {
    if (token instanceof RippleToken.VoiceChange change) {
      blocks.switchVoice(change.number());
    } else if (token instanceof RippleToken.NextVoice) {
      blocks.nextVoice();
    } else if (token instanceof RippleToken.Open open) {
      blocks.open(open, next);
    } else if (token instanceof RippleToken.Close close) {
      next = blocks.close(close, next, endingsFollow());
    }
  }

  private boolean endingsFollow() {
    return steps.subList(next, steps.size()).stream()
        .map(ExpandedToken::token)
        .filter(
            token ->
                !(token instanceof RippleToken.LineEnd || token instanceof RippleToken.Comment))
        .limit(1)
        .anyMatch(
            token ->
                token instanceof RippleToken.Open open
                    && open.block() == RippleToken.Block.ENDINGS);
  }

  /** A command and its arguments are one warning. */
  private void foreign(RippleToken.Foreign first) {
    Span span = first.span();
    String text = first.text();
    while (next < steps.size()
        && steps.get(next).token() instanceof RippleToken.Foreign more
        && more.span().start() >= span.end()) {
      span = span.file().span(span.start(), more.span().end());
      next++;
    }
    page.comment(findings.untranslated(span, span.equals(first.span()) ? text : span.text()));
  }
}
