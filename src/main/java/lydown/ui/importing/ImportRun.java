package lydown.ui.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lydown.text.FileProblem;
import lydown.translation.Importer;
import lydown.translation.Translation;
import lydown.ui.state.Background;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Services;

/** One import: it reads the source, asks if anything is in the way, writes, and opens the work. */
final class ImportRun {
  static final String ELSEWHERE = "Choose Another Folder…";
  static final String REPLACE = "Replace";
  private static final int MOST_ERRORS = 8;

  private final Services services;
  private final Dialogs dialogs;
  private final Importer importer;
  private final Path source;
  private final Runnable ended;

  private record Target(
      Translation translation, Path folder, List<Path> conflicts, List<Path> strangers) {
    static Target of(Translation translation, Path folder) {
      return new Target(
          translation, folder, translation.conflictsIn(folder), translation.strangersIn(folder));
    }
  }

  ImportRun(Services services, Importer importer, Path source, Runnable ended) {
    this.services = services;
    this.dialogs = services.dialogs();
    this.importer = importer;
    this.source = source;
    this.ended = ended;
  }

  void start() {
    Background background = services.background();
    ReadingDialog dialog = new ReadingDialog(name(), dialogs);
    Background.Job job =
        background.run(
            () -> {
              Translation translation =
                  importer.read(source, done -> background.onFx(() -> dialog.advance(done)));
              return Target.of(translation, translation.origin());
            },
            target -> {
              dialog.finish();
              confirm(target);
            },
            fault -> {
              dialog.finish();
              ended.run();
              throw new IllegalStateException(fault);
            });
    dialog.showUntilFinished(
        () -> {
          job.cancel();
          services.status().say("The import was cancelled, and nothing was written");
          ended.run();
        });
  }

  private void confirm(Target target) {
    if (target.translation.hasErrors()) {
      dialogs.error("Nothing was imported", errors(target.translation));
      ended.run();
    } else if (target.conflicts.isEmpty() && target.strangers.isEmpty()) {
      write(target);
    } else {
      String detail =
          sentence(target, target.conflicts, "Replacing loses any changes made there.")
              + sentence(target, target.strangers, "That would become part of the imported work.");
      dialogs
          .ask("There are lydown files here already", detail.strip(), ELSEWHERE, REPLACE)
          .ifPresentOrElse(
              answer -> {
                if (answer.equals(REPLACE)) {
                  write(target);
                } else {
                  chooseFolder(target);
                }
              },
              ended);
    }
  }

  private void chooseFolder(Target refused) {
    Translation translation = refused.translation;
    dialogs
        .chooseFolder("Import Into", Optional.ofNullable(source.getParent()))
        .ifPresentOrElse(
            folder ->
                services.background().run(() -> Target.of(translation, folder), this::confirm),
            ended);
  }

  private void write(Target target) {
    services
        .background()
        .run(
            () -> target.translation.writeTo(target.folder),
            written -> open(target),
            problem -> {
              String reason =
                  problem instanceof IOException known
                      ? FileProblem.describe(known)
                      : problem.toString();
              if (dialogs.confirm(
                  "Nothing could be written in " + target.folder,
                  "The reason: " + reason + ".",
                  ELSEWHERE)) {
                chooseFolder(target);
              } else {
                ended.run();
              }
            });
  }

  private void open(Target target) {
    services.workspace().open(target.folder.resolve(target.translation.result()));
    services.status().say("Imported " + name() + " into " + target.folder);
    if (!target.translation.losses().isEmpty()) {
      new LossDialog(name(), target.translation.losses(), dialogs).show();
    }
    ended.run();
  }

  private String name() {
    return String.valueOf(source.getFileName());
  }

  private static String sentence(Target target, List<Path> files, String consequence) {
    if (files.isEmpty()) {
      return "";
    }
    String more = files.size() == 1 ? " is" : " and " + (files.size() - 1) + " more are";
    return "%s%s in %s. %s "
        .formatted(target.folder.relativize(files.get(0)), more, target.folder, consequence);
  }

  private static String errors(Translation translation) {
    String shown =
        translation.errors().stream()
            .limit(MOST_ERRORS)
            .map(
                error ->
                    error.span().isNowhere()
                        ? error.message()
                        : error.format(translation.origin()).lines().findFirst().orElse(""))
            .collect(Collectors.joining("\n"));
    int more = translation.errors().size() - MOST_ERRORS;
    return more > 0 ? shown + "\n… and " + more + " more" : shown;
  }
}
