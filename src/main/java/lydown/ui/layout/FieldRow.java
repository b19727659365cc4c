package lydown.ui.layout;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import lydown.editing.layout.Layout;
import lydown.editing.layout.LayoutField;
import lydown.ui.layout.LayoutViewModel.Shown;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** One field: its name and where its value comes from, above the value and its reset. */
final class FieldRow extends VBox {
  private static final PseudoClass SET_HERE = PseudoClass.getPseudoClass("set-here");

  private final LayoutViewModel model;
  private final LayoutField field;
  private final ObservableValue<Shown> shown;
  private final Label complaint = new Label();

  FieldRow(LayoutViewModel model, LayoutField field) {
    this.model = model;
    this.field = field;
    this.shown = model.shown(field);
    getStyleClass().add("layout-field");
    setId(field.name().toLowerCase(Locale.ROOT));
    shown.subscribe(now -> pseudoClassStateChanged(SET_HERE, now.setHere()));

    if (field.needsOnePart()) {
      visibleProperty().bind(model.audience.map(chosen -> chosen.part() != null).orElse(false));
      managedProperty().bind(visibleProperty());
    }

    Control control = field.choices().isEmpty() ? textField() : choiceBox();
    control.setAccessibleText(field.label());
    control.accessibleHelpProperty().bind(shown.map(Shown::origin));
    control.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(control, Priority.ALWAYS);
    Label name = new Label(field.label());
    name.setLabelFor(control);
    name.setTooltip(new Tooltip(field.help()));
    name.setMinWidth(USE_PREF_SIZE);
    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    Hyperlink origin = link(shown.map(Shown::origin), () -> model.revealOrigin(field));
    origin.disableProperty().bind(shown.map(now -> now.origin().equals("default")));
    Hyperlink exceptions = link(shown.map(Shown::exceptions), () -> model.revealException(field));
    Label doubt = new Label();
    doubt
        .textProperty()
        .bind(
            shown.map(
                now -> Layout.doubt(field, now.value()).map(FieldRow::capitalised).orElse("")));
    doubt.getStyleClass().add("doubt");
    complaint.getStyleClass().add("complaint");
    for (Label note : List.of(doubt, complaint)) {
      note.setWrapText(true);
      note.setMinHeight(USE_PREF_SIZE);
    }
    getChildren()
        .addAll(
            new HBox(name, origin),
            new HBox(control, new StackPane(resetButton(control), defaultButton(control))),
            whenNotEmpty(doubt),
            whenNotEmpty(exceptions),
            whenNotEmpty(complaint));
  }

  private ButtonBase resetButton(Control control) {
    return button(
        control, "Reset " + field.label(), Material2MZ.UNDO, model::reset, Shown::setHere);
  }

  private ButtonBase defaultButton(Control control) {
    return button(
        control,
        "Use the Default " + field.label() + " Here",
        Material2AL.CLEAR,
        model::putBackToDefault,
        now ->
            now.isInherited()
                && !now.value().isEmpty()
                && !now.value().equals(Layout.defaultOf(field)));
  }

  /** It hides when it has done its work, so the control takes the focus. */
  private ButtonBase button(
      Control control,
      String name,
      Ikon icon,
      Consumer<LayoutField> effect,
      Predicate<Shown> offered) {
    Runnable step =
        () -> {
          control.requestFocus();
          effect.accept(field);
        };
    ButtonBase button = ActionControls.iconButton(Action.of(name, step).icon(icon));
    button.visibleProperty().bind(shown.map(offered::test));
    return button;
  }

  private Control textField() {
    TextField text = new TextField();
    text.setPrefColumnCount(4);
    Runnable revert =
        () -> {
          text.setText(inOneLine(shown.getValue().value()));
          complaint.setText("");
        };
    Runnable commit =
        () -> {
          boolean changed = !text.getText().equals(inOneLine(shown.getValue().value()));
          complaint.setText(changed ? model.set(field, text.getText()).orElse("") : "");
          if (text.getText().isBlank() && !shown.getValue().setHere()) {
            revert.run();
          }
        };
    shown.subscribe(
        now -> {
          text.setPromptText(now.automatic());
          if (!text.getText().equals(inOneLine(now.value()))) {
            revert.run();
          }
        });
    text.setOnAction(event -> commit.run());
    text.focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                commit.run();
              }
            });
    text.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            revert.run();
          } else if (key.getCode() == KeyCode.Z
              && key.isShortcutDown()
              && text.getText().equals(inOneLine(shown.getValue().value()))) {
            // With nothing half typed, Undo is the window's and not the field's.
            fireEvent(key);
            key.consume();
          }
        });
    return text;
  }

  private Control choiceBox() {
    ChoiceBox<String> box = new ChoiceBox<>();
    box.setConverter(new Words());
    box.getItems().setAll(field.choices());
    shown.subscribe(
        now -> {
          if (!now.value().isEmpty() && !box.getItems().contains(now.value())) {
            box.getItems().add(now.value());
          }
          box.setValue(now.value());
        });
    box.valueProperty()
        .subscribe(
            (before, value) -> {
              if (value != null && !value.equals(shown.getValue().value())) {
                complaint.setText(model.set(field, value).orElse(""));
              }
            });
    return box;
  }

  private static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String inOneLine(String value) {
    return value.replace("\n", "\\n");
  }

  private static Hyperlink link(ObservableValue<String> text, Runnable follow) {
    Hyperlink link = new Hyperlink();
    link.setMnemonicParsing(false);
    link.textProperty().bind(text);
    link.setOnAction(event -> follow.run());
    return link;
  }

  private static Labeled whenNotEmpty(Labeled note) {
    note.visibleProperty().bind(note.textProperty().isNotEmpty());
    note.managedProperty().bind(note.visibleProperty());
    return note;
  }

  /** {@code ragged_last} as "Ragged last". */
  private static final class Words extends StringConverter<String> {
    @Override
    public String toString(@Nullable String value) {
      return value == null || value.isEmpty() ? "" : capitalised(value).replaceAll("[-_]", " ");
    }

    @Override
    public String fromString(String words) {
      return words;
    }
  }
}
