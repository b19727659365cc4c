package lydown.ui.export;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.export.ExportException;
import lydown.export.ExportFormat;
import lydown.export.ExportRequest;
import lydown.export.Material;
import lydown.export.Plan;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.Selection;
import org.kordamp.ikonli.material2.Material2MZ;

/** The File menu's export and print items. They use the text as it is, saved or not. */
public final class ExportFeature implements Feature {
  private static final int NAMES_IN_QUESTION = 8;

  private final Services services;
  private final Workspace workspace;
  private final Map<Path, String> lastFolders = new HashMap<>();
  private final List<ExportRun> runs = new ArrayList<>();
  private boolean planning;

  private record Ready(Plan plan, List<Path> existing) {}

  public ExportFeature(Services services) {
    this.services = services;
    this.workspace = services.workspace();
  }

  @Override
  public void install(Slots slots) {
    Action export =
        action("Export…", Material.EVERYTHING, ExportFormat.PDF)
            .shortcut("Shortcut+E")
            .icon(Material2MZ.SAVE_ALT);
    slots.stylesheet("export");
    slots.menu(
        MenuSection.FILE_EXPORT,
        export,
        action("Export Score…", Material.SCORE, ExportFormat.PDF),
        action("Export Parts…", Material.ALL_PARTS, ExportFormat.PDF).shortcut("Shortcut+Shift+E"),
        action("Export MIDI…", Material.SCORE, ExportFormat.MIDI));
    slots.menu(
        MenuSection.FILE_PRINT,
        Action.of("Print…", () -> workspace.whenLoaded(work -> new Printing(services).start()))
            .shortcut("Shortcut+P")
            .enabledWhen(workspace.hasWork()));
    slots.preference("Kept engravings", () -> new CacheRow(services).node());
    slots.toolBar(Slots.ToolBarPlace.RIGHT, ActionControls.button(export));
  }

  @Override
  public void close() {
    runs.forEach(ExportRun::abandon);
  }

  private Action action(String text, Material material, ExportFormat format) {
    return Action.of(text, () -> workspace.whenLoaded(work -> ask(work, material, format)))
        .enabledWhen(workspace.hasWork());
  }

  private void ask(Work work, Material material, ExportFormat format) {
    services
        .background()
        .run(
            () -> work.extractableParts(Selection.score()),
            parts -> {
              ExportChoices choices = new ExportChoices(work, parts, services.background());
              choices.preset(material, format);
              choices.edition.set(workspace.edition().get());
              Optional.ofNullable(lastFolders.get(work.root())).ifPresent(choices.folder::set);
              new ExportDialog(choices, services.dialogs(), dialog -> plan(choices, dialog)).show();
            });
  }

  private void plan(ExportChoices choices, ExportDialog dialog) {
    if (planning || (choices.format.get().isEngraved() && !workspace.requestTrust())) {
      return;
    }
    // The trust just given is for the newest state of the work, so that is the one to export.
    Optional<Work> work = workspace.work().getValue().filter(choices::areFor);
    if (work.isEmpty()) {
      dialog.close();
      return;
    }
    try {
      ExportRequest request = choices.request();
      lastFolders.put(work.get().root(), request.folder().toString());
      planning = true;
      services
          .background()
          .run(
              () -> {
                Plan plan = Plan.of(work.get(), request);
                return new Ready(plan, plan.existingFiles());
              },
              ready -> start(ready, dialog),
              this::refuse);
    } catch (ExportException problem) {
      refuse(problem);
    }
  }

  private void start(Ready ready, ExportDialog dialog) {
    planning = false;
    if (dialog.isShowing() && mayReplace(ready.existing())) {
      dialog.close();
      ExportRun run = new ExportRun(ready.plan(), services);
      runs.removeIf(earlier -> !earlier.running.get());
      runs.add(run);
      new ProgressDialog(run, services.dialogs()).show();
    }
  }

  private boolean mayReplace(List<Path> existing) {
    String names =
        existing.stream()
            .limit(NAMES_IN_QUESTION)
            .map(file -> file.getFileName().toString())
            .collect(joining("\n"));
    int more = existing.size() - NAMES_IN_QUESTION;
    return existing.isEmpty()
        || services
            .dialogs()
            .confirm(
                "Replace " + ExportWords.files(existing.size()) + " in this folder?",
                more > 0 ? names + "\nand " + more + " more" : names,
                "Replace");
  }

  private void refuse(Throwable problem) {
    planning = false;
    if (!(problem instanceof ExportException refusal)) {
      throw new IllegalStateException(problem);
    }
    services.dialogs().error("Nothing to export", ExportWords.sentence(refusal.getMessage()));
  }
}
