package lydown.work.resolve;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.syntax.MarkSyntax;
import lydown.text.Span;
import lydown.work.settings.Scope;
import lydown.work.settings.SettingsTable;

/** Does what the command table says of a command, mostly by putting a sign at the cursor. */
final class CommandResolver {
  private static final Pattern BAR_NUMBER =
      Pattern.compile("Score\\.currentBarNumber *= *#(\\d{1,5})");
  private static final Pattern COUNTS_TIME =
      Pattern.compile("(?s)(?:Score|Timing)\\.(?:measureLength|measurePosition|timing)\\b.*");

  private final PartSource source;
  private final Cursor cursor;
  private final NoteResolver notes;
  private final Cues cues;
  private final Findings findings;
  private boolean leftOut;

  CommandResolver(
      PartSource source, Cursor cursor, NoteResolver notes, Cues cues, Findings findings) {
    this.source = source;
    this.cursor = cursor;
    this.notes = notes;
    this.cues = cues;
    this.findings = findings;
  }

  /** Whether the item is meant for the other kind of book. */
  boolean leavesOut(Item item) {
    return leftOut
        && !(item instanceof Item.Command command
            && source
                .meaningOf(command)
                .filter(entry -> entry.meaning() == Commands.Meaning.MODE)
                .isPresent());
  }

  void resolve(Item.Command command, boolean afterNote) {
    Commands.Entry entry = source.meaningOf(command).orElse(null);
    if (entry != null) {
      action(entry, command).run();
    } else if (afterNote && mayBeMark(command)) {
      cursor
          .voice()
          .mark(
              new Mark.Foreign(
                  PassThrough.of(command).code(), MarkSyntax.placement(command.prefix())),
              command.span());
    } else {
      cursor.direct(PassThrough.of(command), command.span());
    }
  }

  /** An expression, so that the compiler misses a meaning that has no case. */
  private Runnable action(Commands.Entry entry, Item.Command command) {
    Span span = command.span();
    String argument = command.firstOr("");
    return switch (entry.meaning()) {
      case SETTING ->
          () -> setting(entry.value(), entry, command).ifPresent(sign -> cursor.direct(sign, span));
      case LAST_METRE ->
          () ->
              setting("time", entry, command)
                  .ifPresent(sign -> cursor.direct(printedAtEnd(sign), span));
      case BAR_NUMBER -> valid(number(argument, 0, 99_999).map(Sign.BarNumber::new), entry, span);
      case TEMPO ->
          valid(
              Optional.of(command.texts())
                  .filter(all -> !String.join("", all).isBlank())
                  .map(SettingSigns::tempo),
              entry,
              span);
      case MODE -> () -> switchMode(entry.value().isEmpty() ? argument : entry.value(), span);
      case PART_NAME ->
          direct(new Sign.PartName(argument, MarkSyntax.alignment(command.prefix())), span);
      case BREAK -> direct(entry.value(Sign.Break.class), span);
      case PART_BREAK -> onlyIn(Scope.Output.PART, entry.value(Sign.Break.class), span);
      case SCORE_BREAK -> onlyIn(Scope.Output.SCORE, entry.value(Sign.Break.class), span);
      case NAVIGATION -> direct(entry.value(Sign.Navigation.class), span);
      case REHEARSAL_MARK -> direct(new Sign.RehearsalMark(0, argument), span);
      case NUMBERED_MARK ->
          direct(
              argument.matches("#?[1-9]\\d{0,2}")
                  ? new Sign.RehearsalMark(Integer.parseInt(argument.replace("#", "")))
                  : PassThrough.of(command),
              span);
      case FICTA -> notes::fictaOnNext;
      case SHORT_BARLINE -> direct(Barline.SHORT, span);
      case BEAMING -> direct(new Sign.Beaming(entry.value().equals("manual")), span);
      case KNEE ->
          () ->
              cursor.await(Cursor.Occasion.NOTE, PassThrough.once("Beam.auto-knee-gap", "0"), span);
      case BARLINE_ROOM ->
          () ->
              cursor.await(
                  Cursor.Occasion.BARLINE,
                  PassThrough.once("Score.BarLine.extra-spacing-width", "'" + entry.value()),
                  span);
      case SLUR_SHAPE -> () -> slurShape(entry, command);
      case STAFF_CHANGE -> changeStaff(entry, command);
      case QUOTE -> () -> cues.quote(entry, command);
      case QUOTE_END -> () -> cues.unquote(span);
      case CUE -> () -> cues.startCue(command).ifPresent(label -> notes.lead(label, span));
      case CUE_FROM -> () -> cues.wish(entry, command);
      case NO_CUE -> () -> cues.refuse(span);
      case CUE_WHILE -> () -> cues.startRealMusic(span);
      case CUE_END -> () -> cues.endCue(span);
      case OTTAVA -> valid(number(argument, -3, 3).map(Sign.Ottava::new), entry, span);
      case BREATH -> direct(entry.value(Sign.Breath.class), span);
      case NOTE_SIZE ->
          lasting(
              Sign.NoteSize.class, entry.value(Sign.NoteSize.class), Sign.NoteSize.NORMAL, command);
      case STEM_DIRECTION ->
          direct(
              command.prefix().equals("!")
                  ? PassThrough.of(command)
                  : entry.value(Sign.StemDirection.class),
              span);
      case HIDDEN_NOTES ->
          lasting(
              Sign.HiddenNotes.class,
              new Sign.HiddenNotes(!entry.value().isEmpty()),
              new Sign.HiddenNotes(false),
              command);
      case HEADS ->
          () ->
              Note.Shape.named(command.firstOr(entry.value()))
                  .ifPresentOrElse(notes::use, () -> findings.error(span, entry.usage()));
      case BEFORE_NOTE -> () -> cursor.await(Cursor.Occasion.NOTE, PassThrough.of(command), span);
      case PROPERTY -> property(command);
      case CHANGES_TIME -> changesTime(entry.value(), span);
      case LOOK, DELAY -> direct(PassThrough.of(command), span);
      case HEAD,
          PLACED_REST,
          DYNAMIC,
          ARTICULATION,
          ORNAMENT,
          FERMATA,
          ARPEGGIO,
          LINK,
          TREMOLO,
          LINE_START,
          LINE_END,
          EDITORIAL,
          REMARK,
          ATTACHED ->
          throw new IllegalStateException("the mark reader takes \\" + entry.name());
    };
  }

