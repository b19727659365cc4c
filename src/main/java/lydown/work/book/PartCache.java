package lydown.work.book;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.work.resolve.ItemRun;
import lydown.work.resolve.PartResolver;
import lydown.work.resolve.PartSource;
import lydown.work.resolve.ResolvedPart;
import lydown.work.settings.Scope;
import org.jspecify.annotations.Nullable;

/** The last music of each part, so that an edit resolves only the parts that it touches. */
public final class PartCache {
  /** The global music has no part's name. */
  record Slot(String movement, @Nullable String part, Scope.Output output, boolean knowsEnd) {}

  /** Whoever asks first resolves it; the checks and the preview often ask at the same moment. */
  private final class Known {
    private final PartSource source;
    private volatile @Nullable ResolvedPart music;

    Known(PartSource source) {
      this.source = source;
    }

    synchronized ResolvedPart music() {
      ResolvedPart made = music;
      if (made == null && events.get() > MOST_EVENTS) {
        return tooMuch(source);
      } else if (made == null) {
        made = PartResolver.resolve(source);
        music = made;
        events.addAndGet(made.eventCount());
      }
      return made;
    }

    long eventCount() {
      ResolvedPart made = music;
      return made == null ? 0 : made.eventCount();
    }
  }

  private static final long MOST_EVENTS = 1_500_000;

  private final Map<Slot, Known> known = new ConcurrentHashMap<>();

  private final AtomicLong events = new AtomicLong();

  ResolvedPart resolve(String movement, @Nullable String part, PartSource source) {
    Slot slot = new Slot(movement, part, source.output(), source.end() != null);
    return known
        .compute(
            slot,
            (same, before) -> {
              if (before != null && before.source.equals(source)) {
                return before;
              }
              events.addAndGet(before == null ? 0 : -before.eventCount());
              return new Known(source);
            })
        .music();
  }

  /** Forgets the parts that were resolved from text that is gone. */
  public void retain(Set<ItemRun> current, Set<String> movements) {
    known
        .entrySet()
        .removeIf(
            part ->
                !movements.contains(part.getKey().movement())
                    || !current.containsAll(part.getValue().source.passages()));
    events.set(known.values().stream().mapToLong(Known::eventCount).sum());
  }

  private static ResolvedPart tooMuch(PartSource source) {
    Span first =
        source.passages().stream()
            .flatMap(passage -> passage.items().stream())
            .findFirst()
            .map(Item::span)
            .orElse(Span.NOWHERE);
    return PartResolver.refused(
        source, first, "the work is over the limit of " + MOST_EVENTS + " notes");
  }
}
