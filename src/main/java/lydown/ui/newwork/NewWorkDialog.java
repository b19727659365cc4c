package lydown.ui.newwork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import lydown.project.Ensemble;
import lydown.project.Names;
import lydown.project.NewWork;
import lydown.project.WorkPlan;
import lydown.ui.session.Session;
import lydown.ui.session.ShortPath;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Form;
import lydown.ui.state.Services;

/** Asks what a new work is to have, makes it and opens it. */
public final class NewWorkDialog {
  private static final String OTHER = "Other instruments";

  private final Services services;
  private final Session session;
  private final PlanForm plan = new PlanForm();
  private final TextField composer = PlanForm.field("composer", "");
  private final TextField movements =
      PlanForm.field("movements", "For several: Sinfonia; Aria; Choral");
  private final ObjectProperty<Path> location;
  private Optional<Ensemble> ensemble = Optional.empty();
  private Optional<Path> firstPart = Optional.empty();

  private NewWorkDialog(Services services, Session session) {
    this.services = services;
    this.session = session;
    this.location = new SimpleObjectProperty<>(session.worksFolder().get());
  }

  public static void show(Services services, Session session) {
    new NewWorkDialog(services, session).ask();
  }

  private void ask() {
    Label folder = new Label();
    folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    folder
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> ShortPath.of(folder()), location, plan.title.textProperty()));
    Action change =
        Action.of(
            "Change…",
            () ->
                services
                    .dialogs()
                    .chooseFolder("Where to Put the Work", Optional.of(location.get()))
                    .ifPresent(location::set));
    plan.form.row("Title", plan.title);
    plan.form.row("Composer", composer);
    plan.addOpening();
    plan.form.row("Ensemble", ensembles());
    plan.form.row("Parts", plan.parts);
    plan.form.row("Movements", movements);
    plan.form.row("Folder", Form.line(folder, ActionControls.button(change)));
    if (plan.ask(services.dialogs(), "New Work", "Create", this::create)) {
      session.worksFolder().set(location.get());
      session.open(folder());
      if (services.workspace().root().getValue().equals(Optional.of(folder()))) {
        firstPart.ifPresent(file -> session.showNew(file, 0));
      }
    }
  }

  private void create() throws IOException {
    firstPart =
        Optional.of(
            NewWork.create(
                folder(),
                new WorkPlan(
                    plan.title.getText(),
                    composer.getText(),
                    plan.opening(),
                    ensemble.orElse(null),
                    plan.parts(),
                    PlanForm.items(movements.getText(), ";"))));
  }

  private Path folder() {
    String name = Names.of(plan.title.getText());
    return location.get().resolve(name.isEmpty() ? "untitled" : name);
  }

  private ComboBox<String> ensembles() {
    ComboBox<String> choice = new ComboBox<>();
    choice.setId("ensemble");
    Arrays.stream(Ensemble.values()).map(Ensemble::title).forEach(choice.getItems()::add);
    choice.getItems().add(OTHER);
    choice.setValue(Ensemble.CHOIR.title());
    choice.setVisibleRowCount(choice.getItems().size());
    choice.valueProperty().subscribe(this::choose);
    return choice;
  }

  private void choose(String title) {
    ensemble =
        Arrays.stream(Ensemble.values()).filter(each -> each.title().equals(title)).findFirst();
    plan.parts.setText(String.join(", ", ensemble.map(Ensemble::parts).orElse(List.of())));
  }
}
