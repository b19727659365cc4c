package lydown.printer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.Instrument;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.syntax.Commands.Meaning;
import lydown.syntax.StructureSyntax;
import lydown.work.resolve.NoteEntry;
import lydown.work.settings.InstrumentKeys;

/** Spells signs as they stand among the notes. They must come in the order of writing. */
final class SignText implements Sign.Visitor {
  private static final Pattern OWN_CODE =
      Pattern.compile("(?s)(\\\\once )?\\\\([A-Za-z]+)\\s*(.*)");

  private final Instrument instrument;
  private String text = "";
  private int letters;
  private int passes;

  SignText(Instrument instrument) {
    this.instrument = instrument;
  }

  /** Empty for a sign that is written by other means. */
  String of(Sign sign) {
    text = "";
    sign.accept(this);
    return text;
  }

  /** As a setting has it: {@code E-}, {@code f#} or {@code d dorian}. */
  static String value(Key key) {
    Pitch tonic = key.tonic();
    char letter = tonic.letter();
    return (key.mode() == Key.Mode.MAJOR ? Character.toUpperCase(letter) : letter)
        + (tonic.alteration() < 0 ? "-" : "#").repeat(Math.abs(tonic.alteration()))
        + (key.isChurchMode() ? " " + key.mode().word() : "");
  }

  static String value(Metre metre) {
    String numbers = metre.upperNumber() + "/" + metre.unit();
    return switch (metre.style()) {
      case USUAL, PRINTED_EVEN_AT_END -> numbers;
      case UPPER_NUMBER -> metre.upperNumber() + "/(" + metre.unit() + ")";
      case NUMBERS -> numbers + "n";
      case HIDDEN -> "(" + numbers + ")";
      case NO_WARNING_BEFORE_BREAK -> numbers + "!";
      case UNMETERED -> "unmetered";
    };
  }

  static String value(Sign.Speed speed) {
    return Durations.of(speed.beat()) + "=" + speed.perMinute();
  }

  @Override
  public void visit(Clef clef) {
    command(Meaning.SETTING, "clef", ":" + clef.name());
  }

  @Override
  public void visit(Key key) {
    command(Meaning.SETTING, "key", ":" + value(key).replace(' ', ':'));
  }

  @Override
  public void visit(Sign.Ottava ottava) {
    command(Meaning.OTTAVA, "", ":" + ottava.octaves());
  }

  @Override
  public void visit(Transposition transposition) {
    command(
        Meaning.SETTING,
        NoteEntry.INSTRUMENT_KEY,
        ":" + InstrumentKeys.spelling(transposition, instrument));
  }

  @Override
  public void visit(Metre metre) {
    if (metre.style() == Metre.Style.PRINTED_EVEN_AT_END) {
      command(Meaning.LAST_METRE, "", ":" + value(metre));
    } else {
      command(Meaning.SETTING, "time", ":" + value(metre));
    }
  }

  @Override
  public void visit(Sign.Tempo tempo) {
    String arguments = tempo.text().isBlank() ? "" : Literals.tempoWords(tempo.text());
    if (tempo.speed() != null) {
      String speed = value(tempo.speed());
      arguments += tempo.printed() ? ":" + speed : ":(" + speed + ")";
    }
    if (!arguments.isEmpty()) {
      command(Meaning.TEMPO, "", arguments);
    }
  }

  @Override
  public void visit(Sign.Partial partial) {
    text = "\\partial:" + Durations.lasting(partial.length());
  }

  @Override
  public void visit(Sign.BarNumber number) {
    command(Meaning.BAR_NUMBER, "", ":" + number.number());
  }

  @Override
  public void visit(Barline barline) {
    text = StructureSyntax.written(barline);
  }

  @Override
  public void visit(Sign.RepeatStart start) {
    passes = start.passes();
    text = "|:*" + passes;
  }

  @Override
  public void visit(Sign.Ending ending) {
    boolean obvious = passes == 2 && ending.passes().size() == 1;
    text =
        obvious
            ? "|*"
            : ending.passes().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(",", "|*(", ")"));
  }

  @Override
  public void visit(Sign.RepeatEnd end) {
    text = "*|";
  }

  @Override
  public void visit(Sign.Navigation navigation) {
    command(Meaning.NAVIGATION, navigation);
  }

  @Override
  public void visit(Sign.Break forced) {
    command(Meaning.BREAK, forced);
  }

  @Override
  public void visit(Sign.RehearsalMark mark) {
    if (!mark.isLetter()) {
      command(Meaning.REHEARSAL_MARK, "", Literals.argument(mark.text()));
    } else if (mark.number() == 0 || mark.number() == letters + 1) {
      letters++;
      command(Meaning.REHEARSAL_MARK, "", "");
    } else {
      letters = mark.number();
      command(Meaning.NUMBERED_MARK, "", ":" + letters);
    }
  }

  @Override
  public void visit(Sign.Beaming beaming) {
    command(Meaning.BEAMING, beaming.manual() ? "manual" : "auto", "");
  }

  /** The switches between voices make these. */
  @Override
  public void visit(Sign.Stems stems) {}

  @Override
  public void visit(Sign.StemDirection direction) {
    command(Meaning.STEM_DIRECTION, direction);
  }

  @Override
  public void visit(Sign.StaffChange change) {
    String number = Integer.toString(change.staff() + 1);
    text =
        "\\"
            + CommandNames.find(Meaning.STAFF_CHANGE, number)
                .orElse(CommandNames.of(Meaning.STAFF_CHANGE) + ":" + number);
  }

  /** Only the cues of an extracted part have one. */
  @Override
  public void visit(Sign.CueClef clef) {}

  @Override
  public void visit(Sign.NoteSize size) {
    command(Meaning.NOTE_SIZE, size);
  }

  @Override
  public void visit(Sign.HiddenNotes notes) {
    command(Meaning.HIDDEN_NOTES, notes.hidden() ? "hidden" : "", "");
  }

  @Override
  public void visit(Sign.PartName name) {
    text =
        "\\"
            + MarkText.aligned(name.alignment())
            + CommandNames.of(Meaning.PART_NAME)
            + (name.text().isEmpty() ? "" : Literals.argument(name.text()));
  }

  @Override
  public void visit(Sign.Breath breath) {
    command(Meaning.BREATH, breath);
  }

  @Override
  public void visit(Sign.Command command) {
    Matcher code = OWN_CODE.matcher(command.code().text());
    if (!code.matches()) {
      throw new IllegalArgumentException("not a command: " + command.code().text());
    }
    text =
        (code.group(1) == null ? "\\" : "\\!")
            + code.group(2)
            + (code.group(3).isEmpty() ? "" : ":" + Literals.quoted(code.group(3)));
  }

  private void command(Meaning meaning, Enum<?> kind) {
    text = "\\" + CommandNames.of(meaning, kind);
  }

  private void command(Meaning meaning, String kind, String arguments) {
    text = "\\" + CommandNames.of(meaning, kind) + arguments;
  }
}
