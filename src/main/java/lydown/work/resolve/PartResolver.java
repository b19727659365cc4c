package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.syntax.MarkSyntax;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.settings.Scope.Output;
import org.jspecify.annotations.Nullable;

/** Walks through one part's items and makes its timed music. */
public final class PartResolver {
  private static final int MOST_STEPS = 400_000;
  private static final Fraction LONGEST = Fraction.of(4L * Signatures.MOST_BARS);

  private final PartSource source;
  private final Findings findings = new Findings();
  private final Cursor cursor;
  private final CommandResolver commands;
  private final Rests rests;
  private final Cues cues;
  private final List<Item.Marking> leading = new ArrayList<>();
  private Rhythm rhythm = Rhythm.of(NoteValue.QUARTER);
  private @Nullable Fraction figureLength;
  private boolean manualAccidentals;
  private boolean ficta;
  private boolean leftOut;
  private boolean waitsForEnd;
  private boolean afterNote;
  private int steps;
  private Span place = Span.NOWHERE;

  private PartResolver(PartSource source) {
    this.source = source;
    manualAccidentals = source.manualAccidentals();
    cursor = new Cursor(source, findings);
    commands = new CommandResolver(cursor, findings, source.output());
    rests = new Rests(cursor, findings, !source.isGlobal());
    cues = new Cues(cursor, findings, source.output() == Output.PART);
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
    return new ResolvedPart(empty, List.of(), List.of(Diagnostic.error(span, reason)), false);
  }

  private ResolvedPart run() {
    MacroExpander expander = new MacroExpander(source.macros(), findings, this::take);
    source.passages().forEach(passage -> passage.items().forEach(expander::accept));
    expander.finish();
    List<ResolvedPart.Quote> quotes = cues.finish();
    List<Staff> staves = cursor.build();
    // Counting the bars enforces their limit.
    staves.forEach(staff -> cursor.signatures().barAt(staff.end()));
    return new ResolvedPart(staves, quotes, findings.all(), waitsForEnd);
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
    if (item instanceof Item.Duration duration) {
      rhythm = duration.rhythm();
    } else if (item instanceof Item.FigureLength length) {
      figureLength = length.length();
    } else if (!(item instanceof Item.Command command && switchesMode(command)) && !leftOut) {
      if (step.leads()) {
        lead(item);
      } else if (!sound(item) && !attach(item)) {
        structure(item);
      }
    }
    afterNote =
        step.endsNote() && !(item instanceof Item.FigureLength) && !(item instanceof Item.Figures);
    if (cursor.now().isAfter(LONGEST)) {
      throw new OverLimit("the movement is over the limit of " + Signatures.MOST_BARS + " bars");
    }
  }

  private boolean switchesMode(Item.Command command) {
    String mode = command.name();
    if (mode.equals("mode")) {
      mode = command.arguments().isEmpty() ? "" : command.arguments().get(0).text();
      if (!List.of("score", "part", "none", "all").contains(mode)) {
        findings.error(command.span(), "the modes are \\mode:score, \\mode:part and \\mode:none");
      }
    } else if (!List.of("score", "part", "nomode", "all").contains(mode)) {
      return false;
    }
    leftOut = mode.equals(source.output() == Output.PART ? "score" : "part");
    return true;
  }

  private void lead(Item item) {
    if (item instanceof Item.Marking marking) {
      leading.add(marking);
    } else if (item instanceof Item.Speaker speaker) {
      StyledText name =
          new StyledText(List.of(new StyledText.Run(speaker.name() + ":", true, false, false)));
      leading.add(
          new Item.Marking(
              new Mark.Text(name, Mark.Placement.ABOVE, Mark.Alignment.LEFT), item.span()));
    }
  }

  private boolean sound(Item item) {
    if (item instanceof Item.Note note) {
      Key key = manualAccidentals ? Key.C_MAJOR : cursor.signatures().keyAt(cursor.now());
      note(cursor.staff().chain().next(note, key, ficta), item.span());
      ficta = false;
    } else if (item instanceof Item.Rest rest) {
      cursor.sound(new Rest(cursor.now(), rhythm, rest.visible(), List.of(), item.span()), false);
    } else if (item instanceof Item.BarRest bars) {
      rests.written(bars);
    } else if (item instanceof Item.SamePitch || item instanceof Item.TiedRepeat) {
      repeatPitch(item);
    } else {
      return false;
    }
    leading.forEach(marking -> cursor.voice().mark(marking.mark(), marking.span()));
    leading.clear();
    return true;
  }

