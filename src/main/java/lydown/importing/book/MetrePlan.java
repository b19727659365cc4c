package lydown.importing.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lydown.importing.source.Losses;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceScore;
import lydown.importing.voices.BarTimes;
import lydown.music.Directive;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The metres and short bars that put a movement's barlines where the file has them. A bar lasts as
 * long as its longest voice, whatever its time signature says.
 */
final class MetrePlan {
  private static final int FINEST_UNIT = 64;
  private static final int MOST_BEATS = 99;

  private final SourceScore score;
  private final Losses losses;
  private final BarTimes times;
  private final List<Directive> signs = new ArrayList<>();

  /** The metre that is in force, and the last that was printed as the file has it. */
  private @Nullable Metre written;

  private @Nullable Metre printed;

  MetrePlan(SourceScore score, int from, int to, Losses losses) {
    this.score = score;
    this.losses = losses;
    List<Fraction> starts = new ArrayList<>(List.of(Fraction.ZERO));
    for (int index = from; index < to; index++) {
      Fraction length =
          score.column(index).stream().map(bar -> bar.length).reduce(Fraction.ZERO, Fraction::max);
      starts.add(starts.get(starts.size() - 1).plus(length));
    }
    times = new BarTimes(from, List.copyOf(starts));
    plan();
  }

  BarTimes times() {
    return times;
  }

  List<Directive> signs() {
    return signs;
  }

  private void plan() {
    Metre metre = Metre.COMMON.withStyle(Metre.Style.HIDDEN);
    for (int earlier = -times.first(); earlier < 0; earlier++) {
      metre = stated(earlier).orElse(metre);
    }

    for (int bar = 0; bar < times.count(); bar++) {
      metre = stated(bar).orElse(metre);
      if (times.length(bar).isZero()) {
        site(bar).lose("left out: bars with nothing in them");
        continue;
      }
      int first = bar;
      while (isSplit(first, bar + 1, metre)) {
        bar++;
      }
      write(first, times.start(bar + 1).minus(times.start(first)), metre);
    }
    String number = column(0).get(0).number;
    if (number.matches("[3-9]|[1-9]\\d{1,3}")) {
      add(
          0,
          new Sign.BarNumber(
              Integer.parseInt(number)
                  + (times.length(0).isBefore(stated(0).orElse(metre).barLength()) ? 1 : 0)));
    }
  }

  /** Whether this bar is the rest of one that a repeat sign or a line's end has cut in two. */
  private boolean isSplit(int first, int next, Metre metre) {
    if (next >= times.count()
        || times.start(first).isZero()
        || !metre.isMetered()
        || times.length(next).isZero()) {
      return false;
    }
    SourceBar before = column(next - 1).get(0);
    SourceBar bar = column(next).get(0);
    boolean marked =
        bar.implicit
            || before.barlineAt(before.length).isPresent()
            || bar.barlineAt(Fraction.ZERO).isPresent();
    return marked
        && bar.ending == null
        && stated(next).orElse(metre).equals(metre)
        && times.start(next + 1).minus(times.start(first)).equals(metre.barLength());
  }

  /** A bar that is too long gets a metre of its own, which is not printed. */
  private void write(int bar, Fraction length, Metre metre) {
    boolean first = times.start(bar).isZero();
    boolean last = times.start(bar).plus(length).equals(times.end());
    boolean tooLong = metre.isMetered() && length.isAfter(metre.barLength());
    Metre wanted = tooLong ? fitting(length, metre) : metre;
    if (!tooLong && !metre.equals(printed)) {
      printed = metre;
      change(bar, metre);
    } else if (written == null || !written.toString().equals(wanted.toString())) {
      change(bar, wanted.isMetered() ? wanted.withStyle(Metre.Style.HIDDEN) : wanted);
    }
    if (!wanted.isMetered()) {
      signs.add(new Directive(times.start(bar).plus(length), Barline.PLAIN, Span.NOWHERE));
    } else if (length.isBefore(wanted.barLength()) && !last) {
      add(bar, new Sign.Partial(length));
    }
    boolean explained =
        first
            || last
            || column(bar).get(0).implicit
            || !column(bar).get(0).signs(Barline.class).isEmpty();
    if (metre.isMetered()
        && metre.style() != Metre.Style.HIDDEN
        && (tooLong || (length.isBefore(metre.barLength()) && !explained))) {
      site(bar)
          .lose(
              "bars that are "
                  + (tooLong ? "longer" : "shorter")
                  + " than their time signature are kept so");
    }
  }

  private void change(int bar, Metre metre) {
    written = metre;
    add(bar, metre);
  }

  private static Metre fitting(Fraction length, Metre metre) {
    long unit = Math.max(metre.unit(), length.denominator());
    boolean possible =
        Long.bitCount(unit) == 1
            && unit <= FINEST_UNIT
            && length.times(unit).isWhole()
            && length.times(unit).floor() <= MOST_BEATS;
    return possible
        ? new Metre((int) length.times(unit).floor(), (int) unit, Metre.Style.HIDDEN)
        : Metre.UNMETERED;
  }

  private Optional<Metre> stated(int bar) {
    List<Metre> metres =
        column(bar).stream().map(each -> each.metre).filter(Objects::nonNull).toList();
    if (metres.stream().map(Metre::toString).distinct().count() > 1) {
      site(bar)
          .lose("all parts take the top part's time signature, so check that their voices line up");
    }
    return metres.stream().findFirst();
  }

  private List<SourceBar> column(int bar) {
    return score.column(times.first() + bar);
  }

  private Losses.Site site(int bar) {
    return losses.at(times.first() + bar);
  }

  private void add(int bar, Sign sign) {
    signs.add(new Directive(times.start(bar), sign, Span.NOWHERE));
  }
}
