package lydown.ui.playback;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The words for the items of a choice that cannot be typed into. */
final class ChoiceLabels<T> extends StringConverter<T> {
  private final Function<T, String> words;

  ChoiceLabels(Function<T, String> words) {
    this.words = words;
  }

  @Override
  public String toString(@Nullable T item) {
    return item == null ? "" : words.apply(item);
  }

  @Override
  public T fromString(String text) {
    throw new UnsupportedOperationException();
  }
}
