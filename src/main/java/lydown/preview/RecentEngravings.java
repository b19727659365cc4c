package lydown.preview;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.lilypond.LilyPondSource;

/** Recent engravings, so that an undo or a return to another part shows at once. */
public final class RecentEngravings {
  private static final long MOST_BYTES = 24L << 20;
  private static final LilyPondSource NO_SOURCE = new LilyPondSource("", List.of());

  private final Map<Order, Print> prints = new LinkedHashMap<>(16, 1, true);

  synchronized Optional<Print> find(Order order) {
    return Optional.ofNullable(prints.get(order));
  }

  /** A failure is not kept: its cause may lie outside the text, and be mended. */
  public synchronized void keep(Order order, Print print) {
    if (print.engraving().failed()) {
      return;
    }
    // The source map would keep that whole state of the work alive.
    prints.put(order, print.withSource(NO_SOURCE));
    long bytes = prints.entrySet().stream().mapToLong(RecentEngravings::sizeOf).sum();
    Iterator<Map.Entry<Order, Print>> eldest = prints.entrySet().iterator();
    while (bytes > MOST_BYTES && prints.size() > 1) {
      bytes -= sizeOf(eldest.next());
      eldest.remove();
    }
  }

  private static long sizeOf(Map.Entry<Order, Print> entry) {
    return (long) entry.getKey().text().length()
        + entry.getValue().pdf().map(Pdf::byteCount).orElse(0);
  }
}
