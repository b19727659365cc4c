package lydown.ui.state;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A key in the {@link Preferences}, which a feature declares as a constant. A stored value that
 * {@code parse} refuses with an {@link IllegalArgumentException} gives the fallback.
 */
public record Preference<T>(
    String name, T fallback, Function<String, T> parse, Function<T, String> format) {

  public static final Preference<String> EDITOR_FONT = text("editor-font", "");
  public static final Preference<Double> EDITOR_FONT_SIZE = number("editor-font-size", 14);

  public static Preference<String> text(String name, String fallback) {
    return new Preference<>(name, fallback, text -> text, text -> text);
  }

  public static Preference<Boolean> flag(String name, boolean fallback) {
    return new Preference<>(name, fallback, Boolean::valueOf, String::valueOf);
  }

  public static Preference<Double> number(String name, double fallback) {
    return new Preference<>(name, fallback, Double::valueOf, String::valueOf);
  }

  public static Preference<Optional<Path>> path(String name) {
    return new Preference<>(
        name,
        Optional.empty(),
        text -> text.isBlank() ? Optional.empty() : Optional.of(Path.of(text)),
        path -> path.map(Path::toString).orElse(""));
  }

  public static Preference<List<Path>> paths(String name) {
    return new Preference<>(
        name,
        List.of(),
        text -> text.lines().map(URI::create).map(Path::of).toList(),
        paths -> paths.stream().map(path -> path.toUri().toString()).collect(joining("\n")));
  }

  public static <E extends Enum<E>> Preference<E> choice(String name, E fallback) {
    return new Preference<>(
        name,
        fallback,
        text -> Enum.valueOf(fallback.getDeclaringClass(), text.toUpperCase(Locale.ROOT)),
        value -> value.name().toLowerCase(Locale.ROOT));
  }
}
