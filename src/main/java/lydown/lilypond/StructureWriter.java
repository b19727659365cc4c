package lydown.lilypond;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * Writes what LilyPond keeps once for the whole score: metres, barlines, repeats, tempos, marks and
 * breaks. Each is written once, however many parts have it, so the parts cannot contradict.
 */
final class StructureWriter {
  private static final Set<String> KNOWN_BARLINES =
      Set.of(
          "", ",", "|", ".", "||", ".|", "..", "|.|", "|.", ".|:", ":..:", ":|.|:", ":|.:", ":.|.:",
          "[|:", ":|][|:", ":|]", ":|.");

  /** LilyPond would beam a short bar as the end of a full one, so it is cut only this late. */
  private static final Fraction LAST_INSTANT = Fraction.of(1, 256);

  private final Output out;
  private final Movement movement;
  private final MovementContext context;
  private final NavigableMap<Fraction, List<Directive>> moments = new TreeMap<>();
  private @Nullable Metre metre;
  private boolean inEnding;
  private int passes = 2;

  StructureWriter(Output out, Movement movement, MovementContext context) {
    this.out = out;
    this.movement = movement;
    this.context = context;
  }

  void write() {
    movement.directives().stream()
        .filter(
            directive ->
                !directive.start().isAfter(context.end())
                    && directive.sign() instanceof Sign.OfScore)
        .forEach(directive -> at(directive.start()).add(directive));
    at(context.end());
    for (Bar bar : context.bars().all()) {
      if (!bar.metre().isMetered() || !bar.length().equals(bar.metre().barLength())) {
        at(bar.cutShort() ? bar.end().minus(LAST_INSTANT).max(bar.start()) : bar.start());
      }
    }
    moments.forEach(this::moment);
  }

  private void moment(Fraction time, List<Directive> here) {
    timing(time, here);
    first(here, Sign.BarNumber.class)
        .ifPresent(given -> out.word("\\set Score.currentBarNumber = #" + given.number()));
    barline(time, here);
    endings(time, here);
    Fraction next = moments.higherKey(time);
    ScoreMarks.write(here, next == null, out);
    if (next != null) {
      if (!time.isZero()) {
        first(here, Sign.Break.class)
            .ifPresent(any -> out.word(has(here, Sign.Break.PAGE) ? "\\pageBreak" : "\\break"));
      }
      context.graces().padding(time, Fraction.ZERO).ifPresent(out::word);
      out.word(
          "s"
              + Spellings.length(next.minus(time))
              + " % from bar "
              + context.bars().at(time).number());
    }
    out.endLine();
  }

  private void timing(Fraction time, List<Directive> here) {
    Bar bar = context.bars().at(time);
    // Of parts that disagree the last one counts, as it does for the bars.
    Directive change =
        here.stream().filter(each -> each.sign() instanceof Metre).reduce((a, b) -> b).orElse(null);
    if (!time.isBefore(context.end())) {
      if (change != null
          && change.sign() instanceof Metre last
          && last.style() == Metre.Style.PRINTED_EVEN_AT_END) {
        out.word(signature(last), change.span());
      }
      return;
    }
    if (change != null && change.sign() instanceof Metre next) {
      if (next.isMetered() != (metre == null || metre.isMetered())) {
        out.word("\\set Score.forbidBreakBetweenBarLines = " + (next.isMetered() ? "##t" : "##f"));
      }
      metre = next;
      if (next.isMetered()) {
        out.word(signature(next), change.span());
      }
    }
    boolean startsBar = bar.start().equals(time);
    if (!bar.metre().isMetered()) {
      if (startsBar || change != null) {
        unmeteredBar(bar);
      }
    } else if (first(here, Sign.Partial.class).isPresent()
        || (bar.cutShort()
            ? !time.plus(LAST_INSTANT).isBefore(bar.end())
            : startsBar && bar.length().isBefore(bar.metre().barLength()))
        || (!startsBar && change != null)) {
      out.word("\\partial " + Spellings.length(bar.end().minus(time)));
    }
  }

