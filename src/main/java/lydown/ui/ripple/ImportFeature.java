package lydown.ui.ripple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Menu;
import lydown.ripple.Ripple;
import lydown.ripple.Translation;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** Translates a Ripple file or work, writes it beside the original, and opens it. */
public final class ImportFeature implements Feature {
  static final String ELSEWHERE = "Choose Another Folder…";
  static final String REPLACE = "Replace";
  private static final int MOST_SHOWN = 8;

  private final Services services;
  private final Dialogs dialogs;

  private record Plan(Translation translation, Path folder, List<Path> conflicts) {
    static Plan of(Translation translation, Path folder) {
      return new Plan(translation, folder, translation.conflictsIn(folder));
    }
  }

  public ImportFeature(Services services) {
    this.services = services;
    this.dialogs = services.dialogs();
  }

  @Override
  public void install(Slots slots) {
    Dialogs.FileKind kind = Dialogs.FileKind.of("Ripple music", "*.rpl");
    Menu menu = new Menu("Import");
    Action work =
        Action.of(
            "Ripple Work…",
            () -> read(dialogs.chooseFolder("Import a Ripple Work", Optional.empty())));
    Action file =
        Action.of("Ripple File…", () -> read(dialogs.chooseFile("Import a Ripple File", kind)));
    menu.getItems().addAll(ActionControls.menuItem(work), ActionControls.menuItem(file));
    slots.menu(MenuSection.FILE_IMPORT, menu);
  }

  private void read(Optional<Path> chosen) {
    chosen.ifPresent(
        path ->
            services
                .background()
                .run(
                    () -> {
                      Translation translation = Ripple.translate(path);
                      return Plan.of(translation, translation.origin());
                    },
                    this::confirm));
  }

  private void confirm(Plan plan) {
    if (plan.translation.hasErrors()) {
      List<Diagnostic> errors =
          plan.translation.diagnostics().stream().filter(Diagnostic::isError).toList();
      dialogs.error("Nothing was imported", listed(errors, plan.translation.origin()));
    } else if (plan.conflicts.isEmpty()) {
      write(plan);
    } else {
      int others = plan.conflicts.size() - 1;
      String detail =
          plan.folder.relativize(plan.conflicts.get(0))
              + (others == 0 ? " is" : " and " + others + " more are")
              + " in "
              + plan.folder
              + ". Replacing loses any changes made there.";
      dialogs
          .ask("There are lydown files here already", detail, ELSEWHERE, REPLACE)
          .ifPresent(answer -> settle(plan, answer));
    }
  }

  private void settle(Plan plan, String answer) {
    if (answer.equals(REPLACE)) {
      write(plan);
    } else {
      dialogs
          .chooseFolder("Import Into", Optional.of(plan.folder))
          .ifPresent(
              folder ->
                  services
                      .background()
                      .run(() -> Plan.of(plan.translation, folder), this::confirm));
    }
  }

  private void write(Plan plan) {
    services
        .background()
        .run(
            () -> plan.translation.writeTo(plan.folder),
            written -> open(plan, written.size()),
            problem ->
                dialogs.error(
                    "The translation could not be saved",
                    problem instanceof IOException known
                        ? "The reason: " + FileProblem.describe(known) + "."
                        : problem.toString()));
  }

  private void open(Plan plan, int files) {
    services.workspace().open(plan.folder.resolve(plan.translation.result()));
    services.status().say("Imported " + files + (files == 1 ? " file" : " files") + " from Ripple");
    List<Diagnostic> warnings = plan.translation.diagnostics();
    if (!warnings.isEmpty()) {
      dialogs.inform(
          "Some things need a look",
          listed(warnings, plan.translation.origin())
              + "\n\nSearch the work for “not translated” to find what was kept as a comment.");
    }
  }

  private static String listed(List<Diagnostic> diagnostics, Path base) {
    String shown =
        diagnostics.stream()
            .limit(MOST_SHOWN)
            .map(diagnostic -> diagnostic.format(base).lines().findFirst().orElse(""))
            .collect(Collectors.joining("\n"));
    int more = diagnostics.size() - MOST_SHOWN;
    return more > 0 ? shown + "\n… and " + more + " more" : shown;
  }
}
