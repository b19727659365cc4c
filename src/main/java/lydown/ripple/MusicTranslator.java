package lydown.ripple;

import java.util.List;
import java.util.Map;
import lydown.music.Fraction;
import lydown.ripple.Step.Role;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Translates one {@code .rpl} file, line for line, and merges its figures in. */
final class MusicTranslator {
  private final Page page = new Page();
  private final List<Step> steps;
  private final Figures figures;
  private final Findings findings;
  private final Notes notes;
  private final Blocks blocks;
  private final Span start;
  private int next;

  private MusicTranslator(Span start, List<Step> steps, Figures figures, Findings findings) {
    this.start = start;
    this.steps = steps;
    this.figures = figures;
    this.findings = findings;
    notes = new Notes(page, figures);
    blocks = new Blocks(page, notes, findings);
  }

  static String translate(
      SourceFile file, Map<String, Macro> macros, Figures figures, Findings findings) {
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
      Step step = steps.get(next++);
      if (step.token() instanceof Token.Sound sound) {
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

  private void sound(Token.Sound sound, Role role) {
    if (!notes.pitches.hasBegun() && !sound.pitches().isEmpty() && blocks.isConditional()) {
      findings.warn(
          sound.span(),
          "the first note is for the score or the parts only: check the octave of what follows it");
    }
    notes.write(sound, role);
    if (blocks.endsWithNote()) {
      next = blocks.close(new Token.Close(sound.span()), next, false);
    }
  }

  private void write(Token token) {
    if (token instanceof Token.LineEnd) {
      page.endLine();
      return;
    }
    page.markUsed();
    if (token instanceof Token.Comment comment) {
      page.comment(comment.text());
    } else if (token instanceof Token.Foreign foreign) {
      foreign(foreign);
    } else if (token instanceof Token.Opening opening) {
      notes.open(opening.text());
    } else if (token instanceof Token.Trailing trailing) {
      attach(trailing);
    } else if (token instanceof Token.Command command) {
      page.word(command.text());
    } else if (token instanceof Token.MacroCall call) {
      notes.callMacro(call);
    } else if (token instanceof Token.MacroEnd) {
      notes.forgetDuration();
    } else {
      setting(token);
      structure(token);
    }
  }

  private void attach(Token.Trailing trailing) {
    if (page.hasSound()) {
      page.attach(trailing.text());
    } else {
      page.comment(findings.untranslated(start, trailing.text()));
    }
  }

  private void setting(Token token) {
    if (token instanceof Token.Setting setting) {
      set(setting.name(), setting.value(), setting.command());
    } else if (token instanceof Token.KeyChange change) {
      notes.pitches.key = change.key();
      set("key", Pitches.nameOf(change.key()), "\\key:" + Pitches.shortNameOf(change.key()));
    } else if (token instanceof Token.TimeChange change) {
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

  private void structure(Token token) {
    if (token instanceof Token.VoiceChange change) {
      blocks.switchVoice(change.number());
    } else if (token instanceof Token.NextVoice) {
      blocks.nextVoice();
    } else if (token instanceof Token.Open open) {
      blocks.open(open, next);
    } else if (token instanceof Token.Close close) {
      next = blocks.close(close, next, endingsFollow());
    }
  }

  private boolean endingsFollow() {
    return steps.subList(next, steps.size()).stream()
        .map(Step::token)
        .filter(token -> !(token instanceof Token.LineEnd || token instanceof Token.Comment))
        .limit(1)
        .anyMatch(token -> token instanceof Token.Open open && open.block() == Token.Block.ENDINGS);
  }

  /** A command and its arguments are one warning. */
  private void foreign(Token.Foreign first) {
    Span span = first.span();
    String text = first.text();
    while (next < steps.size()
        && steps.get(next).token() instanceof Token.Foreign more
        && more.span().start() >= span.end()) {
      span = span.file().span(span.start(), more.span().end());
      next++;
    }
    page.comment(findings.untranslated(span, span.equals(first.span()) ? text : span.text()));
  }
}
