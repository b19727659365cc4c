package lydown.work.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Sign.Navigation;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.syntax.MarkSyntax;
import lydown.text.Span;
import lydown.work.resolve.Cursor.Occasion;
import lydown.work.settings.Scope.Output;
import lydown.work.settings.SettingsTable;

/** Turns a command into signs at the cursor. */
final class CommandResolver {
  private static final Pattern BAR_NUMBER =
      Pattern.compile("Score\\.currentBarNumber *= *#(\\d{1,5})");
  private static final Map<String, Navigation> NAVIGATION =
      Map.of(
          "segno", Navigation.SEGNO,
          "segnobottom", Navigation.SEGNO_BELOW,
          "dalsegno", Navigation.DAL_SEGNO,
          "dalsegnoadlib", Navigation.DAL_SEGNO_AD_LIB,
          "dacapo", Navigation.DA_CAPO,
          "dacapoalfine", Navigation.DA_CAPO_AL_FINE,
          "fine", Navigation.FINE,
          "finedellaparteprima", Navigation.END_OF_FIRST_PART);

  private final Cursor cursor;
  private final Findings findings;
  private final Output output;

  CommandResolver(Cursor cursor, Findings findings, Output output) {
    this.cursor = cursor;
    this.findings = findings;
    this.output = output;
  }

  static String usage(Item.Command command) {
    String example = Commands.named(command.name()).map(Commands.Entry::arguments).orElse("");
    return "write this command like \\" + command.name() + example;
  }

  void resolve(Item.Command command) {
    Span span = command.span();
    String argument = command.arguments().isEmpty() ? "" : command.arguments().get(0).text();
    switch (command.name()) {
      case "key", "time", "clef", "pickup" ->
          setting(command.name(), command).ifPresent(sign -> direct(sign, span));
      case "partial" -> setting("pickup", command).ifPresent(sign -> direct(sign, span));
      case "insertTimeSignature" ->
          setting("time", command).ifPresent(sign -> direct(printedAtEnd(sign), span));
      case "tempo" -> tempo(command);
      case "instr" ->
          direct(new Sign.PartName(argument, MarkSyntax.alignment(command.prefix())), span);
      case "break" -> direct(Sign.Break.LINE, span);
      case "pageBreak" -> direct(Sign.Break.PAGE, span);
      case "partBreak" -> onlyIn(Output.PART, Sign.Break.LINE, span);
      case "scoreBreak" -> onlyIn(Output.SCORE, Sign.Break.LINE, span);
      case "partPageBreak" -> onlyIn(Output.PART, Sign.Break.PAGE, span);
      case "scorePageBreak" -> onlyIn(Output.SCORE, Sign.Break.PAGE, span);
      case "rmark" -> direct(Sign.RehearsalMark.NEXT, span);
      case "halfBarline" -> direct(new Sign.Barline(","), span);
      case "autoBeamOn", "autoBeamOff" ->
          direct(new Sign.Beaming(command.name().endsWith("Off")), span);
      case "knee" -> cursor.await(Occasion.NOTE, PassThrough.once("Beam.auto-knee-gap", "0"), span);
      case "padbarlinebefore" -> padBarline("'(-2 . 0)", span);
      case "padbarlineafter" -> padBarline("'(0 . 2)", span);
      case "sR", "sE", "sHL", "sHLE", "sP", "slur" -> slurShape(command);
      case "r", "l" -> changeStaff(command);
      case "parenthesize", "footnote", "tweak" ->
          cursor.await(Occasion.NOTE, PassThrough.of(command), span);
      default -> direct(other(command, argument), span);
    }
  }

  private static Sign other(Item.Command command, String argument) {
    Matcher barNumber = BAR_NUMBER.matcher(argument);
    if (command.name().equals("set") && barNumber.matches()) {
      return new Sign.BarNumber(Integer.parseInt(barNumber.group(1)));
    } else if (command.name().equals("mark") && argument.matches("#?[1-9]\\d{0,2}")) {
      return new Sign.RehearsalMark(Integer.parseInt(argument.replace("#", "")));
    }
    Sign navigation = NAVIGATION.get(command.name());
    return navigation != null ? navigation : PassThrough.of(command);
  }

  private Optional<? extends Sign> setting(String key, Item.Command command) {
    if (command.arguments().isEmpty()) {
      findings.error(command.span(), usage(command));
      return Optional.empty();
    }
    String value =
        command.arguments().stream().map(Item.Argument::text).collect(Collectors.joining(" "));
    Optional<? extends Sign> sign = SettingSigns.of(key, value);
    if (sign.isEmpty()) {
      findings.warning(command.span(), SettingsTable.named(key).orElseThrow().complaint(value));
    }
    return sign;
  }

  private static Sign printedAtEnd(Sign sign) {
    return sign instanceof Metre metre && metre.isMetered()
        ? new Metre(metre.beats(), metre.unit(), Metre.Style.PRINTED_EVEN_AT_END)
        : sign;
  }

  private void tempo(Item.Command command) {
    List<String> arguments = command.arguments().stream().map(Item.Argument::text).toList();
    if (arguments.stream().allMatch(String::isBlank)) {
      findings.error(command.span(), usage(command));
    } else {
      direct(SettingSigns.tempo(arguments), command.span());
    }
  }

  private void slurShape(Item.Command command) {
    List<Sign.Command> shape = PassThrough.slurShape(command);
    if (shape.isEmpty()) {
      findings.error(command.span(), usage(command));
    }
    shape.forEach(sign -> cursor.await(Occasion.SLUR, sign, command.span()));
  }

  private void changeStaff(Item.Command command) {
    if (cursor.hasTwoStaves()) {
      direct(new Sign.StaffChange(command.name().equals("r") ? 0 : 1), command.span());
    } else {
      findings.warning(command.span(), "this part has one staff; 'r:' and 'l:' give it two");
    }
  }

  private void padBarline(String room, Span span) {
    cursor.await(
        Occasion.BARLINE, PassThrough.once("Score.BarLine.extra-spacing-width", room), span);
  }

  private void onlyIn(Output kind, Sign sign, Span span) {
    if (output == kind) {
      direct(sign, span);
    }
  }

  private void direct(Sign sign, Span span) {
    cursor.direct(sign, span);
  }
}
