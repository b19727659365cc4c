package lydown.printer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Placement;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.syntax.Commands;
import lydown.syntax.Commands.Meaning;

/** The marks of one note or rest at one moment, sorted into where they are written. */
final class MarkText implements Mark.Visitor {
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "staccato",
          ".",
          "tenuto",
          "_",
          "staccatissimo",
          "`",
          "accent",
          "\\>",
          "marcato",
          "\\^",
          "portato",
          "\\_",
          "stopped",
          "\\+");

  /** After a side's sign these would be read as a marcato or portato, and notes. */
  private static final Pattern LIKE_NOTES = Pattern.compile("[a-hlrsRS]+");

  private static final Pattern OWN_CODE = Pattern.compile("(?s)\\\\([A-Za-z]+)\\s*(.*)");

  private final StringBuilder opening = new StringBuilder();
  private final StringBuilder signs = new StringBuilder();
  private final StringBuilder named = new StringBuilder();
  private final StringBuilder closing = new StringBuilder();

  /** Commands whose argument runs on to the next space. */
  private final List<String> spaced = new ArrayList<>(0);

  private final NavigableMap<Fraction, MarkText> later = new TreeMap<>();

  private MarkText() {}

  static MarkText of(List<Mark> marks) {
    MarkText text = new MarkText();
    marks.forEach(mark -> mark.accept(text));
    return text;
  }

  /** What stands before the note. */
  String before() {
    return opening.toString();
  }

  /** What follows the note, and a space if the next one may not touch it. */
  String after(String shape) {
    StringBuilder text = new StringBuilder().append(signs).append(named).append(closing);
    boolean open = closing.isEmpty() && !named.isEmpty();
    List<String> commands = new ArrayList<>(spaced);
    if (!shape.isEmpty()) {
      commands.add(0, shape);
    }
    for (int at = 0; at < commands.size(); at++) {
      text.append(at == 0 ? "" : " ").append(commands.get(at));
      open = true;
    }
    for (Map.Entry<Fraction, MarkText> moment : later.entrySet()) {
      text.append(" \\").append(CommandNames.of(Meaning.DELAY));
      text.append(':').append(Durations.lasting(moment.getKey()));
      String marks = moment.getValue().after("").strip();
      // A dot after a space would be a barline.
      text.append(marks.startsWith(".") ? " \\" : " ").append(marks);
      open = true;
    }
    return text.append(open ? " " : "").toString();
  }

  @Override
  public void visit(Mark.Link link) {
    if (link == Mark.Link.TIE) {
      closing.append('~');
    } else {
      name(CommandNames.of(Meaning.LINK, link), Placement.AUTO);
    }
  }

  @Override
  public void visit(LineStart start) {
    switch (start.kind()) {
      case SLUR -> opening.append('(');
      case PHRASING_SLUR -> opening.insert(0, "\\(");
      case BEAM -> opening.append('[');
      case SWELL -> swell(start);
      default -> {
        name(CommandNames.of(Meaning.LINE_START, start.kind()), start.placement());
        words(start);
      }
    }
  }

  @Override
  public void visit(LineEnd end) {
    switch (end.kind()) {
      case SLUR -> closing.append(')');
      case PHRASING_SLUR -> closing.append("\\)");
      case BEAM -> closing.insert(0, ']');
      case SWELL -> named.append("\\!");
      case SUSTAIN -> named.append("\\*");
      default -> name(CommandNames.of(Meaning.LINE_END, end.kind()), Placement.AUTO);
    }
  }

  @Override
  public void visit(Articulation articulation) {
    String sign = SHORTHANDS.get(articulation.kind().name());
    if (sign == null || articulation.placement() != Placement.AUTO) {
      name(articulation.kind().name(), articulation.placement());
    } else {
      (sign.length() == 1 ? signs : named).append(sign);
    }
  }

  @Override
  public void visit(Ornament ornament) {
    name(ornament.kind().name(), ornament.placement());
  }

  @Override
  public void visit(Dynamic dynamic) {
    name(dynamic.kind().name(), dynamic.placement());
  }

  @Override
  public void visit(Mark.Fermata fermata) {
    name(CommandNames.of(Meaning.FERMATA, fermata.length()), fermata.placement());
  }

  @Override
  public void visit(Mark.Arpeggio arpeggio) {
    name(CommandNames.of(Meaning.ARPEGGIO, arpeggio), Placement.AUTO);
  }

  @Override
  public void visit(Mark.Tremolo tremolo) {
    String name = CommandNames.of(Meaning.TREMOLO, tremolo.withNext() ? "with_next" : "");
    spaced.add("\\" + name + ":" + Durations.of(NoteValue.of(tremolo.log(), 0)));
  }

  @Override
  public void visit(Mark.Fingering fingering) {
    named.append('\\').append(fingering.finger());
  }

  @Override
  public void visit(Mark.Text text) {
    text(Literals.text(text.text()), text.placement(), text.alignment());
  }

  @Override
  public void visit(Mark.Markup markup) {
    String code = markup.code().text().replace('\n', ' ').replace("\"", "\\\"");
    text('"' + code + '"', markup.placement(), markup.alignment());
  }

  @Override
  public void visit(Mark.Foreign foreign) {
    Matcher code = OWN_CODE.matcher(foreign.code().text());
    if (!code.matches()) {
      throw new IllegalArgumentException("not a command: " + foreign.code().text());
    }
    name(code.group(1), foreign.placement());
    named.append(code.group(2).isEmpty() ? "" : ":" + Literals.quoted(code.group(2)));
  }

  @Override
  public void visit(Editorial editorial) {
    name(CommandNames.of(Meaning.EDITORIAL, editorial), Placement.AUTO);
  }

  @Override
  public void visit(Remark remark) {
    name(CommandNames.of(Meaning.REMARK), Placement.AUTO);
    named.append(':').append(Literals.text(remark.text()));
  }

  @Override
  public void visit(Mark.Delayed delayed) {
    delayed.undelayed().accept(later.computeIfAbsent(delayed.delay(), delay -> new MarkText()));
  }

  static String aligned(Mark.Alignment alignment) {
    return switch (alignment) {
      case LEFT -> "";
      case CENTRE -> "|";
      case RIGHT -> "<";
    };
  }

  private void swell(LineStart start) {
    Optional<String> worded =
        CommandNames.ofWorded(start).filter(name -> takes(name, start.placement()));
    if (worded.isPresent()) {
      name(worded.get(), start.placement());
    } else {
      named.append('\\').append(side(start.placement()));
      named.append(start.trend() == LineStart.Trend.SOFTER ? ">>" : "<");
      words(start);
    }
  }

  private void words(LineStart start) {
    named.append(start.words().isEmpty() ? "" : ":" + Literals.quoted(start.words()));
  }

  private void text(String quoted, Placement placement, Mark.Alignment alignment) {
    named.append(placement == Placement.BELOW ? "\\_" : "\\");
    named.append(aligned(alignment)).append(quoted);
  }

  private void name(String name, Placement placement) {
    named.append('\\').append(takes(name, placement) ? side(placement) : "").append(name);
  }

  private static boolean takes(String name, Placement placement) {
    return placement == Placement.AUTO
        || placement == Placement.BETWEEN
        || !LIKE_NOTES.matcher(name).matches()
        || Commands.named(name).filter(entry -> !entry.yields()).isPresent();
  }

  private static String side(Placement placement) {
    return switch (placement) {
      case AUTO -> "";
      case ABOVE -> "^";
      case BELOW -> "_";
      case BETWEEN -> "|";
    };
  }
}
