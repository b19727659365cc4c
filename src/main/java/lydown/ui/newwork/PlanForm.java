package lydown.ui.newwork;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.project.Opening;
import lydown.text.FileProblem;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Form;

/** The fields that a new work and a new movement have in common, and the dialog around them. */
final class PlanForm {
  /** Each as it is offered, and as the setting spells it. */
  private static final List<Map.Entry<String, String>> PICKUPS =
      List.of(
          Map.entry("None", ""),
          Map.entry("Sixteenth", "6"),
          Map.entry("Eighth", "8"),
          Map.entry("Dotted eighth", "8."),
          Map.entry("Quarter", "4"),
          Map.entry("Dotted quarter", "4."),
          Map.entry("Half", "2"),
          Map.entry("Dotted half", "2."));

  final Form form = new Form();
  final TextField title = field("title", "");
  final TextField parts = field("parts", "Any instruments, with commas between them");
  private final ComboBox<String> key = new ComboBox<>(FXCollections.observableArrayList(keys()));
  private final ComboBox<String> metre =
      new ComboBox<>(
          FXCollections.observableArrayList(
              "4/4", "3/4", "2/4", "2/2", "3/2", "3/8", "6/8", "9/8", "12/8", "6/4", "unmetered"));

  private final ComboBox<String> pickup = new ComboBox<>();

  /** What the default button does. A refusal is shown in the dialog, which stays open. */
  interface Submission {
    void submit() throws IOException;
  }

  static TextField field(String id, String prompt) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(prompt);
    return field;
  }

  static List<String> items(String typed, String separators) {
    return Arrays.stream(typed.split(separators, -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  void addOpening() {
    key.setId("key");
    key.setAccessibleText("Key");
    key.setValue("C major");
    key.setOnKeyTyped(typed -> chooseNextKeyOn(typed.getCharacter().toUpperCase(Locale.ROOT)));
    metre.setId("metre");
    metre.setAccessibleText("Metre");
    metre.setEditable(true);
    metre.setValue("4/4");
    pickup.setId("pickup");
    pickup.setAccessibleText("Pickup");
    PICKUPS.forEach(length -> pickup.getItems().add(length.getKey()));
    pickup.getSelectionModel().selectFirst();
    form.row("Key", Form.line(key, new Label("Metre"), metre, new Label("Pickup"), pickup));
  }

  Opening opening() {
    return new Opening(
        key.getValue().toLowerCase(Locale.ROOT).replace('♭', '-').replace('♯', '#'),
        metre.getEditor().getText(),
        PICKUPS.get(pickup.getSelectionModel().getSelectedIndex()).getValue());
  }

  List<String> parts() {
    return items(parts.getText(), "[,;]");
  }

  /** Whether the user went through with it. */
  boolean ask(Dialogs dialogs, String heading, String verb, Submission submission) {
    Label refusal = new Label();
    refusal.setId("refusal");
    refusal.setWrapText(true);
    refusal.getStyleClass().add(Styles.DANGER);
    form.row("", refusal);
    ButtonType accept = new ButtonType(verb, ButtonData.OK_DONE);
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.setTitle(heading);
    dialog.getDialogPane().setContent(form);
    dialog.getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, accept);
    dialog
        .getDialogPane()
        .lookupButton(accept)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                submission.submit();
              } catch (IOException problem) {
                String reason = FileProblem.describe(problem);
                refusal.setText(
                    reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1) + ".");
                event.consume();
              }
            });
    dialogs.adopt(dialog);
    dialog.setOnShown(event -> Platform.runLater(title::requestFocus));
    return dialog.showAndWait().filter(accept::equals).isPresent();
  }

  private void chooseNextKeyOn(String letter) {
    List<String> keys =
        key.getItems().stream().filter(name -> name.substring(0, 1).equals(letter)).toList();
    if (!keys.isEmpty()) {
      key.setValue(keys.get((keys.indexOf(key.getValue()) + 1) % keys.size()));
    }
  }

  private static List<String> keys() {
    return Stream.of(false, true)
        .flatMap(minor -> IntStream.rangeClosed(-7, 7).mapToObj(fifths -> new Key(fifths, minor)))
        .sorted(
            Comparator.comparingInt((Key key) -> key.tonic().step())
                .thenComparingInt(key -> Math.floorMod(key.tonic().alteration(), 3)))
        .map(PlanForm::name)
        .toList();
  }

  private static String name(Key key) {
    Pitch tonic = key.tonic();
    String accidental = tonic.alteration() < 0 ? "♭" : tonic.alteration() > 0 ? "♯" : "";
    return "CDEFGAB".charAt(tonic.step()) + accidental + (key.minor() ? " minor" : " major");
  }
}
