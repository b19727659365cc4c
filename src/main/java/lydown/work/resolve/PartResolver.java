package lydown.work.resolve;

import java.util.List;
import java.util.regex.Pattern;
import lydown.music.Staff;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.sign.Barline;
import lydown.music.time.Fraction;
import lydown.syntax.Item;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.settings.Scope.Output;
import org.jspecify.annotations.Nullable;

/** Walks through one part's items and makes its timed music. */
public final class PartResolver implements Item.Visitor {
  private static final int MOST_STEPS = 400_000;
  private static final Fraction LONGEST = Fraction.of(4L * Signatures.MOST_BARS);

  private static final Pattern TREMOLO = Pattern.compile(":(?:8|16|32|64)");

  private final PartSource source;
  private final Findings findings = new Findings();
  private final Cursor cursor;
  private final CommandResolver commands;
  private final Rests rests;
  private final BarChecks barChecks;
  private final Cues cues;
  private final NoteResolver notes;
  private @Nullable Fraction figureLength;
  private boolean leads;
  private boolean waitsForEnd;
  private boolean afterNote;
  private int steps;
  private Span place = Span.NOWHERE;

  private PartResolver(PartSource source) {
    this.source = source;
    cursor = new Cursor(source, findings);
    notes = new NoteResolver(cursor, findings, source);
    rests = new Rests(cursor, findings, !source.isGlobal());
    barChecks = new BarChecks(cursor.signatures(), findings);
    cues = new Cues(cursor, findings, source.output() == Output.PART);
    commands = new CommandResolver(source, cursor, notes, cues, findings);
  }

  public static ResolvedPart resolve(PartSource source) {
    PartResolver resolver = new PartResolver(source);
    try {
      return resolver.run();
    } catch (OverLimit limit) {
      return refused(source, resolver.place, String.valueOf(limit.getMessage()));
    } catch (ArithmeticException overflow) {
      return refused(
          source, resolver.place, "the tuplets and factors up to here divide time too finely");
    }
  }

  /** A part with no notes, and the reason. */
  public static ResolvedPart refused(PartSource source, Span span, String reason) {
    List<Staff> empty = new Cursor(source, new Findings()).build();
    return new ResolvedPart(
        empty, List.of(), List.of(), List.of(Diagnostic.error(span, reason)), false);
  }

  private ResolvedPart run() {
    MacroExpander expander = new MacroExpander(source, findings, this::take);
    source.passages().forEach(passage -> passage.items().forEach(expander::accept));
    expander.finish();
    notes.finish();
    List<ResolvedPart.Quote> quotes = cues.finish();
    List<Staff> staves = cursor.build();
    // Counting the bars enforces their limit.
    staves.forEach(staff -> cursor.signatures().barAt(staff.end()));
    barChecks.finish(staves.stream().map(Staff::end).reduce(Fraction.ZERO, Fraction::max));
    return new ResolvedPart(staves, quotes, cues.wishes(), findings.all(), waitsForEnd);
  }

  private void take(Step step) {
    Item item = step.item();
    place = item.span();
    if (++steps > MOST_STEPS) {
      throw new OverLimit(
          "with its macros filled, this part is over the limit of "
              + MOST_STEPS
              + " notes and signs");
    }
    leads = step.leads();
    // Durations go on through what is left out.
    if (!commands.leavesOut(item)
        || item instanceof Item.Duration
        || item instanceof Item.FigureLength) {
      item.accept(this);
    }
    afterNote =
        step.endsNote() && !(item instanceof Item.FigureLength) && !(item instanceof Item.Figures);
    if (cursor.now().isAfter(LONGEST)) {
      throw new OverLimit("the movement is over the limit of " + Signatures.MOST_BARS + " bars");
    }
  }

  @Override
  public void visit(Item.Duration duration) {
    notes.use(duration.rhythm());
  }

  @Override
  public void visit(Item.Note note) {
    notes.note(note);
  }

  @Override
  public void visit(Item.SamePitch same) {
    notes.repeatPitch(false, same.span());
  }

  @Override
  public void visit(Item.TiedRepeat tied) {
    notes.repeatPitch(true, tied.span());
  }

  @Override
  public void visit(Item.Rest rest) {
    notes.rest(rest);
  }

