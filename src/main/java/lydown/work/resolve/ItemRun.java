package lydown.work.resolve;

import java.util.List;
import java.util.Set;
import lydown.syntax.Commands;
import lydown.syntax.Item;

/** A run of one part's items. It equals only itself, which makes it a cheap part of a cache key. */
public final class ItemRun {
  private static final Set<Commands.Meaning> DEPENDING_ON_OUTPUT =
      Set.of(
          Commands.Meaning.MODE,
          Commands.Meaning.PART_BREAK,
          Commands.Meaning.SCORE_BREAK,
          Commands.Meaning.QUOTE,
          Commands.Meaning.CUE);

  private final List<Item> items;
  private final boolean hasMusic;
  private final boolean dependsOnOutput;

  public ItemRun(List<Item> items) {
    this.items = List.copyOf(items);
    this.hasMusic = items.stream().anyMatch(ItemRun::takesTime);
    this.dependsOnOutput =
        items.stream()
            .anyMatch(
                item ->
                    item instanceof Item.Command named
                        && Commands.named(named.name())
                            .filter(entry -> DEPENDING_ON_OUTPUT.contains(entry.meaning()))
                            .isPresent());
  }

  public static boolean takesTime(Item item) {
    return item instanceof Item.Note
        || item instanceof Item.Rest
        || item instanceof Item.BarRest
        || item instanceof Item.BarIndicator
        || item instanceof Item.EndIndicator;
  }

  public List<Item> items() {
    return items;
  }

  public boolean hasMusic() {
    return hasMusic;
  }

  /** Whether a score and an extracted part would get different music from it. */
  public boolean dependsOnOutput() {
    return dependsOnOutput;
  }
}
