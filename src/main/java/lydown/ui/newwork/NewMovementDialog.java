package lydown.ui.newwork;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import lydown.project.Change;
import lydown.project.FirstMovement;
import lydown.project.NewMovement;
import lydown.project.Structure;
import lydown.ui.state.Dialogs;
import lydown.work.Work;

/** Asks what a new movement is to have. */
public final class NewMovementDialog {
  private NewMovementDialog() {}

  /** The changes that add it, or none if the user cancels. */
  public static List<Change> ask(Dialogs dialogs, Work work, List<String> usualParts) {
    PlanForm plan = new PlanForm();
    plan.parts.setText(String.join(", ", usualParts));
    plan.form.row("Title", plan.title);
    plan.addOpening();
    plan.form.row("Parts", plan.parts);
    TextField first = PlanForm.field("first-title", "Its title");
    if (FirstMovement.isNeeded(work)) {
      first.setText(FirstMovement.usualTitle(work));
      plan.form.row("", new Label("The music that you have so far becomes movement 1."));
      plan.form.row("Movement 1", first);
    }
    List<Change> changes = new ArrayList<>();
    plan.ask(
        dialogs,
        "Add Movement",
        "Add",
        () ->
            changes.addAll(
                Structure.of(work)
                    .addMovement(
                        new NewMovement(
                            plan.title.getText(), plan.opening(), plan.parts(), first.getText()))));
    return changes;
  }
}
