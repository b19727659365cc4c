package lydown.editing.transpose;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lydown.music.lane.Harmony;
import lydown.music.pitch.Interval;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.text.TextEdit;

/** Rewrites the chord symbols in a stretch of source. */
final class TypedChords {
  private TypedChords() {}

  static List<TextEdit> transposed(List<Item> items, Predicate<Span> moved, Interval interval) {
    return items.stream()
        .flatMap(
            item -> item instanceof Item.Macro macro ? macro.pattern().stream() : Stream.of(item))
        .filter(item -> moved.test(item.span()))
        .flatMap(
            item ->
                item instanceof Item.ChordSymbol symbol
                    ? edit(symbol, interval).stream()
                    : Stream.empty())
        .toList();
  }

  /** Only what stands between the quotes, so that a duration before them stays. */
  private static Optional<TextEdit> edit(Item.ChordSymbol symbol, Interval interval) {
    Harmony harmony = symbol.harmony();
    if (harmony == null || harmony.root() == null || interval.fifths() == 0) {
      return Optional.empty();
    }
    Span span = symbol.span();
    int opening = span.start() + span.text().replaceFirst("[\"“„”].*", "").length();
    return Optional.of(
        new TextEdit(opening + 1, span.end() - 1, harmony.transposed(interval).toString()));
  }
}
