package lydown.ui.manuscript;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.manuscript.ScanLook;
import lydown.manuscript.ScanSource;
import lydown.manuscript.Whereabouts;
import lydown.manuscript.scan.ScanPages;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;

/** Which of the work's sources is in view, and adding, moving and removing them. */
final class SourceChoice {
  private static final Dialogs.FileKind SCANS =
      new Dialogs.FileKind(
          "PDFs and pictures",
          Stream.concat(Stream.of("pdf"), ScanPages.PICTURE_ENDINGS.stream())
              .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
              .toList());

  private final TieStore store;
  private final Dialogs dialogs;
  private final ObjectProperty<String> path;
  private final ObservableValue<Optional<ScanSource>> chosen;

  SourceChoice(TieStore store, Dialogs dialogs, Preferences preferences) {
    this.store = store;
    this.dialogs = dialogs;
    this.path = preferences.of(Preference.text("manuscript-source", ""));
    this.chosen =
        Bindings.createObjectBinding(
            () ->
                store
                    .manuscript()
                    .getValue()
                    .source(path.get())
                    .or(() -> all().stream().findFirst()),
            path,
            store.manuscript());
  }

  ObservableValue<Optional<ScanSource>> chosen() {
    return chosen;
  }

  List<ScanSource> all() {
    return store.manuscript().getValue().sources();
  }

  void choose(ScanSource source) {
    path.set(source.path());
  }

  void chooseNext() {
    chosen.getValue().ifPresent(now -> choose(all().get((all().indexOf(now) + 1) % all().size())));
  }

  /** Where each part has a scan of its own, turns to the one of the caret's part. */
  void suit(Whereabouts where) {
    Predicate<ScanSource> hasPart =
        source -> !source.tiesOf(where.movement(), where.part()).isEmpty();
    if (chosen.getValue().filter(now -> now.separateParts() && !hasPart.test(now)).isPresent()) {
      all().stream()
          .filter(ScanSource::separateParts)
          .filter(hasPart)
          .findFirst()
          .ifPresent(this::choose);
    }
  }

  void change(UnaryOperator<ScanSource> change) {
    chosen.getValue().ifPresent(source -> store.change(all -> all.changing(source.path(), change)));
  }

  void changeLook(UnaryOperator<ScanLook> change) {
    change(source -> source.withLook(change));
  }

  void addFile() {
    dialogs.chooseFile("Add Source", SCANS).flatMap(this::nameOf).ifPresent(this::add);
  }

  void addFolder() {
    dialogs
        .chooseFolder("Add Folder of Pictures", Optional.empty())
        .flatMap(this::nameOf)
        .ifPresent(this::add);
  }

  /** Gives the source's ties to a scan that has been moved or renamed. */
  void locate() {
    chosen
        .getValue()
        .ifPresent(
            source -> {
              String title = "Locate " + source.name();
              boolean file =
                  SCANS.patterns().stream().anyMatch(it -> source.name().endsWith(it.substring(1)));
              (file
                      ? dialogs.chooseFile(title, SCANS)
                      : dialogs.chooseFolder(title, Optional.empty()))
                  .flatMap(this::nameOf)
                  .filter(name -> !name.equals(source.path()))
                  .ifPresent(this::moveTo);
            });
  }

  void remove() {
    chosen
        .getValue()
        .filter(
            it ->
                it.ties().isEmpty()
                    || dialogs.confirm(
                        "Remove " + it.name() + " and its ties?",
                        "The scan itself stays where it is.",
                        "Remove"))
        .ifPresent(source -> store.change(all -> all.without(source.path())));
  }

  private void moveTo(String name) {
    if (store.manuscript().getValue().source(name).isPresent()) {
      dialogs.error(name + " is a source already", "Remove that source first.");
    } else {
      change(source -> source.movedTo(name));
      path.set(name);
    }
  }

  private void add(String name) {
    store.change(all -> all.changing(name, source -> source));
    path.set(name);
  }

  private Optional<String> nameOf(Path scan) {
    return store.file().getValue().map(file -> file.nameOf(scan));
  }
}
