package lydown.work.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lydown.music.mark.LineEnd;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.syntax.SyntaxTree;
import lydown.text.Span;
import lydown.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Pours notes into the macro in force, and hands on plain steps. */
final class MacroExpander {
  private final Map<String, Span> definitions;
  private final Map<Span, MacroPattern> parsed = new HashMap<>();
  private final Findings findings;
  private final MarkReader marks;
  private final Consumer<Step> out;
  private final List<Step> leading = new ArrayList<>();
  private MacroPattern pattern = MacroPattern.NONE;
  private int nextPiece;
  private List<Step> owed = List.of();
  private Item filler = new Item.Slot(Span.NOWHERE);
  private @Nullable Step previous;

  MacroExpander(PartSource source, Findings findings, Consumer<Step> out) {
    definitions = new HashMap<>(source.macros());
    marks = new MarkReader(source, findings);
    this.findings = findings;
    this.out = out;
  }

  void accept(Item item) {
    marks.read(item).ifPresent(this::expand);
  }

  private void expand(Item item) {
    boolean afterCommand = previous != null && previous.item() instanceof Item.Command;
    Step step = Step.of(item instanceof Item.SamePitch ? repetition(item.span()) : item, previous);
    previous = step;
    if (item instanceof Item.SamePitch && step.item() instanceof Item.Rest) {
      findings.warning(
          item.span(), "after a rest, '@' repeats the rest; write the note's letter for a note");
    }
    if (step.trails() || item instanceof Item.Words) {
      out.accept(step);
      return;
    }
    flush();
    if (step.leads()) {
      leading.add(step);
    } else if (step.fillsSlot() || item instanceof Item.BarRest) {
      fill(step);
    } else if (item instanceof Item.Macro macro) {
      use(MacroPattern.of(marks.readPattern(macro.pattern())));
    } else if (item instanceof Item.MacroName name) {
      use(named(name));
    } else if (item instanceof Item.Setting setting && setting.name().startsWith("macros/")) {
      definitions.put(setting.name().substring("macros/".length()), setting.valueSpan());
    } else if (item instanceof Item.Duration duration && afterCommand && resumes(duration)) {
      findings.warning(
          item.span(),
          "after a command, the macro's own first value takes it up again; to end the macro, put {} before this");
    } else {
      if (item instanceof Item.Duration) {
        use(MacroPattern.NONE);
      }
      if (item instanceof Item.VoiceSwitch || item instanceof Item.Hand) {
        releaseLineEnds();
      }
      out.accept(step);
    }
  }

  void finish() {
    flush();
    marks.finish();
    leading.forEach(out);
  }

  /** The end of a line belongs to the voice that is left. */
  private void releaseLineEnds() {
    List<Step> ends =
        leading.stream()
            .filter(
                step ->
                    step.item() instanceof Item.Marking marking
                        && marking.mark() instanceof LineEnd)
            .toList();
    ends.forEach(out);
    leading.removeAll(ends);
  }

  /** Existing scores rely on this, and on {@code @} repeating a rest. */
  private boolean resumes(Item.Duration duration) {
    return nextPiece == 0 && pattern.startsWithDotted(duration.rhythm());
  }

  private Item repetition(Span span) {
    return filler instanceof Item.Rest rest
        ? new Item.Rest(rest.visible(), span)
        : new Item.SamePitch(span);
  }

  private void fill(Step note) {
    if (note.item() instanceof Item.BarRest) {
      use(MacroPattern.NONE);
    }
    MacroPattern.@Nullable Piece piece =
        pattern.pieces().isEmpty() ? null : pattern.pieces().get(nextPiece);
    filler = note.item();
    if (piece != null) {
      piece.before().forEach(this::fromPattern);
    }
    leading.forEach(out);
    leading.clear();
    out.accept(note);
    if (piece != null) {
      piece.attached().forEach(this::fromPattern);
      owed = piece.after();
      nextPiece = (nextPiece + 1) % pattern.pieces().size();
    }
  }

  /** The pattern's own notes wait until the marks and figures of the written note have come. */
  private void flush() {
    owed.forEach(this::fromPattern);
    owed = List.of();
  }

  /**
   * What a pattern adds is placed at the note that filled it, since that is what the user edits.
   */
  private void fromPattern(Step step) {
    Item item = step.item();
    if (item instanceof Item.SamePitch) {
      item = repetition(filler.span());
    } else if (item instanceof Item.TiedRepeat) {
      item = new Item.TiedRepeat(filler.span());
    } else if (item instanceof Item.Rest rest) {
      item = new Item.Rest(rest.visible(), filler.span());
    } else if (item instanceof Item.Marking marking) {
      item = new Item.Marking(marking.mark(), marking.binding(), filler.span());
    }
    out.accept(new Step(item, step.leads()));
  }

  private void use(MacroPattern next) {
    pattern = next;
    nextPiece = 0;
  }

  private MacroPattern named(Item.MacroName name) {
    Span definition = definitions.get(name.name());
    if (definition == null) {
      findings.warning(
          name.span(),
          "there is no macro '"
              + name.name()
              + "'"
              + Spelling.suggestion(name.name(), definitions.keySet()));
      return MacroPattern.NONE;
    }
    return parsed.computeIfAbsent(
        definition,
        span -> {
          SyntaxTree tree = Grammar.parsePattern(span);
          tree.diagnostics().forEach(findings::add);
          return MacroPattern.of(marks.readPattern(tree.items()));
        });
  }
}