  private void repeatPitch(Item item) {
    List<Note.Head> heads = cursor.staff().chain().repeated();
    if (heads.isEmpty()) {
      findings.error(item.span(), "there is no note before this to repeat");
      return;
    }
    if (item instanceof Item.TiedRepeat) {
      cursor.voice().mark(Mark.Link.TIE, item.span());
    }
    note(heads, item.span());
  }

  private void note(List<Note.Head> heads, Span span) {
    boolean startsSlur =
        leading.stream().anyMatch(marking -> marking.mark() == Mark.Link.SLUR_START);
    cursor.sound(new Note(cursor.now(), rhythm, heads, List.of(), span), startsSlur);
  }

  private boolean attach(Item item) {
    Fraction groupLength = afterNote && item.isGlued() ? null : figureLength;
    if (item instanceof Item.Marking marking) {
      cursor.voice().mark(marking.mark(), item.span());
    } else if (item instanceof Item.Figures figures) {
      cursor.staff().figures().add(figures, groupLength);
    } else if (item instanceof Item.FigureLine line) {
      cursor.staff().figures().add(line, groupLength);
    } else if (item instanceof Item.Words words) {
      cursor.staff().add(words);
    } else {
      return false;
    }
    return true;
  }

  private void structure(Item item) {
    if (item instanceof Item.Command command) {
      command(command);
    } else if (item instanceof Item.Tweak tweak) {
      cursor.direct(PassThrough.of(tweak), item.span());
    } else if (item instanceof Item.Setting setting) {
      manualAccidentals =
          setting.name().equals("accidentals")
              ? setting.value().equals("manual")
              : manualAccidentals;
      SettingSigns.of(setting.name(), setting.value())
          .ifPresent(sign -> cursor.direct(sign, item.span()));
    } else if (item instanceof Item.VoiceSwitch voice) {
      cursor.staff().switchTo(voice.voice(), item.span());
    } else if (item instanceof Item.Hand hand) {
      cursor.useHand(hand.staff());
    } else if (item instanceof Item.BarIndicator indicator) {
      rests.upTo(indicator);
    } else if (item instanceof Item.EndIndicator) {
      toEnd(item.span());
    } else {
      barline(item);
    }
  }

  private void toEnd(Span span) {
    Fraction end = source.end();
    if (end == null) {
      waitsForEnd = true;
    } else {
      rests.upTo(end, span);
    }
  }

  private void barline(Item item) {
    cursor.release(Cursor.Occasion.BARLINE);
    Repeats repeats = cursor.staff().repeats();
    if (item instanceof Item.Barline written) {
      Sign.Barline barline = new Sign.Barline(written.type());
      if (barline.endsRepeat() && !barline.startsRepeat() && repeats.awaitsPlainEnd()) {
        repeats.end(item.span(), cursor.voice());
      } else {
        cursor.direct(barline, item.span());
      }
    } else if (item instanceof Item.RepeatStart start) {
      repeats.start(start, cursor.voice());
    } else if (item instanceof Item.Ending) {
      repeats.ending(item.span(), cursor.voice());
    } else if (item instanceof Item.RepeatEnd) {
      repeats.end(item.span(), cursor.voice());
    }
  }

  private void command(Item.Command command) {
    Span span = command.span();
    switch (command.name()) {
      case "ficta" -> ficta = true;
      case "quote" -> cues.quote(command, false);
      case "quoteWithClef" -> cues.quote(command, true);
      case "unquote" -> cues.unquote(span);
      case "cue" ->
          cues.startCue(command).ifPresent(label -> leading.add(new Item.Marking(label, span)));
      case "cueWhile" -> cues.startRealMusic(span);
      case "cueEnd" -> cues.endCue(span);
      default -> {
        if (afterNote && isLilyPondsOwnMark(command)) {
          cursor
              .voice()
              .mark(
                  new Mark.Articulation(command.name(), MarkSyntax.placement(command.prefix())),
                  span);
        } else {
          commands.resolve(command);
        }
      }
    }
  }

  /**
   * A name that we do not know, glued to a note, may be any of LilyPond's marks: {@code c\cresc}.
   */
  private static boolean isLilyPondsOwnMark(Item.Command command) {
    return command.isGlued()
        && command.arguments().isEmpty()
        && !command.prefix().equals("!")
        && Commands.named(command.name()).isEmpty()
        && !PassThrough.of(command).lasting();
  }
}
