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

  private record Known(PartSource source, ResolvedPart music) {}

  private static final long MOST_EVENTS = 1_500_000;

  private final Map<Slot, Known> known = new ConcurrentHashMap<>();

  private final AtomicLong events = new AtomicLong();

  ResolvedPart resolve(String movement, @Nullable String part, PartSource source) {
    Slot slot = new Slot(movement, part, source.output(), source.end() != null);
    Known before = known.get(slot);
    if (before != null && before.source().equals(source)) {
      return before.music();
    } else if (events.get() > MOST_EVENTS) {
      return tooMuch(source);
    }
    ResolvedPart music = PartResolver.resolve(source);
    Known replaced = known.put(slot, new Known(source, music));
    events.addAndGet(music.eventCount() - (replaced == null ? 0 : replaced.music().eventCount()));
    return music;
  }

  /** Forgets the parts that were resolved from text that is gone. */
  public void retain(Set<ItemRun> current, Set<String> movements) {
    known
        .entrySet()
        .removeIf(
            part ->
                !movements.contains(part.getKey().movement())
                    || !current.containsAll(part.getValue().source().passages()));
    events.set(known.values().stream().mapToLong(part -> part.music().eventCount()).sum());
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
