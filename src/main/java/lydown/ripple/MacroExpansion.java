package lydown.ripple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.ripple.Step.Role;
import lydown.text.Span;

/**
 * Lays each macro over its notes, which gives every note its time. A macro stays a macro if lydown
 * can say it; otherwise its notes are written out.
 */
final class MacroExpansion {
  static final int MOST_STEPS = 500_000;

  private final Map<String, Macro> named;
  private final boolean figured;
  private final Findings findings;
  private final List<Step> steps = new ArrayList<>();

  /** In a {@code figured} part each note and rest must be written, so that it can take figures. */
  MacroExpansion(Map<String, Macro> named, boolean figured, Findings findings) {
    this.named = named;
    this.figured = figured;
    this.findings = findings;
  }

  /** Whether lydown can call a macro by this name. */
  static boolean isName(String name) {
    return name.matches("(?![rs]_)\\p{L}[-\\p{L}\\d_]*");
  }

  List<Step> of(List<Token> tokens) {
    int index = 0;
    while (index < tokens.size()) {
      Token token = tokens.get(index++);
      if (token instanceof Token.MacroStart start) {
        int from = index;
        while (index < tokens.size() && !endsMacro(tokens.get(index))) {
          index++;
        }
        use(start, tokens.subList(from, index));
      } else if (!(token instanceof Token.MacroEnd)) {
        steps.add(Step.plain(token));
      }
    }
    return steps;
  }

  private static boolean endsMacro(Token token) {
    return token instanceof Token.MacroStart || token instanceof Token.MacroEnd;
  }

  private void use(Token.MacroStart start, List<Token> body) {
    Macro macro = start.name().isEmpty() ? Macro.of(start.pattern()) : named.get(start.name());
    if (macro == null || !macro.takesNotes()) {
      String fault = macro == null ? "is not defined in a _work.yml" : "has no # to take a note";
      findings.warn(start.span(), "this macro " + fault + ", so its notes have no rhythm");
      steps.add(Step.plain(new Token.Comment("not translated: " + start.span().text())));
      body.stream().map(Step::plain).forEach(steps::add);
      return;
    }
    Optional<String> pattern =
        macro
            .inLydown()
            .filter(text -> body.stream().allMatch(MacroExpansion::fits))
            .filter(text -> !(figured && macro.addsSounds()));
    pattern.ifPresent(
        text -> {
          String call = isName(start.name()) ? start.name() : text;
          steps.add(Step.plain(new Token.MacroCall("{" + call + "}", macro.inheritsLength())));
        });
    fill(macro.pattern(), body, pattern.isPresent(), start.span());
    pattern.ifPresent(text -> steps.add(Step.plain(new Token.MacroEnd())));
  }

  /** Whether it can stand among the notes of a lydown macro. */
  private static boolean fits(Token token) {
    return token instanceof Token.Sound sound
        ? sound.length() == null && !sound.appoggiatura() && !sound.sign().equals("R")
        : !(token instanceof Token.Open
            || token instanceof Token.VoiceChange
            || token instanceof Token.Opening);
  }

  private void fill(List<Token> pattern, List<Token> body, boolean kept, Span use) {
    Role implied = kept ? Role.IMPLIED : Role.PLAIN;
    int next = 0;
    int index = 0;
    while (index < body.size()) {
      if (!(body.get(index++) instanceof Token.Sound note) || note.appoggiatura()) {
        steps.add(Step.plain(body.get(index - 1)));
        continue;
      }
      int slot = slotFrom(pattern, next);
      add(pattern.subList(next, slot), implied, use);
      Length length =
          note.length() != null ? note.length() : ((Token.Sound) pattern.get(slot)).length();
      Token filled = new Token.Sound(note.sign(), note.pitches(), length, false, note.span());
      steps.add(new Step(filled, kept ? Role.FILLING : Role.PLAIN));
      while (index < body.size() && body.get(index) instanceof Token.Trailing mark) {
        steps.add(Step.plain(mark));
        index++;
      }
      // The note's turn lasts until what leads up to the next slot.
      next = slotFrom(pattern, slot + 1);
      while (next < pattern.size() && leadsUp(pattern.get(next - 1))) {
        next--;
      }
      add(pattern.subList(slot + 1, next), implied, use);
      next %= pattern.size();
    }
  }

  private static boolean leadsUp(Token token) {
    return token instanceof Token.Opening || token instanceof Token.Command;
  }

  private static int slotFrom(List<Token> pattern, int from) {
    int index = from;
    while (index < pattern.size()
        && !(pattern.get(index) instanceof Token.Sound sound && sound.isSlot())) {
      index++;
    }
    return index;
  }

  private void add(List<Token> tokens, Role role, Span use) {
    if (steps.size() > MOST_STEPS) {
      throw new TooLong();
    }
    for (Token token : tokens) {
      steps.add(new Step(placed(token, use), role));
    }
  }

  /** A pattern has no place in the file, so faults in it are reported where it is used. */
  private static Token placed(Token token, Span use) {
    if (token instanceof Token.Foreign foreign) {
      return new Token.Foreign(foreign.text(), use);
    } else if (token instanceof Token.Sound sound) {
      return new Token.Sound(
          sound.sign(), sound.pitches(), sound.length(), sound.appoggiatura(), use);
    } else if (token instanceof Token.Open open) {
      return new Token.Open(open.block(), open.amount(), open.reference(), use);
    }
    return token instanceof Token.Close ? new Token.Close(use) : token;
  }
}
