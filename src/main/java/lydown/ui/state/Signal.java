package lydown.ui.state;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A request that one panel makes of others. Unlike a property, it fires for equal values too. */
public final class Signal<T> {
  private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

  public void listen(Consumer<T> listener) {
    listeners.add(listener);
  }

  public void send(T value) {
    listeners.forEach(listener -> listener.accept(value));
  }
}