  @Override
  public void visit(Item.BarRest bars) {
    if (bars.visible()) {
      barChecks.barRest(cursor.now(), bars.span());
    }
    rests.written(bars);
    notes.attachLeading();
  }

  @Override
  public void visit(Item.Marking marking) {
    if (leads || (marking.mark() instanceof LineStart && cursor.voice().last().isEmpty())) {
      notes.lead(marking.mark(), marking.span());
    } else {
      cursor.voice().mark(marking.mark(), marking.span());
    }
  }

  @Override
  public void visit(Item.Reshaping reshaping) {
    cursor.voice().reshape(reshaping);
  }

  @Override
  public void visit(Item.Speaker speaker) {
    StyledText name =
        new StyledText(List.of(new StyledText.Run(speaker.name() + ":", true, false, false)));
    notes.lead(new Mark.Text(name, Mark.Placement.ABOVE, Mark.Alignment.LEFT), speaker.span());
  }

  @Override
  public void visit(Item.Words words) {
    cursor.staff().add(words);
  }

  @Override
  public void visit(Item.FigureLength length) {
    figureLength = length.length();
  }

  @Override
  public void visit(Item.Figures figures) {
    cursor.staff().figures().add(figures, lengthOf(figures));
  }

  @Override
  public void visit(Item.FigureLine line) {
    cursor.staff().figures().add(line, lengthOf(line));
  }

  @Override
  public void visit(Item.ChordSymbol symbol) {
    cursor.staff().chordSymbols().add(symbol);
  }

  @Override
  public void visit(Item.Command command) {
    commands.resolve(command, afterNote);
  }

  @Override
  public void visit(Item.Tweak tweak) {
    cursor.direct(PassThrough.of(tweak), tweak.span());
  }

  @Override
  public void visit(Item.Setting setting) {
    if (setting.name().equals("accidentals")) {
      notes.useManualAccidentals(setting.value().equals("manual"));
    }
    source
        .entry()
        .signOf(setting.name(), setting.value())
        .ifPresent(sign -> cursor.direct(sign, setting.span()));
  }

  @Override
  public void visit(Item.VoiceSwitch voice) {
    notes.endLinesHere();
    cursor.staff().switchTo(voice.voice(), voice.span());
  }

  @Override
  public void visit(Item.Hand hand) {
    notes.endLinesHere();
    cursor.useHand(hand.staff());
  }

  @Override
  public void visit(Item.BarIndicator indicator) {
    rests.upTo(indicator);
  }

  @Override
  public void visit(Item.EndIndicator indicator) {
    Fraction end = source.end();
    if (end == null) {
      waitsForEnd = true;
    } else {
      rests.upTo(end, indicator.span());
    }
  }

  @Override
  public void visit(Item.WrittenBarline written) {
    Barline barline = written.barline();
    Span span = written.span();
    Repeats repeats = repeats();
    if (barline.endsRepeat() && !barline.startsRepeat() && repeats.awaitsPlainEnd()) {
      repeats.end(span, cursor.voice());
      return;
    }
    if (afterNote
        && written.isGlued()
        && TREMOLO
            .matcher(span.file().text())
            .region(span.start(), span.file().text().length())
            .lookingAt()) {
      findings.warning(
          span, "this is a dotted barline and a duration; a tremolo is written c\\trem:16");
    }
    if (barline.equals(Barline.PLAIN)) {
      barChecks.barline(cursor.now(), span);
    }
    cursor.direct(barline, span);
  }

  @Override
  public void visit(Item.RepeatStart start) {
    repeats().start(start, cursor.voice());
  }

  @Override
  public void visit(Item.Ending ending) {
    repeats().ending(ending, cursor.voice());
  }

  @Override
  public void visit(Item.RepeatEnd end) {
    repeats().end(end.span(), cursor.voice());
  }

  // Text pages are taken out when a file is loaded, and macros are filled before this.

  @Override
  public void visit(Item.Prose prose) {}

  @Override
  public void visit(Item.Macro macro) {}

  @Override
  public void visit(Item.MacroName name) {}

  @Override
  public void visit(Item.Slot slot) {}

  /** For any kind of barline, which first gets what waited for one. */
  private Repeats repeats() {
    cursor.release(Cursor.Occasion.BARLINE);
    return cursor.staff().repeats();
  }

  private @Nullable Fraction lengthOf(Item figures) {
    return afterNote && figures.isGlued() ? null : figureLength;
  }
}
