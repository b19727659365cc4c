package lydown.lilypond;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lydown.music.Book;
import lydown.music.DrumKit;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.LineKind;
import lydown.music.page.MovementLayout;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Clef;

/** Writes a movement's {@code \score}: its staves, their brackets, and its layout. */
final class ScoreWriter {
  private static final double INCIPIT_WIDTH_IN_STAVES = 1.8;

  private static final int FEWEST_BARS_TO_JUSTIFY = 4;

  private final Output out;
  private final Book book;
  private final Movement movement;
  private final MovementVariables variables;
  private final AidsWriter aids;

  ScoreWriter(
      Output out, Book book, Movement movement, MovementVariables variables, AidsWriter aids) {
    this.aids = aids;
    this.out = out;
    this.book = book;
    this.movement = movement;
    this.variables = variables;
  }

  void write() {
    out.open("\\score {");
    out.open("<<");
    out.line("\\new Devnull " + reference(variables.structure()));
    List<Part> parts = movement.parts();
    for (int from = 0, to = 1; from < parts.size(); from = to++) {
      String bracket = parts.get(from).layout().bracket();
      while (to < parts.size()
          && !bracket.isEmpty()
          && parts.get(to).layout().bracket().equals(bracket)) {
        to++;
      }
      group(parts.subList(from, to));
    }
    out.close(">>");
    layout();
    out.close("}");
  }

  private void group(List<Part> parts) {
    if (parts.size() == 1) {
      part(parts.get(0));
      return;
    }
    boolean sung =
        parts.stream()
            .anyMatch(
                part -> part.instrument().isVoice() || !part.staves().get(0).lyrics().isEmpty());
    out.open(sung ? "\\new ChoirStaff <<" : "\\new StaffGroup <<");
    parts.forEach(this::part);
    out.close(">>");
  }

  private void part(Part part) {
    StaffSigns signs = variables.signs(part);
    String name =
        isNamed(part)
            ? "instrumentName = \\markup " + signs.name(part.title(), "\\right-column")
            : "";
    if (isNamed(part) && aids.hasShortNames(movement)) {
      name +=
          " shortInstrumentName = \\markup "
              + signs.name(part.layout().shortName(), "\\right-column");
    }
    if (part.staves().size() == 1) {
      staff(signs, 0, name);
      return;
    }
    out.open("\\new PianoStaff " + (name.isEmpty() ? "" : "\\with { " + name + " } ") + "<<");
    staff(signs, 0, "");
    variables
        .between(part)
        .ifPresent(variable -> out.line("\\new Dynamics " + reference(variable)));
    staff(signs, 1, "");
    out.close(">>");
    // An organ's pedals stand outside the brace.
    if (part.staves().size() > 2) {
      staff(signs, 2, "");
    }
  }

  private void staff(StaffSigns signs, int index, String name) {
    Part part = signs.part();
    Staff staff = part.staves().get(index);
    String id = signs.staffId(index);
    List<LaneWriter> lanes = variables.lanes(part, index);
    lanes.stream().filter(LaneWriter::comesFirst).forEach(lane -> out.line(lane.context()));
    out.open("\\new Staff = " + Markup.string(id) + " \\with {");
    Clef incipit = index == 0 ? part.layout().incipitClef() : null;
    if (!name.isEmpty() || incipit != null) {
      out.line(name.isEmpty() ? "instrumentName = \"\"" : name);
    }
    out.line("midiInstrument = " + Markup.string(part.instrument().sound()));
    look(part.layout()).forEach(out::line);
    DrumKit kit = part.instrument().kit();
    if (kit != null) {
      out.line("\\override StaffSymbol.line-count = #" + kit.lines());
      out.line("\\override BarLine.bar-extent = #'(-2 . 2)");
      out.line("\\override Stem.direction = #UP");
    }
    if (part.staves().size() == 1 && !staff.lyrics().isEmpty()) {
      // Below the staff they would stand between the notes and their words.
      out.line("\\override DynamicLineSpanner.direction = #UP");
    }
    boolean pair = variables.shared().isPair(part);
    if (pair) {
      out.line("soloText = \"1.\" soloIIText = \"2.\" aDueText = \"a 2\"");
    } else if (variables.shared().isStacked(part)) {
      out.line("\\consists Merge_rests_engraver");
    }
    out.close("}");
    out.open("<<");
    if (incipit != null) {
      out.line(
          "\\incipit { \\omit Staff.TimeSignature \\clef "
              + Markup.string(incipit.name())
              + " s4 }");
    }
    List<Voice> voices = new ArrayList<>(MovementVariables.written(staff, signs));
    if (pair) {
      out.line(
          "\\partCombine #'(0 . 9) "
              + reference(MovementVariables.voice(id, Voice.Role.PLAYED, 1))
              + " "
              + reference(MovementVariables.voice(id, Voice.Role.PLAYED, 2)));
      voices.removeIf(voice -> voice.role() == Voice.Role.PLAYED);
    }
    for (Voice voice : voices) {
      String variable = MovementVariables.voice(id, voice.role(), voice.number());
      out.line(
          "\\new "
              + (voice.role() == Voice.Role.CUE ? "CueVoice" : "Voice")
              + " = "
              + Markup.string(variable)
              + " "
              + reference(variable));
    }
    out.close(">>");
    lanes.stream().filter(lane -> !lane.comesFirst()).forEach(lane -> out.line(lane.context()));
  }

