package lydown.music;

import java.util.function.Consumer;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Follows the bars as time goes by, counting them as LilyPond does. */
public final class BarCounter {
  private Metre metre = Metre.COMMON;
  private Fraction now = Fraction.ZERO;
  private Fraction start = Fraction.ZERO;
  private @Nullable Fraction shortBarEnd;
  private int number = 1;
  private boolean cutShort;
  private @Nullable Fraction lastPartial;
  private @Nullable Endings endings;

  /** Where the latest ending began, and what the first left of its bar: nothing at a barline. */
  private record Endings(Fraction latest, Fraction restOfBar) {}

  /** The bar in progress. One with no metre reaches as far as time has come. */
  public Bar bar() {
    boolean pickup = start.isZero() && shortBarEnd != null && !cutShort;
    return new Bar(pickup ? number - 1 : number, start, end().minus(start), metre, cutShort);
  }

  public Metre metre() {
    return metre;
  }

  public BarCounter copy() {
    BarCounter copy = new BarCounter();
    copy.metre = metre;
    copy.now = now;
    copy.start = start;
    copy.shortBarEnd = shortBarEnd;
    copy.number = number;
    copy.lastPartial = lastPartial;
    copy.endings = endings;
    return copy;
  }

  /** Moves forward, never back, and hands over each bar that is completed. */
  public void advanceTo(Fraction time, Consumer<Bar> completed) {
    now = now.max(time);
    while (metre.isMetered() && !now.isBefore(end())) {
      complete(completed);
    }
  }

  public void apply(Sign sign, Consumer<Bar> completed) {
    if (sign instanceof Metre next) {
      boolean overfull = !now.minus(start).isBefore(next.barLength());
      if (now.isAfter(start) && (!metre.isMetered() || (overfull && shortBarEnd == null))) {
        shortBarEnd = now;
        complete(completed);
      }
      metre = next;
    } else if (sign instanceof Sign.Partial partial) {
      shortBarEnd = now.plus(partial.length());
      lastPartial = now;
    } else if (sign instanceof Sign.Ending ending && metre.isMetered()) {
      startEnding(ending, completed);
    } else if (sign instanceof Sign.BarNumber given) {
      number = given.number();
    } else if (sign instanceof Barline && !metre.isMetered() && now.isAfter(start)) {
      complete(completed);
    }
  }

  /** Whether the sign can move a barline or change a bar's number. */
  public static boolean isMovedBy(Sign sign, Metre metre) {
    return sign instanceof Metre
        || sign instanceof Sign.Partial
        || sign instanceof Sign.BarNumber
        || sign instanceof Sign.Ending
        || (sign instanceof Barline && !metre.isMetered());
  }

  /** Each ending follows the same music, so it starts at the same place in the bar. */
  private void startEnding(Sign.Ending ending, Consumer<Bar> completed) {
    Fraction restOfBar = now.equals(start) ? Fraction.ZERO : end().minus(now);
    if (endings == null || ending.isFirst()) {
      endings = new Endings(now, restOfBar);
      return;
    }
    Fraction wanted = endings.restOfBar();
    if (now.isAfter(endings.latest()) && !wanted.equals(restOfBar) && !now.equals(lastPartial)) {
      if (now.isAfter(start)) {
        cutShort = shortBarEnd == null;
        shortBarEnd = now;
        complete(completed);
      }
      shortBarEnd = wanted.isZero() ? null : now.plus(wanted);
    }
    endings = new Endings(now, wanted);
  }

  private Fraction end() {
    if (!metre.isMetered()) {
      return now;
    }
    return shortBarEnd != null ? shortBarEnd : start.plus(metre.barLength());
  }

  private void complete(Consumer<Bar> completed) {
    Bar bar = bar();
    completed.accept(bar);
    start = bar.end();
    number = bar.number() + 1;
    cutShort = false;
    shortBarEnd = null;
  }
}
