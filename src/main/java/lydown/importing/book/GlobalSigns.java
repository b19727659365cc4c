package lydown.importing.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lydown.importing.source.Losses;
import lydown.importing.source.Placed;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceScore;
import lydown.importing.voices.BarTimes;
import lydown.music.Directive;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** What all parts of a movement share, each once, though the file may have it in all or in one. */
final class GlobalSigns {
  /** At one moment, what closes the music before comes first. */
  private static final List<Class<?>> ORDER =
      List.of(
          Sign.Navigation.class,
          Sign.RepeatEnd.class,
          Barline.class,
          Metre.class,
          Sign.Partial.class,
          Sign.BarNumber.class,
          Sign.RepeatStart.class,
          Sign.Ending.class,
          Sign.RehearsalMark.class,
          Sign.Tempo.class);

  private final SourceScore score;
  private final BarTimes times;
  private final Set<Directive> signs = new LinkedHashSet<>();
  private final NavigableMap<Fraction, List<Sign.Tempo>> tempos = new TreeMap<>();

  private GlobalSigns(SourceScore score, BarTimes times) {
    this.score = score;
    this.times = times;
  }

  static List<Directive> of(SourceScore score, MetrePlan metres, Losses losses) {
    GlobalSigns all = new GlobalSigns(score, metres.times());
    List<Directive> barlines = RepeatPlan.signs(score, metres.times(), losses);
    Set<Fraction> taken =
        barlines.stream()
            .filter(line -> line.sign() instanceof Barline)
            .map(Directive::start)
            .collect(Collectors.toSet());
    taken.add(metres.times().end());
    metres.signs().stream()
        .filter(sign -> !(sign.sign() instanceof Barline && taken.contains(sign.start())))
        .forEach(all.signs::add);
    barlines.forEach(sign -> all.gather(sign.start(), sign.sign()));
    for (int bar = 0; bar < metres.times().count(); bar++) {
      all.gather(bar);
    }
    all.writeTempos();
    return all.signs.stream()
        .sorted(Comparator.comparing(Directive::start).thenComparingInt(GlobalSigns::rank))
        .toList();
  }

  private void gather(int index) {
    List<SourceBar> column = score.column(times.first() + index);
    for (SourceBar bar : column) {
      for (Placed<Sign> placed : bar.signs) {
        Fraction time = times.start(index).plus(placed.at());
        if (placed.what() instanceof Sign.Navigation jump) {
          gather(timeOf(jump, placed.at(), index), jump);
        } else if (placed.what() instanceof Sign.Tempo tempo) {
          gather(time, tempo);
          column.forEach(
              other ->
                  other.marks.removeIf(
                      mark -> mark.at().equals(placed.at()) && says(mark.what(), tempo.text())));
        } else if (placed.what() instanceof Sign.RehearsalMark) {
          gather(time, placed.what());
        }
      }
    }
  }

  private void gather(Fraction time, Sign sign) {
    if (sign instanceof Sign.Tempo tempo) {
      tempos
          .computeIfAbsent(
              time.isBefore(times.end()) ? time : times.start(times.count() - 1),
              any -> new ArrayList<>())
          .add(tempo);
    } else {
      signs.add(new Directive(time, sign, Span.NOWHERE));
    }
  }

  /** A jump is typed anywhere in its bar and meant for the end, and a target for the start. */
  private Fraction timeOf(Sign.Navigation jump, Fraction at, int bar) {
    if (jump.isTarget()) {
      return at.equals(times.length(bar)) ? times.start(bar + 1) : times.start(bar);
    }
    return score.column(times.first() + bar).get(0).signs(Barline.class).stream()
        .map(Placed::at)
        .filter(line -> !line.isZero() && !line.isBefore(at))
        .findFirst()
        .map(times.start(bar)::plus)
        .orElse(times.start(bar + 1));
  }

  private void writeTempos() {
    Sign.Speed inForce = null;
    for (Map.Entry<Fraction, List<Sign.Tempo>> moment : tempos.entrySet()) {
      List<Sign.Tempo> here = moment.getValue();
      Map<String, String> words = new LinkedHashMap<>();
      here.stream()
          .map(Sign.Tempo::text)
          .filter(text -> !text.isEmpty())
          .limit(8)
          .forEach(text -> words.putIfAbsent(letters(text), text));
      // "Andante" in one part adds nothing to "Andante con moto" in another.
      Set<String> all = Set.copyOf(words.keySet());
      words
          .keySet()
          .removeIf(
              one -> all.stream().anyMatch(other -> !other.equals(one) && other.contains(one)));
      Sign.Speed printed = speed(here, true);
      Sign.Speed played = printed == null ? speed(here, false) : null;
      if (!words.isEmpty() || printed != null) {
        signs.add(
            new Directive(
                moment.getKey(),
                new Sign.Tempo(String.join(" ", words.values()), printed, true),
                Span.NOWHERE));
      }
      if (played != null && (!played.equals(inForce) || !words.isEmpty())) {
        signs.add(new Directive(moment.getKey(), new Sign.Tempo("", played, false), Span.NOWHERE));
      }
      inForce = printed != null ? printed : played;
    }
  }

  private static Sign.@Nullable Speed speed(List<Sign.Tempo> tempos, boolean printed) {
    return tempos.stream()
        .filter(tempo -> tempo.printed() == printed)
        .map(Sign.Tempo::speed)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean says(Mark mark, String words) {
    return !words.isEmpty()
        && mark instanceof Mark.Text text
        && letters(text.text().runs().get(0).text()).equals(letters(words));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[. ]", "");
  }

  private static int rank(Directive directive) {
    boolean target =
        directive.sign() instanceof Sign.Navigation navigation && navigation.isTarget();
    return target ? ORDER.size() : ORDER.indexOf(directive.sign().getClass());
  }
}