  private static List<String> look(StaffLayout layout) {
    List<String> lines = new ArrayList<>();
    switch (layout.whenEmpty()) {
      case HIDE -> lines.add("\\RemoveAllEmptyStaves");
      case HIDE_AFTER_FIRST_SYSTEM -> lines.add("\\RemoveEmptyStaves");
      case SHOW -> {}
    }
    if (fontSize(layout) != 0) {
      lines.add("fontSize = #" + fontSize(layout));
    }
    if (layout.staffSize() != 0) {
      lines.add("\\override StaffSymbol.staff-space = #(magstep " + layout.staffSize() + ")");
    }
    if (!layout.noteHeads().isEmpty()) {
      lines.add("\\override NoteHead.style = #'" + layout.noteHeads());
    }
    return lines;
  }

  /** The notes follow the staff's size unless they have their own. */
  static int fontSize(StaffLayout layout) {
    return layout.notationSize() != 0 ? layout.notationSize() : layout.staffSize();
  }

  private void layout() {
    MovementLayout layout = movement.layout();
    out.open("\\layout {");
    if (layout.staffHeight() != book.layout().staffHeight()) {
      out.line(
          "#(layout-set-staff-size "
              + Markup.number(PaperWriter.points(layout.staffHeight()))
              + ")");
    }
    indent(layout);
    switch (layout.horizontal()) {
      case RAGGED -> out.line("ragged-right = ##t");
      case RAGGED_LAST -> out.line("ragged-last = ##t");
      case JUSTIFY -> {
        // Left to itself LilyPond never fills a lone line, which suits only the first few bars
        // typed.
        if (movement.bars().all().size() >= FEWEST_BARS_TO_JUSTIFY) {
          out.line("ragged-right = ##f");
        }
      }
    }
    if (layout.systemCount() > 0) {
      out.line("system-count = " + layout.systemCount());
    }
    String score =
        (book.isScore() ? "" : "skipBars = ##t ")
            + (layout.barNumbers() ? "" : "\\omit BarNumber ")
            + (layout.variability() ? "\\handEngraved " : "");
    if (!score.isEmpty()) {
      out.line("\\context { \\Score " + score + "}");
    }
    aids.layout(movement, out);
    if (hasBrackets()) {
      out.line("\\context { \\Voice \\consists Horizontal_bracket_engraver }");
    }
    out.close("}");
  }

  private void indent(MovementLayout layout) {
    boolean incipits =
        movement.parts().stream().anyMatch(part -> part.layout().incipitClef() != null);
    double incipit = incipits ? INCIPIT_WIDTH_IN_STAVES * layout.staffHeight() : 0;
    double names = width(Part::title);
    Double chosen = layout.indent();
    if (chosen != null || names + incipit > 0 || book.layout().houseStyle()) {
      out.line(
          "indent = "
              + Markup.millimetres(chosen != null ? Math.max(chosen, incipit) : names + incipit));
    }
    if (names > 0 && aids.hasShortNames(movement)) {
      out.line(
          "short-indent = "
              + Markup.millimetres(
                  width(part -> part.layout().shortName()) - layout.staffHeight() / 2));
    }
    if (incipits) {
      out.line("incipit-width = " + Markup.millimetres(incipit));
    }
  }

  /** A letter is about a third of a staff's height wide, and the bracket takes room too. */
  private double width(Function<Part, String> name) {
    int letters =
        movement.parts().stream()
            .filter(ScoreWriter::isNamed)
            .map(name)
            .flatMap(String::lines)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return letters == 0
        ? 0
        : Math.min(60, movement.layout().staffHeight() * (0.33 * letters + 0.8));
  }

  private boolean hasBrackets() {
    return movement.parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(voice -> voice.events().stream())
        .anyMatch(event -> event.starts(LineKind.BRACKET));
  }

  private static boolean isNamed(Part part) {
    return part.layout().name() == StaffLayout.Name.MARGIN && !part.title().isEmpty();
  }

  private static String reference(String variable) {
    return "\\" + Markup.string(variable);
  }
}
