package lydown.lilypond;

import java.util.List;
import java.util.stream.Collectors;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FigureGroup.Figure;
import lydown.music.time.Fraction;

/** Writes a line of bass figures, a bar to a line. */
final class FiguresWriter {
  private FiguresWriter() {}

  static void write(List<FigureGroup> groups, MovementContext movement, Output out) {
    boolean extenders =
        groups.stream().flatMap(group -> group.figures().stream()).anyMatch(Figure::held);
    if (extenders) {
      out.line("\\bassFigureExtendersOn");
    }
    Fraction now = Fraction.ZERO;
    int bar = 0;
    List<Figure> previous = List.of();
    for (FigureGroup group : groups) {
      if (group.figures().isEmpty()) {
        continue;
      }
      if (now.isBefore(group.start())) {
        out.word("s" + Spellings.length(group.start().minus(now)));
      }
      if (movement.bars().indexAt(group.start()) > bar) {
        bar = movement.bars().indexAt(group.start());
        out.endLine();
      }
      if (movement.highlighted().contains(group.span())) {
        out.word("\\changed");
      }
      List<Figure> before = extenders ? previous : List.of();
      String figures =
          group.figures().stream()
              .map(figure -> figure(figure, before))
              .collect(Collectors.joining(" "));
      out.word("<" + figures + ">" + Spellings.length(group.length()), group.span());
      previous = group.figures();
      now = group.end();
    }
  }

  /** LilyPond draws a line for any repeated figure, unless {@code \!} forbids it. */
  private static String figure(Figure figure, List<Figure> before) {
    String accidental =
        switch (figure.accidental()) {
          case NONE -> "";
          case SHARP -> "+";
          case FLAT -> "-";
          case NATURAL -> "!";
        };
    String stroke =
        switch (figure.stroke()) {
          case NONE -> "";
          case BACKWARD -> "\\\\";
          case FORWARD -> "/";
        };
    boolean restated =
        !figure.held() && before.stream().anyMatch(other -> other.withHeld(false).equals(figure));
    boolean bareLine = figure.number() == 0 && accidental.isEmpty();
    String number =
        bareLine ? "\"\"" : figure.number() == 0 ? "_" : Integer.toString(figure.number());
    return number + accidental + stroke + (restated ? "\\!" : "");
  }
}
