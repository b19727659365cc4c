package lydown.work.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The declarations that hold in one scope. */
public final class Settings {
  private final List<Declaration> weakestFirst;
  private final Map<String, Declaration> winners = new LinkedHashMap<>();

  public Settings(List<Declaration> declarations, Scope scope) {
    weakestFirst = new ArrayList<>();
    declarations.stream()
        .filter(declaration -> declaration.scope().covers(scope))
        .sorted(Comparator.comparingInt(Declaration::specificity))
        .forEach(
            declaration -> {
              if (declaration.isReset()) {
                weakestFirst.removeIf(weaker -> weaker.key().equals(declaration.key()));
              } else {
                weakestFirst.add(declaration);
              }
            });
    weakestFirst.forEach(declaration -> winners.put(declaration.key(), declaration));
  }

  public Optional<Declaration> find(String key) {
    return Optional.ofNullable(winners.get(key));
  }

  /** The most specific of several settings that say the same in different ways. */
  public Optional<Declaration> findAny(String... keys) {
    return Stream.of(keys)
        .flatMap(key -> find(key).stream())
        .max(Comparator.comparingInt(weakestFirst::indexOf));
  }

  /** Every declaration of a setting that repeats, the least specific first. */
  public List<Declaration> all(String key) {
    return weakestFirst.stream().filter(declaration -> declaration.key().equals(key)).toList();
  }

  /** The winners in a group of freely named settings, by their names. */
  public Map<String, Declaration> group(String group) {
    Map<String, Declaration> members = new LinkedHashMap<>();
    String prefix = group + "/";
    winners.forEach(
        (key, declaration) -> {
          if (key.startsWith(prefix)) {
            members.put(key.substring(prefix.length()), declaration);
          }
        });
    return members;
  }

  /** The declared value, else the default, else nothing. */
  public String text(String key) {
    Declaration declared = winners.get(key);
    return declared != null
        ? declared.value()
        : SettingsTable.named(key).map(KnownSetting::defaultValue).orElse("");
  }

  public <T> Optional<T> get(String key, Function<String, Optional<T>> reader) {
    String text = text(key);
    return text.isEmpty() ? Optional.empty() : reader.apply(text);
  }

  public boolean is(String key, String value) {
    return text(key).equals(value);
  }
}
