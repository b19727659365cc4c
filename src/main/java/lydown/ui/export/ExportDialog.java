package lydown.ui.export;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import lydown.export.Copies;
import lydown.export.ExportFormat;
import lydown.export.Extra;
import lydown.ui.state.Dialogs;

/** Asks what to export, and lists the files that this will make. */
final class ExportDialog extends Dialog<ButtonType> {
  private static final ButtonType EXPORT = new ButtonType("Export", ButtonData.OK_DONE);

  private final ExportChoices choices;

  /** The dialog stays until {@code onExport} closes it, so declining to overwrite loses nothing. */
  ExportDialog(ExportChoices choices, Dialogs dialogs, Consumer<ExportDialog> onExport) {
    this.choices = choices;
    setTitle("Export " + choices.workTitle());
    setResizable(true);
    dialogs.adopt(this);

    HBox columns = new HBox(material());
    if (choices.movements.items().size() > 1) {
      columns.getChildren().add(movements());
    }
    columns.getChildren().add(formatAndFiles());
    columns.getStyleClass().add("export-columns");
    VBox.setVgrow(columns, Priority.ALWAYS);
    VBox content = new VBox(columns, folder(dialogs));
    content.getStyleClass().add("export-form");
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(EXPORT, ButtonType.CANCEL);

    Button export = (Button) getDialogPane().lookupButton(EXPORT);
    export.setId("export-start");
    export.disableProperty().bind(choices.forecast().map(files -> files.files().isEmpty()));
    export.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          onExport.accept(this);
        });
  }

  private Node material() {
    VBox column =
        column(
            "Score and parts",
            box("Full score", choices.score),
            box("Vocal score", choices.vocalScore));
    if (!choices.parts.items().isEmpty()) {
      Label copies = new Label("Copies");
      copies.visibleProperty().bind(choices.offersCopies());
      ChecklistView parts = new ChecklistView("All parts", choices.parts, this::withCopies);
      parts.addCaption(copies);
      column.getChildren().add(growing(parts));
    }
    if (!choices.editions().isEmpty()) {
      ComboBox<String> edition = new ComboBox<>();
      edition.getItems().add("");
      edition.getItems().addAll(choices.editions());
      edition.setConverter(ExportWords.by(name -> name.isEmpty() ? "No edition" : name));
      edition.valueProperty().bindBidirectional(choices.edition);
      edition.setAccessibleText("Edition");
      column.getChildren().addAll(heading("Edition"), edition);
    }
    return column;
  }

  private Node withCopies(Checklist.Item part, CheckBox box) {
    Spinner<Integer> copies = new Spinner<>(0, Copies.MOST, 1);
    copies.getValueFactory().valueProperty().bindBidirectional(choices.copiesOf(part.name()));
    copies.setId("export-copies-" + part.name());
    copies.setAccessibleText("Copies of " + part.title());
    copies.setTooltip(new Tooltip("Copies"));
    copies.disableProperty().bind(part.ticked().not());
    copies.visibleProperty().bind(choices.offersCopies());
    copies.managedProperty().bind(copies.visibleProperty());
    HBox.setHgrow(box, Priority.ALWAYS);
    HBox row = new HBox(box, copies);
    row.getStyleClass().add("export-part");
    return row;
  }

  private Node movements() {
    return column(
        "Movements",
        growing(new ChecklistView("The whole work", choices.movements, (item, box) -> box)),
        box("A file for each movement", choices.separate));
  }

  private Node formatAndFiles() {
    ComboBox<ExportFormat> format = new ComboBox<>();
    format.setId("export-format");
    format.getItems().addAll(ExportFormat.values());
    format.setConverter(ExportWords.by(ExportDialog::describe));
    format.valueProperty().bindBidirectional(choices.format);
    format.setAccessibleText("Format");
    VBox column = column("Format", format);
    column.getStyleClass().add("wide");
    for (Extra extra : Extra.values()) {
      CheckBox box = box(describe(extra), choices.extra(extra));
      box.visibleProperty().bind(choices.offers(extra));
      box.managedProperty().bind(box.visibleProperty());
      column.getChildren().add(box);
    }

    Label count = heading("");
    count
        .textProperty()
        .bind(choices.forecast().map(files -> ExportWords.files(files.files().size())));
    Label problem = new Label();
    problem.setWrapText(true);
    problem
        .textProperty()
        .bind(choices.forecast().map(files -> ExportWords.sentence(files.problem())));
    ListView<String> files = new ListView<>();
    files.setId("export-files");
    files.setAccessibleText("Files that will be made");
    files.setPlaceholder(problem);
    files.getItems().setAll(choices.forecast().getValue().files());
    choices.forecast().addListener((observed, before, now) -> files.getItems().setAll(now.files()));
    column.getChildren().addAll(count, growing(files));
    return column;
  }

  private Node folder(Dialogs dialogs) {
    TextField path = new TextField();
    path.setId("export-folder");
    path.textProperty().bindBidirectional(choices.folder);
    HBox.setHgrow(path, Priority.ALWAYS);
    Label label = heading("Folder");
    label.setLabelFor(path);
    Button browse = new Button("Choose…");
    browse.setOnAction(
        event ->
            dialogs
                .chooseFolder("Export To", choices.folderToBrowse())
                .ifPresent(chosen -> choices.folder.set(chosen.toString())));
    HBox row = new HBox(label, path, browse);
    row.getStyleClass().add("export-folder");
    return row;
  }

  private static String describe(ExportFormat format) {
    return format.title()
        + switch (format) {
          case PDF -> ", for printing";
          case PNG, SVG -> " pictures";
          case LY -> " source";
          case MIDI -> ", a track for each part";
          case WAV, MP3 -> " recording";
          case MUSICXML -> ", for other notation programs";
        };
  }

  private static String describe(Extra extra) {
    return switch (extra) {
      case PARTS_IN_ONE_FILE -> "All parts in one file, for two-sided printing";
      case BOOKLETS -> "Booklets to fold, such as A4 on A3";
      case CROPPED -> "Crop to the music";
      case VARIABLES -> "Only the variables";
      case VARIABLES_APART -> "Music, lyrics and figures in a file each";
      case PRACTICE_TRACKS -> "A practice track for each voice";
    };
  }

  private static VBox column(String title, Node... controls) {
    VBox column = new VBox(heading(title));
    column.getChildren().addAll(List.of(controls));
    column.getStyleClass().add("export-column");
    HBox.setHgrow(column, Priority.ALWAYS);
    return column;
  }

  private static Label heading(String text) {
    Label label = new Label(text);
    label.getStyleClass().add("export-heading");
    label.setMinWidth(Label.USE_PREF_SIZE);
    return label;
  }

  private static CheckBox box(String text, BooleanProperty state) {
    CheckBox box = new CheckBox(text);
    box.selectedProperty().bindBidirectional(state);
    return box;
  }

  private static Node growing(Node node) {
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }
}