  /**
   * A hidden metre for each bar keeps the bar numbers and accidentals right, as a cadenza would
   * not.
   */
  private void unmeteredBar(Bar bar) {
    long unit = Math.max(4, bar.length().denominator());
    out.word(
        "\\once \\omit Score.TimeSignature \\time "
            + bar.length().times(unit).floor()
            + "/"
            + unit);
    out.word(
        "\\set Timing.beamExceptions = #'() \\set Timing.beatStructure = #'(" + (unit / 4) + ")");
  }

  private static String signature(Metre metre) {
    String look =
        switch (metre.style()) {
          case UPPER_NUMBER -> "\\upperNumberOnly \"" + metre.upperNumber() + "\" ";
          case NUMBERS -> "\\once \\override Score.TimeSignature.style = #'numbered ";
          case HIDDEN -> "\\once \\omit Score.TimeSignature ";
          case NO_WARNING_BEFORE_BREAK ->
              "\\once \\override Score.TimeSignature.break-visibility = #end-of-line-invisible ";
          default -> "";
        };
    if (metre.groups().isEmpty()) {
      return look + "\\time " + metre;
    }
    String added = "\\addedMetre \"" + metre.upperNumber() + "\" \"" + metre.unit() + "\" ";
    return added
        + look
        + "\\time "
        + metre.upperNumber().replace('+', ',')
        + " "
        + metre.beats()
        + "/"
        + metre.unit();
  }

  private void barline(Fraction time, List<Directive> here) {
    List<Barline> written = all(here, Barline.class);
    boolean ends =
        written.stream().anyMatch(Barline::endsRepeat)
            || has(here, new Sign.RepeatEnd(false))
            || all(here, Sign.Ending.class).stream().anyMatch(ending -> !ending.isFirst());
    boolean starts =
        written.stream().anyMatch(Barline::startsRepeat)
            || (!time.isZero() && first(here, Sign.RepeatStart.class).isPresent());
    String type =
        written.stream()
            .filter(barline -> barline.endsRepeat() == ends && barline.startsRepeat() == starts)
            .map(Barline::picture)
            .max(Comparator.comparingInt(String::length))
            .orElse(ends ? (starts ? ":|.|:" : ":|.") : starts ? ".|:" : null);
    if (time.equals(context.end()) && (type == null || type.isEmpty() || type.equals("|"))) {
      type = Optional.ofNullable(movement.layout().endBarline()).map(Barline::picture).orElse(type);
    }
    if (type != null) {
      String quoted = Markup.string(type);
      if (!KNOWN_BARLINES.contains(type)) {
        out.word(
            "\\defineBarLine "
                + quoted
                + " #'("
                + quoted
                + " #f "
                + Markup.string(type.replace(':', ' '))
                + ")");
      }
      out.word("\\bar " + quoted);
    }
  }

  private void endings(Fraction time, List<Directive> here) {
    Optional<Sign.Ending> next =
        first(here, Sign.Ending.class).filter(any -> time.isBefore(context.end()));
    List<String> commands = new ArrayList<>();
    if (inEnding
        && (next.isPresent()
            || first(here, Sign.RepeatEnd.class).isPresent()
            || time.equals(context.end()))) {
      commands.add("(volta #f)");
      inEnding = false;
    }
    if (next.isPresent()) {
      commands.add("(volta ,(lydown:volta-number " + Markup.string(next.get().label()) + "))");
      inEnding = true;
    }
    if (!commands.isEmpty()) {
      out.word("\\set Score.repeatCommands = #`(" + String.join(" ", commands) + ")");
    }
    if (passes > 2 && has(here, new Sign.RepeatEnd(false))) {
      out.word("\\textEndMark \"" + passes + "×\"");
    }
    passes = first(here, Sign.RepeatStart.class).map(Sign.RepeatStart::passes).orElse(passes);
  }

  private List<Directive> at(Fraction time) {
    return moments.computeIfAbsent(time, unused -> new ArrayList<>());
  }

  static <S extends Sign> List<S> all(List<Directive> here, Class<S> kind) {
    return here.stream()
        .map(Directive::sign)
        .filter(kind::isInstance)
        .map(kind::cast)
        .distinct()
        .toList();
  }

  private static <S extends Sign> Optional<S> first(List<Directive> here, Class<S> kind) {
    return all(here, kind).stream().findFirst();
  }

  private static boolean has(List<Directive> here, Sign sign) {
    return here.stream().anyMatch(directive -> directive.sign().equals(sign));
  }
}