  /** A name that we do not know, glued to a note, may be a mark that the work defines. */
  private static boolean mayBeMark(Item.Command command) {
    return command.isGlued()
        && command.arguments().isEmpty()
        && !command.prefix().equals("!")
        && !PassThrough.of(command).lasting();
  }

  private void switchMode(String mode, Span span) {
    if (!List.of("score", "part", "none", "all").contains(mode)) {
      findings.error(span, "the modes are \\mode:score, \\mode:part and \\mode:none");
    }
    leftOut = mode.equals(source.output() == Scope.Output.PART ? "score" : "part");
  }

  private Runnable property(Item.Command command) {
    Matcher barNumber = BAR_NUMBER.matcher(command.firstOr(""));
    if (COUNTS_TIME.matcher(command.firstOr("")).matches()) {
      return changesTime("\\partial:2 for a bar of another length", command.span());
    }
    return direct(
        barNumber.matches()
            ? new Sign.BarNumber(Integer.parseInt(barNumber.group(1)))
            : PassThrough.of(command),
        command.span());
  }

  private Runnable changesTime(String instead, Span span) {
    return () ->
        findings.error(
            span, "this would print other time than is counted and played; write " + instead);
  }

  private Optional<? extends Sign> setting(String key, Commands.Entry entry, Item.Command command) {
    if (command.arguments().isEmpty()) {
      findings.error(command.span(), entry.usage());
      return Optional.empty();
    }
    String value = String.join(" ", command.texts());
    Optional<? extends Sign> sign = source.entry().signOf(key, value);
    if (sign.isEmpty()) {
      findings.warning(command.span(), SettingsTable.named(key).orElseThrow().complaint(value));
    }
    return sign;
  }

  private static Sign printedAtEnd(Sign sign) {
    return sign instanceof Metre metre && metre.isMetered()
        ? metre.withStyle(Metre.Style.PRINTED_EVEN_AT_END)
        : sign;
  }

  private void slurShape(Commands.Entry entry, Item.Command command) {
    List<Sign.Command> shape = PassThrough.slurShape(command);
    if (shape.isEmpty()) {
      findings.error(command.span(), entry.usage());
    }
    shape.forEach(sign -> cursor.await(Cursor.Occasion.SLUR, sign, command.span()));
  }

  private Runnable changeStaff(Commands.Entry entry, Item.Command command) {
    Optional<Integer> staff =
        number(entry.value().isEmpty() ? command.firstOr("") : entry.value(), 1, 3);
    if (cursor.staffCount() == 1) {
      return () ->
          findings.warning(command.span(), "this part has one staff; 'r:' and 'l:' give it two");
    } else if (staff.orElse(0) > cursor.staffCount()) {
      return () ->
          findings.warning(
              command.span(), "this part has two staves so far; 'p:' gives it a third");
    }
    return valid(staff.map(number -> new Sign.StaffChange(number - 1)), entry, command.span());
  }

  /** After {@code \!} it holds for one note. */
  private <S extends Sign> Runnable lasting(Class<S> kind, S sign, S usual, Item.Command command) {
    return command.prefix().equals("!")
        ? () -> cursor.once(kind, sign, usual, command.span())
        : direct(sign, command.span());
  }

  private static Optional<Integer> number(String text, int least, int most) {
    return Optional.of(text)
        .filter(digits -> digits.matches("#?[-+]?\\d{1,6}"))
        .map(digits -> Integer.valueOf(digits.replace("#", "")))
        .filter(number -> least <= number && number <= most);
  }

  private Runnable valid(Optional<? extends Sign> sign, Commands.Entry entry, Span span) {
    return sign.isPresent() ? direct(sign.get(), span) : () -> findings.error(span, entry.usage());
  }

  private Runnable onlyIn(Scope.Output kind, Sign sign, Span span) {
    return source.output() == kind ? direct(sign, span) : () -> {};
  }

  private Runnable direct(Sign sign, Span span) {
    return () -> cursor.direct(sign, span);
  }
}
