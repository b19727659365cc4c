package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.sign.Clef;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.syntax.TextSyntax;
import lydown.text.Span;
import lydown.work.cue.CueWish;
import lydown.work.resolve.ResolvedPart.Quote;
import lydown.work.settings.SettingsTable;
import lydown.work.settings.Titles;
import org.jspecify.annotations.Nullable;

/** Quotes of other parts, and cues that are written out. */
final class Cues {
  private final Cursor cursor;
  private final Findings findings;
  private final boolean shown;
  private final List<Quote> quotes = new ArrayList<>();
  private final List<CueWish> wishes = new ArrayList<>();
  private @Nullable Quote openQuote;
  private @Nullable Span openCue;
  private boolean cueAbove;

  Cues(Cursor cursor, Findings findings, boolean shown) {
    this.cursor = cursor;
    this.findings = findings;
    this.shown = shown;
  }

  void quote(Commands.Entry entry, Item.Command command) {
    boolean withClef = !entry.value().isEmpty();
    List<String> arguments = command.texts();
    int partAt = withClef ? 1 : 0;
    if (arguments.size() <= partAt) {
      findings.error(command.span(), entry.usage());
      return;
    }
    Clef clef = withClef ? Clef.named(arguments.get(0)).orElse(null) : null;
    if (withClef && clef == null) {
      findings.warning(
          command.span(), SettingsTable.named("clef").orElseThrow().complaint(arguments.get(0)));
    }
    endQuote(command.span());
    boolean above = !command.prefix().equals("_");
    StyledText label =
        arguments.size() > partAt + 1 ? TextSyntax.styled(arguments.get(partAt + 1)) : null;
    Fraction now = cursor.now();
    openQuote =
        new Quote(
            arguments.get(partAt), cursor.hand(), now, now, label, above, clef, command.span());
    makeRoom(above, command.span());
  }

  void refuse(Span span) {
    wishes.add(new CueWish(cursor.now(), null, 1, null, span));
  }

  void wish(Commands.Entry entry, Item.Command command) {
    List<String> arguments = command.texts();
    String count = arguments.size() > 1 ? arguments.get(1) : "2";
    int bars = count.matches("[0-9]{1,2}") ? Integer.parseInt(count) : 0;
    if (arguments.isEmpty()) {
      findings.error(command.span(), entry.usage());
    } else if (bars < 1 || bars > CueWish.MOST_BARS) {
      findings.error(command.span(), "a cue has 1 to " + CueWish.MOST_BARS + " bars");
    } else {
      StyledText label = arguments.size() > 2 ? TextSyntax.styled(arguments.get(2)) : null;
      wishes.add(new CueWish(cursor.now(), arguments.get(0), bars, label, command.span()));
    }
  }

  List<CueWish> wishes() {
    return List.copyOf(wishes);
  }

  void unquote(Span span) {
    if (openQuote == null) {
      findings.warning(span, "no quote is open here");
    }
    endQuote(span);
  }

  /** Gives the label for the first cue note, if the command names one. */
  Optional<Mark> startCue(Item.Command command) {
    openCue = command.span();
    cueAbove = !command.prefix().equals("_");
    cursor.staff().enterCue();
    cursor.direct(new Sign.Stems(cueAbove ? 1 : 2), command.span());
    return command.arguments().stream()
        .findFirst()
        .map(
            name ->
                name.quoted()
                    ? TextSyntax.styled(name.text())
                    : StyledText.plain(Titles.ofPart(name.text())))
        .map(
            text ->
                new Mark.Text(
                    text,
                    cueAbove ? Mark.Placement.ABOVE : Mark.Placement.BELOW,
                    Mark.Alignment.LEFT));
  }

  void startRealMusic(Span span) {
    if (!cursor.staff().inCue()) {
      findings.warning(span, "\\cueWhile needs a \\cue before it");
      return;
    }
    cursor.staff().leaveCue();
    makeRoom(cueAbove, span);
  }

  void endCue(Span span) {
    if (openCue == null) {
      findings.warning(span, "no cue is open here");
    }
    openCue = null;
    cursor.staff().leaveCue();
    restoreStems(span);
  }

  List<Quote> finish() {
    if (openCue != null) {
      findings.warning(openCue, "this cue is never closed with \\cueWhile and \\cueEnd");
    }
    if (openQuote != null) {
      findings.warning(openQuote.span(), "this quote is never closed with \\unquote");
      endQuote(openQuote.span());
    }
    return List.copyOf(quotes);
  }

  private void endQuote(Span span) {
    if (openQuote != null) {
      quotes.add(openQuote.until(cursor.now()));
      openQuote = null;
      restoreStems(span);
    }
  }

  private void makeRoom(boolean cueIsAbove, Span span) {
    if (shown) {
      cursor.direct(new Sign.Stems(cueIsAbove ? 2 : 1), span);
    }
  }

  private void restoreStems(Span span) {
    if (shown) {
      cursor.direct(cursor.staff().usualStems(), span);
    }
  }
}
