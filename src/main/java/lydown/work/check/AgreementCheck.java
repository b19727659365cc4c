package lydown.work.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Staff;
import lydown.music.sign.Metre;
import lydown.music.time.Fraction;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.resolve.ResolvedPart;

/** Parts that differ from the others of their movement in metre or in length. */
public final class AgreementCheck {
  private AgreementCheck() {}

  /** At most one warning for a part: a wrong metre changes the length too. */
  public static Map<String, Diagnostic> of(Map<String, ResolvedPart> parts, ResolvedPart global) {
    Map<String, NavigableMap<Fraction, Directive>> metres = new LinkedHashMap<>();
    parts.forEach((name, part) -> metres.put(name, metres(part, global)));
    Map<String, Diagnostic> warnings = new LinkedHashMap<>();
    metres.values().stream()
        .flatMap(changes -> changes.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new))
        .forEach(time -> compareMetres(time, parts, metres, warnings));
    compareLengths(parts, global, metres, warnings);
    return warnings;
  }

  private static void compareMetres(
      Fraction time,
      Map<String, ResolvedPart> parts,
      Map<String, NavigableMap<Fraction, Directive>> metres,
      Map<String, Diagnostic> warnings) {
    Map<String, List<String>> byMetre = new LinkedHashMap<>();
    parts.forEach(
        (name, part) -> {
          if (part.end().isAfter(time) && !warnings.containsKey(name)) {
            byMetre
                .computeIfAbsent(
                    inForce(metres, name, time).sign().toString(), metre -> new ArrayList<>())
                .add(name);
          }
        });
    String usual =
        byMetre.entrySet().stream()
            .max(Comparator.comparingInt(group -> group.getValue().size()))
            .map(Map.Entry::getKey)
            .orElse("");
    List<String> others = byMetre.getOrDefault(usual, List.of());
    byMetre.remove(usual);
    byMetre.forEach(
        (metre, names) ->
            names.forEach(
                name -> {
                  Directive own = inForce(metres, name, time);
                  boolean written = own.start().equals(time) && !own.span().isNowhere();
                  Span place =
                      written ? own.span() : placeAt(Objects.requireNonNull(parts.get(name)), time);
                  String message =
                      name
                          + " is in "
                          + metre
                          + " here, but "
                          + listed(others)
                          + (others.size() == 1 ? " is" : " are")
                          + " in "
                          + usual;
                  warnings.put(name, Diagnostic.warning(place, message));
                }));
  }

  private static void compareLengths(
      Map<String, ResolvedPart> parts,
      ResolvedPart global,
      Map<String, NavigableMap<Fraction, Directive>> metres,
      Map<String, Diagnostic> warnings) {
    Map<Fraction, List<String>> byEnd = new TreeMap<>(Comparator.reverseOrder());
    parts.forEach(
        (name, part) -> byEnd.computeIfAbsent(part.end(), end -> new ArrayList<>()).add(name));
    if (byEnd.size() < 2) {
      return;
    }
    Map<Fraction, Bars> bars = new HashMap<>();
    parts.values().forEach(part -> bars.computeIfAbsent(part.end(), end -> barsOf(part, global)));
    Fraction usual =
        Collections.max(
            byEnd.keySet(),
            Comparator.comparingInt((Fraction end) -> byEnd.getOrDefault(end, List.of()).size())
                .thenComparing(end -> fillsItsBars(end, Objects.requireNonNull(bars.get(end)))));
    parts.forEach(
        (name, part) -> {
          Fraction end = part.end();
          if (!end.equals(usual)
              && inForce(metres, name, end.min(usual)).sign() instanceof Metre metre) {
            String difference = metre.describe(end.max(usual).minus(end.min(usual)));
            String message =
                name
                    + " is "
                    + difference
                    + (end.isBefore(usual) ? " shorter" : " longer")
                    + " than "
                    + listed(byEnd.getOrDefault(usual, List.of()));
            Bars right = Objects.requireNonNull(bars.get(usual));
            warnings.computeIfAbsent(name, unused -> whereAstray(part, right, usual, message));
          }
        });
  }

  private static Diagnostic whereAstray(
      ResolvedPart part, Bars bars, Fraction rightEnd, String message) {
    Fraction surplus = part.end().minus(rightEnd);
    return part.staves().stream()
        .filter(staff -> staff.end().equals(part.end()))
        .flatMap(staff -> Miscount.in(staff.voices().get(0), bars, surplus).stream())
        .findFirst()
        .map(astray -> Diagnostic.warning(astray.place(), message + "; " + astray.symptom()))
        .orElseGet(() -> Diagnostic.warning(placeAt(part, part.end()), message));
  }

  static Bars barsOf(ResolvedPart part, ResolvedPart global) {
    return Bars.of(
        Stream.concat(global.directives(), part.directives())
            .sorted(Comparator.comparing(Directive::start))
            .toList(),
        part.end());
  }

  /** The last bar may leave out what the pickup has. */
  private static boolean fillsItsBars(Fraction end, Bars bars) {
    Fraction lack = bars.last().end().minus(end);
    return lack.isZero() || lack.equals(bars.first().length());
  }

  private static NavigableMap<Fraction, Directive> metres(ResolvedPart part, ResolvedPart global) {
    NavigableMap<Fraction, Directive> changes = new TreeMap<>();
    Stream.concat(global.directives(), part.directives())
        .filter(directive -> directive.sign() instanceof Metre)
        .forEach(directive -> changes.put(directive.start(), directive));
    return changes;
  }

  private static Directive inForce(
      Map<String, NavigableMap<Fraction, Directive>> metres, String part, Fraction time) {
    return Objects.requireNonNull(metres.get(part)).floorEntry(time).getValue();
  }

  /** The last note or rest that starts no later than this. */
  private static Span placeAt(ResolvedPart part, Fraction time) {
    return part.staves().stream()
        .flatMap(Staff::playedVoices)
        .flatMap(voice -> voice.events().stream())
        .filter(event -> !(event instanceof Directive) && !event.start().isAfter(time))
        .max(Comparator.comparing(Event::start))
        .map(Event::span)
        .orElse(Span.NOWHERE);
  }

  private static String listed(List<String> names) {
    return names.size() <= 2
        ? String.join(" and ", names)
        : names.get(0) + " and " + (names.size() - 1) + " other parts";
  }
}
