package lydown.work.resolve;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Bar;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * A plain barline or a whole-bar rest that is not at a barline. Only the first is told, since a
 * miscounted bar displaces all that follow it.
 */
final class BarChecks {
  private final Signatures signatures;
  private final Findings findings;
  private final NavigableMap<Fraction, Span> barlines = new TreeMap<>();
  private final NavigableMap<Fraction, Span> rests = new TreeMap<>();

  BarChecks(Signatures signatures, Findings findings) {
    this.signatures = signatures;
    this.findings = findings;
  }

  void barline(Fraction time, Span span) {
    barlines.putIfAbsent(time, span);
  }

  void barRest(Fraction time, Span span) {
    rests.putIfAbsent(time, span);
  }

  /** At the end, since another hand or voice may yet change the metre. */
  void finish(Fraction end) {
    Fraction rest = rests.keySet().stream().filter(this::startsNoWholeBar).findFirst().orElse(null);
    Fraction barline =
        barlines.keySet().stream().filter(time -> isInsideBar(time, end)).findFirst().orElse(null);
    if (barline != null && (rest == null || !rest.isBefore(barline))) {
      findings.warning(
          Objects.requireNonNull(barlines.get(barline)),
          "this | is not at a barline: " + lack(barline) + orSurplus(barline));
    } else if (rest != null) {
      findings.warning(
          Objects.requireNonNull(rests.get(rest)),
          "this whole-bar rest does not start at a barline: " + lack(rest));
    }
  }

  private boolean startsNoWholeBar(Fraction time) {
    Bar bar = signatures.barAt(time);
    return bar.metre().isMetered()
        && !(bar.start().equals(time) && bar.length().equals(bar.metre().barLength()));
  }

  /** The last bar may leave out what the pickup has. */
  private boolean isInsideBar(Fraction time, Fraction end) {
    Bar bar = signatures.barAt(time);
    Bar first = signatures.barAt(Fraction.ZERO);
    boolean completesPickup = time.equals(end) && bar.end().minus(time).equals(first.length());
    return bar.metre().isMetered() && !bar.start().equals(time) && !completesPickup;
  }

  private String lack(Fraction time) {
    Bar bar = signatures.barAt(time);
    return name(bar) + " lacks " + bar.metre().describe(bar.end().minus(time));
  }

  /** Soon after a barline that was not written, the bar before is more likely too long. */
  private String orSurplus(Fraction time) {
    Bar bar = signatures.barAt(time);
    Fraction surplus = time.minus(bar.start());
    if (barlines.containsKey(bar.start()) || !surplus.isBefore(bar.end().minus(time))) {
      return "";
    }
    return bar.start().isZero()
        ? ", or is a pickup, which '- pickup:' declares"
        : ", or the bar before has " + bar.metre().describe(surplus) + " too many";
  }

  private static String name(Bar bar) {
    return bar.number() == 0 ? "the pickup" : "bar " + bar.number();
  }
}
