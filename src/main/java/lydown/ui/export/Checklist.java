package lydown.ui.export;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Named things of which the user ticks some. */
final class Checklist {
  private final List<Item> items;
  private final ObjectBinding<List<String>> ticked;

  record Item(String name, String title, BooleanProperty ticked) {
    Item(String name, String title) {
      this(
          name, title.isBlank() ? name : title.replace('\n', ' '), new SimpleBooleanProperty(true));
    }
  }

  Checklist(List<Item> items) {
    this.items = items;
    this.ticked =
        Bindings.createObjectBinding(
            () -> items.stream().filter(item -> item.ticked().get()).map(Item::name).toList(),
            items.stream().map(Item::ticked).toArray(BooleanProperty[]::new));
  }

  List<Item> items() {
    return items;
  }

  /** The names of the ticked ones. */
  ObjectBinding<List<String>> ticked() {
    return ticked;
  }

  boolean isAll() {
    return ticked.get().size() == items.size();
  }

  boolean isNone() {
    return ticked.get().isEmpty();
  }

  void tickAll(boolean on) {
    items.forEach(item -> item.ticked().set(on));
  }
}
