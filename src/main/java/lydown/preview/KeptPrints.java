package lydown.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.cache.EngravingCache;
import lydown.engraving.Engraver;
import lydown.engraving.Engraving;
import lydown.lilypond.LilyPondSource;

/**
 * The pages that were engraved before: recent ones in memory, so that an undo or a return to
 * another part shows at once, and the rest in the cache on disk.
 */
public final class KeptPrints {
  private static final long MOST_BYTES = 24L << 20;
  private static final LilyPondSource NO_SOURCE = new LilyPondSource("", List.of());

  private final EngravingCache cache;
  private final Map<Order, Print> recent = new LinkedHashMap<>(16, 1, true);

  public KeptPrints(EngravingCache cache) {
    this.cache = cache;
  }

  public Optional<Print> find(Order order, LilyPondSource source) {
    Optional<Print> found =
        recall(order)
            .or(
                () ->
                    cache
                        .entryFor(order.job(source), order.prelude())
                        .read()
                        .map(KeptPrints::restore));
    found.ifPresent(print -> remember(order, print));
    return found.map(print -> print.withSource(source));
  }

  /** A failure is not kept: its cause may lie outside the text, and be mended. */
  public Print engrave(Order order, LilyPondSource source, Engraver engraver)
      throws IOException, InterruptedException {
    EngravingCache.Entry entry = cache.entryFor(order.job(source), order.prelude());
    Print print = order.engrave(engraver, source);
    if (print.pdf().isPresent()) {
      remember(order, print);
      entry.write(new Engraving(print.pdf().get().stored(), print.engraving().messages(), source));
      cache.markPreviewed(order.folder());
    }
    return print;
  }

  private static Print restore(Engraving stored) {
    try {
      return new Print(stored, Optional.of(Pdf.restore(stored.files())));
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private synchronized Optional<Print> recall(Order order) {
    return Optional.ofNullable(recent.get(order));
  }

  private synchronized void remember(Order order, Print print) {
    // The source map would keep that whole state of the work alive.
    recent.put(order, print.withSource(NO_SOURCE));
    long bytes = recent.entrySet().stream().mapToLong(KeptPrints::sizeOf).sum();
    Iterator<Map.Entry<Order, Print>> eldest = recent.entrySet().iterator();
    while (bytes > MOST_BYTES && recent.size() > 1) {
      bytes -= sizeOf(eldest.next());
      eldest.remove();
    }
  }

  private static long sizeOf(Map.Entry<Order, Print> entry) {
    return (long) entry.getKey().text().length()
        + entry.getValue().pdf().map(Pdf::byteCount).orElse(0);
  }
}
