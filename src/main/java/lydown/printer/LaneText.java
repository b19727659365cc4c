package lydown.printer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lydown.music.Event;
import lydown.music.Staff;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.time.Fraction;

/** A staff's words, figures and chord symbols, handed out as their notes are written. */
final class LaneText implements Lane.Visitor {
  private final Staff staff;
  private final Map<Integer, List<StanzaText>> stanzas = new HashMap<>();
  private final Deque<FigureGroup> groups = new ArrayDeque<>();
  private final Deque<ChordSymbols.Symbol> symbols = new ArrayDeque<>();

  LaneText(Staff staff) {
    this.staff = staff;
    staff.lanes().forEach(lane -> lane.accept(this));
  }

  @Override
  public void visit(Lyrics lyrics) {
    staff
        .playedVoices()
        .filter(voice -> voice.number() == lyrics.voice())
        .forEach(
            voice ->
                stanzas
                    .computeIfAbsent(voice.number(), number -> new ArrayList<>())
                    .add(new StanzaText(lyrics, voice)));
  }

  @Override
  public void visit(FiguredBass figures) {
    groups.addAll(figures.entries());
  }

  @Override
  public void visit(ChordSymbols chords) {
    symbols.addAll(chords.entries());
  }

  /** That voice's lines of words, as far as this time. */
  List<String> words(int voice, Fraction time) {
    List<String> lines = new ArrayList<>();
    stanzas.getOrDefault(voice, List.of()).forEach(each -> lines.addAll(each.linesBefore(time)));
    return lines;
  }

  /** The figures and chord symbols that start during this note or rest of the first voice. */
  String on(Event event) {
    if (event.length().isZero() || (groups.isEmpty() && symbols.isEmpty())) {
      return "";
    }
    return timed(event, groups, "<>", LaneText::figures, false)
        + timed(event, symbols, "\"\"", symbol -> "\"" + symbol.harmony() + "\"", true);
  }

  /**
   * Entries that share the note equally need no lengths. Figures keep theirs for later notes, so
   * several of them always have one.
   */
  private static <E extends Lane.Entry> String timed(
      Event event, Deque<E> waiting, String blank, Function<E, String> text, boolean mayShare) {
    List<String> texts = new ArrayList<>();
    List<Fraction> lengths = new ArrayList<>();
    Fraction at = event.start();
    while (!waiting.isEmpty() && waiting.element().start().isBefore(event.end())) {
      E entry = waiting.remove();
      if (entry.start().isAfter(at)) {
        if (texts.isEmpty()) {
          texts.add(blank);
        }
        lengths.add(entry.start().minus(at));
        at = entry.start();
      } else if (!texts.isEmpty()) {
        continue;
      }
      texts.add(text.apply(entry));
    }
    lengths.add(event.end().minus(at));
    if (texts.size() < 2 || (mayShare && Set.copyOf(lengths).size() == 1)) {
      return String.join("", texts);
    }
    StringBuilder out = new StringBuilder(event.writtenRhythm().isEmpty() ? " " : "");
    for (int index = 0; index < texts.size(); index++) {
      if (index == 0 || !lengths.get(index).equals(lengths.get(index - 1))) {
        out.append(Durations.lasting(lengths.get(index)));
      }
      out.append(texts.get(index));
    }
    return out.toString();
  }

  private static String figures(FigureGroup group) {
    List<Figure> figures = group.figures();
    if (figures.size() == 1 && figure(figures.get(0).withHeld(false)).isEmpty()) {
      return figures.get(0).held() ? "<.>" : "<->";
    }
    String text = figures.stream().map(LaneText::figure).collect(Collectors.joining());
    // With no space, two flats would be a chord.
    return (text.matches("b[b#h]+") ? "< " : "<") + text + ">";
  }

  private static String figure(Figure figure) {
    if (figure.held()) {
      return "_";
    }
    boolean alone = figure.number() == 0;
    String accidental =
        switch (figure.accidental()) {
          case NONE -> "";
          case SHARP -> alone ? "#" : "+";
          case FLAT -> alone ? "b" : "-";
          case NATURAL -> alone ? "h" : "!";
        };
    String stroke =
        switch (figure.stroke()) {
          case NONE -> "";
          case FORWARD -> "'";
          case BACKWARD -> "`";
        };
    return alone ? accidental : figure.number() + accidental + stroke;
  }
}
