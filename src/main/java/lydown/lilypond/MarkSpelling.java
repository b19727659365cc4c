package lydown.lilypond;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;

/** How LilyPond spells what follows a note. */
final class MarkSpelling implements Mark.Visitor {
  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "staccato",
          ".",
          "tenuto",
          "-",
          "accent",
          ">",
          "marcato",
          "^",
          "stopped",
          "+",
          "portato",
          "_",
          "staccatissimo",
          "!");
  private static final Pattern BUILT_IN_DYNAMIC =
      Pattern.compile("p{1,5}|f{1,5}|m[pf]|fp|s(?:ff?|pp?|fp|fz)|r?fz|n");
  private static final Map<String, String> BUILT_IN_SWELLS =
      Map.of(
          "LOUDER",
          "cr",
          "SOFTER",
          "decr",
          "LOUDERcresc.",
          "cresc",
          "SOFTERdim.",
          "dim",
          "SOFTERdecresc.",
          "decresc");

  private final StringBuilder code = new StringBuilder();

  private MarkSpelling() {}

  /** Signs come first and unknown names last, since such a name may be a command. */
  static String of(List<Mark> marks) {
    if (marks.isEmpty()) {
      return "";
    }
    MarkSpelling spelling = new MarkSpelling();
    marks.stream()
        .sorted(Comparator.comparingInt(MarkSpelling::rank))
        .forEach(
            mark -> {
              if (marks.size() > 1
                  && mark.delay().isZero()
                  && !Editorial.about(mark, marks).isEmpty()) {
                spelling.asTheEditors(mark);
              }
              mark.accept(spelling);
            });
    return spelling.code.toString();
  }

  static String text(String markup, Mark.Placement placement, Mark.Alignment alignment) {
    String tweak =
        switch (alignment) {
          case LEFT -> "";
          case CENTRE -> "-\\tweak self-alignment-X #CENTER -\\tweak parent-alignment-X #CENTER ";
          case RIGHT -> "-\\tweak self-alignment-X #RIGHT ";
        };
    return tweak + side(placement, "^") + "\\markup " + markup + " ";
  }

  @Override
  public void visit(Mark.Link link) {
    code.append(
        switch (link) {
          case TIE -> "~";
          case TIE_LEAVING -> "\\laissezVibrer ";
          case TIE_ARRIVING -> "\\repeatTie ";
          case GLISSANDO -> "\\glissando ";
          case NO_BEAM -> "\\noBeam ";
        });
  }

  @Override
  public void visit(LineStart start) {
    String words = "\\markup \\italic " + Markup.string(start.words() + " ");
    String side = side(start.placement(), "");
    boolean bare = start.words().isEmpty();
    code.append(
        switch (start.kind()) {
          case SLUR -> side + "(";
          case PHRASING_SLUR -> side + "\\(";
          case BEAM -> side + "[";
          case SWELL -> swell(start, side);
          case TRILL -> side + "\\startTrillSpan ";
          case TEXT ->
              (bare
                      ? ""
                      : "-\\tweak bound-details.left.text "
                          + words
                          + " -\\tweak bound-details.left-broken.text ##f ")
                  + direction(start.placement(), "")
                  + "\\startTextSpan ";
          case BRACKET ->
              (bare ? "" : "-\\tweak HorizontalBracketText.text " + words + " ")
                  + direction(start.placement(), "UP")
                  + "\\startGroup ";
          case SUSTAIN -> "\\sustainOn ";
          case SOSTENUTO -> "\\sostenutoOn ";
          case UNA_CORDA -> "\\unaCorda ";
        });
  }

  @Override
  public void visit(LineEnd end) {
    code.append(
        switch (end.kind()) {
          case SLUR -> ")";
          case PHRASING_SLUR -> "\\)";
          case BEAM -> "]";
          case SWELL -> "\\endcr ";
          case TRILL -> "\\stopTrillSpan ";
          case TEXT -> "\\stopTextSpan ";
          case BRACKET -> "\\stopGroup ";
          case SUSTAIN -> "\\sustainOff ";
          case SOSTENUTO -> "\\sostenutoOff ";
          case UNA_CORDA -> "\\treCorde ";
        });
  }

  @Override
  public void visit(Articulation articulation) {
    String shorthand = SHORTHANDS.get(articulation.kind().name());
    if (shorthand == null) {
      named(articulation.kind().name(), articulation.placement());
    } else {
      code.append(side(articulation.placement(), "-")).append(shorthand);
    }
  }

  @Override
  public void visit(Ornament ornament) {
    named(ornament.kind().name(), ornament.placement());
  }

  @Override
  public void visit(Dynamic dynamic) {
    String name = dynamic.kind().name();
    if (!dynamic.kind().isPlain() || BUILT_IN_DYNAMIC.matcher(name).matches()) {
      named(name, dynamic.placement());
    } else {
      code.append(side(dynamic.placement(), "-"))
          .append("#(make-dynamic-script \"")
          .append(name)
          .append("\") ");
    }
  }

  @Override
  public void visit(Mark.Fermata fermata) {
    String length =
        switch (fermata.length()) {
          case VERY_SHORT -> "veryshort";
          case SHORT -> "short";
          case USUAL -> "";
          case LONG -> "long";
          case VERY_LONG -> "verylong";
        };
    named(length + "fermata", fermata.placement());
  }

  @Override
  public void visit(Mark.Arpeggio arpeggio) {
    code.append(
            switch (arpeggio) {
              case PLAIN -> "";
              case ARROW_UP -> "-\\tweak arpeggio-direction #UP ";
              case ARROW_DOWN -> "-\\tweak arpeggio-direction #DOWN ";
            })
        .append("\\arpeggio ");
  }

  /** One between two notes stands round them, so the voice's writer has taken it away. */
  @Override
  public void visit(Mark.Tremolo tremolo) {
    code.append(':').append(1 << tremolo.log()).append(' ');
  }

  @Override
  public void visit(Mark.Fingering fingering) {
    code.append('-').append(fingering.finger()).append(' ');
  }

  @Override
  public void visit(Mark.Text text) {
    code.append(text(Markup.styled(text.text()), text.placement(), text.alignment()));
  }

  @Override
  public void visit(Mark.Markup markup) {
    code.append(text(Renames.inMusic(markup.code()), markup.placement(), markup.alignment()));
  }

  @Override
  public void visit(Mark.Foreign foreign) {
    code.append(side(foreign.placement(), "")).append(Renames.inMusic(foreign.code())).append(' ');
  }

  /** It shows in the mark that it speaks of, or in what the note's writer puts before the note. */
  @Override
  public void visit(Editorial editorial) {}

  @Override
  public void visit(Remark remark) {
    if (!remark.footnote().isEmpty()) {
      code.append(
              "-\\footnote \"\" #'(0 . 0) \\markup \\override #'(baseline-skip . 2.2) \\wordwrap { \"*)\" ")
          .append(Markup.string(remark.footnote()) + " ")
          .append(String.join(" ", Markup.split(remark.text(), "\\s+")))
          .append(" } ^\\markup \"*)\" ");
    }
  }

  /** It stands before or after its note, where the voice's writer puts it. */
  @Override
  public void visit(Mark.Delayed delayed) {}

  /** Slurs and ties are dashed from before the note. */
  private void asTheEditors(Mark mark) {
    if (mark instanceof LineStart start
        && start.kind() == LineKind.SWELL
        && start.words().isEmpty()) {
      code.append("-\\tweak style #'dashed-line ");
    } else if (mark instanceof LineStart start && start.kind() == LineKind.SWELL) {
      code.append("-\\tweak text " + Markup.string("[" + start.words() + "]") + " ");
    } else if (!(mark instanceof LineStart || mark instanceof Mark.Link)) {
      code.append("-\\inBrackets ");
    }
  }

  private static String swell(LineStart start, String side) {
    String name = BUILT_IN_SWELLS.get(start.trend() + start.words());
    if (name != null) {
      return side + "\\" + name + " ";
    }
    return "-\\tweak text "
        + Markup.string(start.words())
        + " "
        + side
        + (start.trend() == LineStart.Trend.LOUDER ? "\\cresc " : "\\dim ");
  }

  private void named(String name, Mark.Placement placement) {
    code.append(side(placement, "")).append('\\').append(name).append(' ');
  }

  /** For the lines that take no side from a sign. */
  private static String direction(Mark.Placement placement, String otherwise) {
    String direction =
        placement == Mark.Placement.ABOVE
            ? "UP"
            : placement == Mark.Placement.BELOW ? "DOWN" : otherwise;
    return direction.isEmpty() ? "" : "-\\tweak direction #" + direction + " ";
  }

  private static String side(Mark.Placement placement, String otherwise) {
    return switch (placement) {
      case ABOVE -> "^";
      case BELOW -> "_";
      case AUTO, BETWEEN -> otherwise;
    };
  }

  private static int rank(Mark mark) {
    if (mark instanceof Mark.Tremolo) {
      return 0;
    } else if (mark == Mark.Link.TIE
        || LineKind.of(mark).filter(LineKind::joinsNotes).isPresent()) {
      return mark instanceof LineStart ? 2 : 1;
    } else if (mark instanceof Dynamic
        || mark instanceof Mark.Text
        || mark instanceof Mark.Markup) {
      return 3;
    }
    return mark instanceof Mark.Foreign ? 5 : 4;
  }
}
