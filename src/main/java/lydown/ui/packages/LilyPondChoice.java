package lydown.ui.packages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import lydown.packages.lilypond.LilyPond;

/** The row in Preferences that chooses among the LilyPonds on this computer. */
final class LilyPondChoice extends ComboBox<LilyPondChoice.Item> {
  /** A LilyPond, or none for the automatic choice. */
  record Item(Optional<LilyPond> lilyPond) {
    @Override
    public String toString() {
      return lilyPond.map(LilyPond::toString).orElse("Automatic");
    }
  }

  LilyPondChoice(PackagesViewModel model) {
    setAccessibleText("LilyPond");
    model.inventory.addListener((inventory, before, now) -> fill(now));
    fill(model.inventory.get());
    setOnAction(
        event -> {
          if (getValue() != null && !getValue().lilyPond().equals(model.inventory.get().chosen())) {
            model.use(getValue().lilyPond());
          }
        });
  }

  private void fill(Inventory inventory) {
    List<Item> items = new ArrayList<>(List.of(new Item(Optional.empty())));
    inventory.lilyPonds().stream()
        .filter(Row::canUse)
        .forEach(row -> items.add(new Item(row.lilyPond())));
    if (!items.equals(getItems())) {
      getItems().setAll(items);
    }
    setValue(new Item(inventory.chosen()));
  }
}
