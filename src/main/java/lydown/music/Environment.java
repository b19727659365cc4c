package lydown.music;

import java.util.List;
import java.util.Map;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a book asks of LilyPond.
 *
 * @param requires package references; {@code house-style} is among them only if the user names it
 * @param lilypond the version constraint of {@code - lilypond:}
 * @param definitions the {@code set:} values, each as Scheme code
 */
public record Environment(
    List<Reference> requires, @Nullable Reference lilypond, Map<String, String> definitions) {
  /** A value as the user wrote it, and where. */
  public record Reference(String text, Span span) {}
}
