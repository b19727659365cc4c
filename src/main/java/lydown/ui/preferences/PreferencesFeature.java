package lydown.ui.preferences;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.text.Font;
import lydown.ui.session.ShortPath;
import lydown.ui.session.WorksFolder;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Feature;
import lydown.ui.state.Form;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** Shows every feature's preferences in one dialog. */
public final class PreferencesFeature implements Feature {
  private static final String DEFAULT_FONT = "Default";

  private final Services services;
  private final Map<String, Supplier<Node>> rows;

  public PreferencesFeature(Services services, Map<String, Supplier<Node>> rows) {
    this.services = services;
    this.rows = rows;
  }

  @Override
  public void install(Slots slots) {
    slots.menu(
        MenuSection.EDIT_PREFERENCES,
        Action.of("Preferences…", this::show).shortcut("Shortcut+Comma"));
    slots.preference("Theme", this::themeRow);
    slots.preference("Editor font", this::fontRow);
    slots.preference("New works go to", this::worksRow);
    slots.preference("Trusted folders", this::trustRow);
  }

  private void show() {
    Form form = new Form();
    rows.forEach((label, control) -> form.row(label, control.get()));
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.setTitle("Preferences");
    dialog.getDialogPane().setContent(form);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    services.dialogs().adopt(dialog);
    dialog.show();
  }

  private Node themeRow() {
    ObjectProperty<Theme> theme = services.preferences().of(Theme.CHOSEN);
    ComboBox<Theme> choice = new ComboBox<>(FXCollections.observableArrayList(Theme.values()));
    choice.setId("theme");
    choice.setValue(theme.get());
    choice.valueProperty().subscribe(theme::set);
    return choice;
  }

  private Node fontRow() {
    ObjectProperty<String> family = services.preferences().of(Preference.EDITOR_FONT);
    ComboBox<String> families = new ComboBox<>(FXCollections.observableArrayList(DEFAULT_FONT));
    families.setAccessibleText("Editor font");
    families.setValue(family.get().isEmpty() ? DEFAULT_FONT : family.get());
    services.background().run(Font::getFamilies, families.getItems()::addAll);
    families
        .valueProperty()
        .subscribe((before, chosen) -> family.set(DEFAULT_FONT.equals(chosen) ? "" : chosen));
    ObjectProperty<Double> size = services.preferences().of(Preference.EDITOR_FONT_SIZE);
    Spinner<Integer> sizes = new Spinner<>(8, 40, (int) Math.round(size.get()));
    sizes.setAccessibleText("Font size");
    sizes.valueProperty().subscribe((before, chosen) -> size.set(chosen.doubleValue()));
    return Form.line(families, sizes);
  }

  private Node worksRow() {
    WorksFolder folder = new WorksFolder(services.preferences());
    Label shown = new Label(ShortPath.of(folder.get()));
    Action change =
        Action.of(
            "Change…",
            () -> {
              services
                  .dialogs()
                  .chooseFolder("Folder for New Works", Optional.of(folder.get()))
                  .ifPresent(folder::set);
              shown.setText(ShortPath.of(folder.get()));
            });
    return Form.line(shown, ActionControls.button(change));
  }

  private Node trustRow() {
    ObjectProperty<List<Path>> trusted = services.workspace().trust().folders();
    Label count = new Label();
    count
        .textProperty()
        .bind(
            trusted.map(
                folders ->
                    folders.isEmpty() ? "None" : folders.size() + " may run their own code"));
    Action forget =
        Action.of("Forget All", () -> trusted.set(List.of()))
            .enabledWhen(trusted.map(folders -> !folders.isEmpty()));
    return Form.line(count, ActionControls.button(forget));
  }
}
