package lydown.ui.state;

import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import lydown.text.FileProblem;

/** What the window remembers between runs. A change is stored at once, in the background. */
public final class Preferences implements AutoCloseable {
  private final YamlFile file;
  private final Background.Lane writing;
  private final Status status;
  private final Map<String, String> stored;
  private final Map<String, ObjectProperty<?>> properties = new HashMap<>();
  private long changes;
  private long written;

  public Preferences(Path file, Background background, Status status) {
    this.file = new YamlFile(file);
    this.writing = background.lane();
    this.status = status;
    this.stored = this.file.read();
  }

  /** The same property for the same key each time, to read, set, observe or bind. */
  @SuppressWarnings("unchecked") // A name belongs to one key, and so to one type.
  public <T> ObjectProperty<T> of(Preference<T> key) {
    return (ObjectProperty<T>) properties.computeIfAbsent(key.name(), name -> property(key));
  }

  /** Writes what the background has not written yet. */
  @Override
  public void close() {
    write(stored, changes);
  }

  private <T> ObjectProperty<T> property(Preference<T> key) {
    ObjectProperty<T> property = new SimpleObjectProperty<>(storedValue(key));
    property.addListener(
        (observed, before, value) -> {
          if (value != null) {
            store(key.name(), key.format().apply(value));
          }
        });
    return property;
  }

  private <T> T storedValue(Preference<T> key) {
    try {
      return Optional.ofNullable(stored.get(key.name())).map(key.parse()).orElse(key.fallback());
    } catch (IllegalArgumentException | FileSystemNotFoundException damaged) {
      return key.fallback();
    }
  }

  private void store(String name, String value) {
    stored.put(name, value);
    Map<String, String> snapshot = Map.copyOf(stored);
    long change = ++changes;
    writing.run(() -> write(snapshot, change), problem -> problem.ifPresent(status::warn));
  }

  private synchronized Optional<String> write(Map<String, String> values, long change) {
    try {
      if (change > written) {
        file.write(new TreeMap<>(values));
        written = change;
      }
      return Optional.empty();
    } catch (IOException problem) {
      return Optional.of("Preferences could not be stored: " + FileProblem.describe(problem));
    }
  }
}
