package lydown.ui.playback;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import lydown.playback.sound.SoundDevices;
import lydown.ui.state.Background;

/** The rows of the Preferences dialog that choose where the sound comes from. */
record SoundPreferences(SoundOutput output, Background background) {
  Node device() {
    ComboBox<String> box = new ComboBox<>();
    box.setConverter(new ChoiceLabels<>(name -> name.isEmpty() ? "Built-in synthesizer" : name));
    box.getItems().setAll(Stream.of("", output.device.get()).distinct().toList());
    box.valueProperty().bindBidirectional(output.device);
    box.setAccessibleText("Sound output");
    background.run(
        SoundDevices::external,
        names ->
            names.stream().filter(it -> !box.getItems().contains(it)).forEach(box.getItems()::add));
    return box;
  }

  Node soundFont() {
    Label name = new Label();
    name.textProperty()
        .bind(
            output.soundFont.map(
                chosen ->
                    chosen.map(Path::getFileName).map(Path::toString).orElse("The system's")));
    Button choose = new Button("Choose…");
    choose.setAccessibleText("Choose a SoundFont");
    choose.setOnAction(event -> output.chooseSoundFont());
    Button reset = new Button("Reset");
    reset.setAccessibleText("Use the system's SoundFont");
    reset.setOnAction(event -> output.soundFont.set(Optional.empty()));
    reset.disableProperty().bind(output.soundFont.map(Optional::isEmpty));
    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    HBox row = new HBox(name, choose, reset);
    row.getStyleClass().add("sound-font");
    row.disableProperty().bind(output.device.isNotEmpty());
    return row;
  }
}
