package lydown.music;

import java.util.function.Consumer;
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

  /** The bar in progress. One with no metre reaches as far as time has come. */
  public Bar bar() {
    boolean pickup = start.isZero() && shortBarEnd != null;
    return new Bar(pickup ? number - 1 : number, start, end().minus(start), metre);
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
    } else if (sign instanceof Sign.BarNumber given) {
      number = given.number();
    } else if (sign instanceof Sign.Barline && !metre.isMetered() && now.isAfter(start)) {
      complete(completed);
    }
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
    shortBarEnd = null;
  }
}
