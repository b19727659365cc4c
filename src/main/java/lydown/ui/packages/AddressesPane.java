package lydown.ui.packages;

import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lydown.packages.remote.Addresses;

/** Where packages and LilyPond are fetched from, for those who use a mirror. */
final class AddressesPane extends VBox {
  AddressesPane(PackagesViewModel model) {
    getStyleClass().add("packages-page");
    TextField index = field("Package index", model, Addresses::index);
    TextField releases = field("List of LilyPond releases", model, Addresses::releases);
    TextField archives =
        field("LilyPond downloads, with {version} and {platform}", model, Addresses::archives);
    Button save = new Button("Save");
    save.setOnAction(
        event ->
            model.save(
                new Addresses(
                    index.getText().strip(),
                    releases.getText().strip(),
                    archives.getText().strip())));
    Button restore = new Button("Restore Defaults");
    restore.setOnAction(event -> model.save(Addresses.DEFAULT));
    HBox buttons = new HBox(save, restore);
    buttons.disableProperty().bind(model.jobs.busy);
    getChildren().add(buttons);
  }

  private TextField field(String title, PackagesViewModel model, Function<Addresses, String> part) {
    TextField field = new TextField(part.apply(model.inventory.get().addresses()));
    model.inventory.addListener(
        (inventory, before, now) -> {
          if (!before.addresses().equals(now.addresses())) {
            field.setText(part.apply(now.addresses()));
          }
        });
    Label label = new Label(title);
    label.setLabelFor(field);
    getChildren().addAll(label, field);
    return field;
  }
}
