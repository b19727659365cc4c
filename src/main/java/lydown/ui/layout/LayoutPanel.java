package lydown.ui.layout;

import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import lydown.editing.layout.LayoutField;

/** The scope at the top, and under it the fields in their sections. */
final class LayoutPanel extends BorderPane {
  private final LayoutViewModel model;

  LayoutPanel(LayoutViewModel model) {
    this.model = model;
    getStyleClass().add("layout-panel");
    disableProperty().bind(model.hasWork().map(open -> !open));
    VBox form = new VBox();
    form.getStyleClass().add("layout-form");
    for (LayoutField.Section section : LayoutField.Section.values()) {
      form.getChildren().add(heading(section));
      for (LayoutField field : LayoutField.values()) {
        if (field.section() == section) {
          form.getChildren().add(new FieldRow(model, field));
        }
      }
    }
    ScrollPane scroll = new ScrollPane(form);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setTop(scope());
    setCenter(scroll);
  }

  private Node scope() {
    ComboBox<LayoutViewModel.Audience> audience = new ComboBox<>(model.audiences);
    audience.valueProperty().bindBidirectional(model.audience);
    audience.setAccessibleText("What the layout is for");
    audience.setMaxWidth(Double.MAX_VALUE);
    RadioButton work = new RadioButton("In the whole work");
    RadioButton movement = new RadioButton();
    new ToggleGroup().getToggles().addAll(work, movement);
    work.setSelected(true);
    movement.setMnemonicParsing(false);
    movement.selectedProperty().subscribe(model.thisMovement::set);
    VBox where = new VBox(work, movement);
    model
        .movement()
        .subscribe(
            now -> {
              now.ifPresent(
                  it ->
                      movement.setText(
                          "Only in " + (it.title().isEmpty() ? it.name() : it.title())));
              where.setVisible(now.isPresent());
              where.setManaged(now.isPresent());
            });
    VBox scope = new VBox(audience, where);
    scope.getStyleClass().add("layout-scope");
    return scope;
  }

  private Label heading(LayoutField.Section section) {
    Label heading = new Label();
    heading.getStyleClass().add("layout-heading");
    model.thisMovement.subscribe(
        narrowed ->
            heading.setText(
                switch (section) {
                  case MUSIC -> "Music";
                  case PAGES -> narrowed ? "Pages, in all movements" : "Pages";
                  case CREDITS -> "The work";
                }));
    return heading;
  }
}
