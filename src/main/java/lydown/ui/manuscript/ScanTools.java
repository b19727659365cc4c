package lydown.ui.manuscript;

import atlantafx.base.theme.Styles;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import lydown.manuscript.ScanSource;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** The row above the scan: the source, the page, zoom and contrast. */
final class ScanTools extends HBox {
  private static final double ZOOM_STEP = 1.25;

  ScanTools(
      ManuscriptViewModel model,
      SourceChoice sources,
      ReadOnlyIntegerProperty pages,
      ScanView view) {
    getStyleClass().add("scan-tools");
    Label count = new Label();
    count.textProperty().bind(pages.map(all -> all.intValue() == 0 ? "" : "of " + all));
    count.setMinWidth(USE_PREF_SIZE);
    Region gap = new Region();
    setHgrow(gap, Priority.ALWAYS);
    IntConsumer turn = step -> model.turnTo(model.spot().getValue().page() + step);
    getChildren()
        .addAll(
            sourceMenu(sources),
            gap,
            button("Previous Page", Material2AL.CHEVRON_LEFT, () -> turn.accept(-1)),
            pageField(model),
            count,
            button("Next Page", Material2AL.CHEVRON_RIGHT, () -> turn.accept(1)),
            button("Smaller", Material2MZ.ZOOM_OUT, () -> view.zoomBy(1 / ZOOM_STEP)),
            button("Larger", Material2MZ.ZOOM_IN, () -> view.zoomBy(ZOOM_STEP)),
            contrast(sources));
  }

  private static Node button(String text, Ikon icon, Runnable effect) {
    ButtonBase button = ActionControls.iconButton(Action.of(text, effect).icon(icon));
    // The caret stays in the text, and the keys do the same in the page.
    button.setFocusTraversable(false);
    return button;
  }

  private static Node sourceMenu(SourceChoice sources) {
    MenuButton menu = new MenuButton();
    menu.setMnemonicParsing(false);
    menu.setAccessibleText("Source");
    menu.getStyleClass().add(Styles.FLAT);
    menu.textProperty().bind(sources.chosen().map(it -> it.map(ScanSource::name).orElse("")));
    menu.setOnShowing(
        event ->
            menu.getItems()
                .setAll(
                    Stream.concat(
                            sources.all().stream()
                                .map(it -> Action.of(it.path(), () -> sources.choose(it))),
                            Stream.of(Action.of("Add Source…", sources::addFile)))
                        .map(ActionControls::menuItem)
                        .toList()));
    return menu;
  }

  private static Node pageField(ManuscriptViewModel model) {
    TextField field = new TextField();
    field.setAccessibleText("Page");
    ObservableValue<String> page = model.spot().map(spot -> String.valueOf(spot.page() + 1));
    page.subscribe(field::setText);
    field.setOnAction(
        event -> {
          if (field.getText().strip().matches("\\d{1,6}")) {
            model.turnTo(Integer.parseInt(field.getText().strip()) - 1);
          }
          field.setText(page.getValue());
        });
    return field;
  }

  private static Node contrast(SourceChoice sources) {
    Slider slider = new Slider(0, 100, 0);
    slider.setAccessibleText("Contrast");
    slider.setTooltip(new Tooltip("Contrast"));
    slider.getStyleClass().add(Styles.SMALL);
    ObservableValue<Integer> stored =
        sources.chosen().map(it -> it.map(source -> source.look().contrast()).orElse(0));
    stored.subscribe(percent -> slider.setValue(percent));
    slider
        .valueProperty()
        .subscribe(
            (before, value) -> {
              if (value.intValue() != stored.getValue()) {
                sources.changeLook(look -> look.withContrast(value.intValue()));
              }
            });
    return slider;
  }
}
