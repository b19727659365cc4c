package lydown.ripple.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.RippleToken;
import lydown.ripple.notes.ExpandedToken.Role;
import lydown.text.Span;

/**
 * Lays each macro over its notes, which gives every note its time. A macro stays a macro if lydown
 * can say it; otherwise its notes are written out.
 */
public final class MacroExpansion {
  static final int MOST_STEPS = 500_000;

  private final Map<String, Macro> named;
  private final boolean figured;
  private final RippleFindings findings;
  private final List<ExpandedToken> steps = new ArrayList<>();

  /** In a {@code figured} part each note and rest must be written, so that it can take figures. */
  MacroExpansion(Map<String, Macro> named, boolean figured, RippleFindings findings) {
    this.named = named;
    this.figured = figured;
    this.findings = findings;
  }

  /** Whether lydown can call a macro by this name. */
  public static boolean isName(String name) {
    return name.matches("(?![rs]_)\\p{L}[-\\p{L}\\d_]*");
  }

  List<ExpandedToken> of(List<RippleToken> tokens) {
    int index = 0;
    while (index < tokens.size()) {
      RippleToken token = tokens.get(index++);
      if (token instanceof RippleToken.MacroStart start) {
        int from = index;
        while (index < tokens.size() && !endsMacro(tokens.get(index))) {
          index++;
        }
        use(start, tokens.subList(from, index));
      } else if (!(token instanceof RippleToken.MacroEnd)) {
        steps.add(ExpandedToken.plain(token));
      }
    }
    return steps;
  }

  private static boolean endsMacro(RippleToken token) {
    return token instanceof RippleToken.MacroStart || token instanceof RippleToken.MacroEnd;
  }

  private void use(RippleToken.MacroStart start, List<RippleToken> body) {
    Macro macro = start.name().isEmpty() ? Macro.of(start.pattern()) : named.get(start.name());
    if (macro == null || !macro.takesNotes()) {
      String fault = macro == null ? "is not defined in a _work.yml" : "has no # to take a note";
      findings.warn(start.span(), "this macro " + fault + ", so its notes have no rhythm");
      steps.add(
          ExpandedToken.plain(new RippleToken.Comment("not translated: " + start.span().text())));
      body.stream().map(ExpandedToken::plain).forEach(steps::add);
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
          steps.add(
              ExpandedToken.plain(
                  new RippleToken.MacroCall("{" + call + "}", macro.inheritsLength())));
        });
    fill(macro.pattern(), body, pattern.isPresent(), start.span());
    pattern.ifPresent(text -> steps.add(ExpandedToken.plain(new RippleToken.MacroEnd())));
  }

  /** Whether it can stand among the notes of a lydown macro. */
  private static boolean fits(RippleToken token) {
    return token instanceof RippleToken.Sound sound
        ? sound.length() == null && !sound.appoggiatura() && !sound.sign().equals("R")
        : !(token instanceof RippleToken.Open
            || token instanceof RippleToken.VoiceChange
            || token instanceof RippleToken.Opening);
  }

  private void fill(List<RippleToken> pattern, List<RippleToken> body, boolean kept, Span use) {
    Role implied = kept ? Role.IMPLIED : Role.PLAIN;
    int next = 0;
    int index = 0;
    while (index < body.size()) {
      if (!(body.get(index++) instanceof RippleToken.Sound note) || note.appoggiatura()) {
        steps.add(ExpandedToken.plain(body.get(index - 1)));
        continue;
      }
      int slot = slotFrom(pattern, next);
      add(pattern.subList(next, slot), implied, use);
      Length length =
          note.length() != null ? note.length() : ((RippleToken.Sound) pattern.get(slot)).length();
      RippleToken filled =
          new RippleToken.Sound(note.sign(), note.pitches(), length, false, note.span());
      steps.add(new ExpandedToken(filled, kept ? Role.FILLING : Role.PLAIN));
      while (index < body.size() && body.get(index) instanceof RippleToken.Trailing mark) {
        steps.add(ExpandedToken.plain(mark));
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

  private static boolean leadsUp(RippleToken token) {
    return token instanceof RippleToken.Opening || token instanceof RippleToken.Command;
  }

  private static int slotFrom(List<RippleToken> pattern, int from) {
    int index = from;
    while (index < pattern.size()
        && !(pattern.get(index) instanceof RippleToken.Sound sound && sound.isSlot())) {
      index++;
    }
    return index;
  }

  private void add(List<RippleToken> tokens, Role role, Span use) {
    if (steps.size() > MOST_STEPS) {
      throw new TooLong();
    }
    for (RippleToken token : tokens) {
      steps.add(new ExpandedToken(placed(token, use), role));
    }
  }

  /** A pattern has no place in the file, so faults in it are reported where it is used. */
  private static RippleToken placed(RippleToken token, Span use) {
    if (token instanceof RippleToken.Foreign foreign) {
      return new RippleToken.Foreign(foreign.text(), use);
    } else if (token instanceof RippleToken.Sound sound) {
      return new RippleToken.Sound(
          sound.sign(), sound.pitches(), sound.length(), sound.appoggiatura(), use);
    } else if (token instanceof RippleToken.Open open) {
      return new RippleToken.Open(open.block(), open.amount(), open.reference(), use);
    }
    return token instanceof RippleToken.Close ? new RippleToken.Close(use) : token;
  }
}
