package lydown.ui.newwork;

import java.util.ArrayList;
import java.util.List;
import lydown.project.Change;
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
    plan.addKeyAndMetre();
    plan.form.row("Parts", plan.parts);
    List<Change> changes = new ArrayList<>();
    plan.ask(
        dialogs,
        "Add Movement",
        "Add",
        () ->
            changes.addAll(
                Structure.of(work)
                    .addMovement(plan.title.getText(), plan.key(), plan.metre(), plan.parts())));
    return changes;
  }
}
