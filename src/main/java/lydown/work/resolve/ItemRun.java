package lydown.work.resolve;

import java.util.List;
import java.util.Set;
import lydown.syntax.Item;

/** A run of one part's items. It equals only itself, which makes it a cheap part of a cache key. */
public final class ItemRun {
  private static final Set<String> DEPENDING_ON_OUTPUT =
      Set.of(
          "mode score part partBreak scoreBreak partPageBreak scorePageBreak quote quoteWithClef cue"
              .split(" "));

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
                        && DEPENDING_ON_OUTPUT.contains(named.name()));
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
