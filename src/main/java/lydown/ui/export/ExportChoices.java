package lydown.ui.export;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lydown.export.Copies;
import lydown.export.ExportException;
import lydown.export.ExportFormat;
import lydown.export.ExportJob;
import lydown.export.ExportRequest;
import lydown.export.Extent;
import lydown.export.Extra;
import lydown.export.Material;
import lydown.export.Plan;
import lydown.ui.state.Background;
import lydown.work.Work;
import lydown.work.book.PartOutline;

/** What the user has chosen in the export dialog, and the files that it would come to. */
final class ExportChoices {
  final BooleanProperty score = new SimpleBooleanProperty(true);
  final BooleanProperty vocalScore = new SimpleBooleanProperty();
  final BooleanProperty separate = new SimpleBooleanProperty();
  final StringProperty edition = new SimpleStringProperty("");
  final ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>(ExportFormat.PDF);
  final StringProperty folder = new SimpleStringProperty();
  final Checklist parts;
  final Checklist movements;

  private final Map<Extra, BooleanProperty> extras = new EnumMap<>(Extra.class);
  private final ObjectProperty<Forecast> forecast =
      new SimpleObjectProperty<>(new Forecast(List.of(), ""));
  private final Map<String, ObjectProperty<Integer>> copies = new HashMap<>();
  private final Work work;
  private final Background.Lane planning;

  /** The names of the files, or why there would be none. */
  record Forecast(List<String> files, String problem) {}

  ExportChoices(Work work, List<String> extractable, Background background) {
    this.work = work;
    this.planning = background.lane();
    parts =
        new Checklist(
            extractable.stream()
                .filter(name -> !name.isEmpty())
                .map(name -> new Checklist.Item(name, titleOf(name)))
                .toList());
    movements =
        new Checklist(
            work.movements().stream()
                .filter(movement -> !movement.name().isEmpty())
                .map(movement -> new Checklist.Item(movement.name(), movement.title()))
                .toList());
    Stream.of(Extra.values()).forEach(extra -> extras.put(extra, new SimpleBooleanProperty()));
    folder.set((Files.isDirectory(work.root()) ? home().resolve("export") : home()).toString());

    List<ObservableValue<?>> choices = new ArrayList<>(extras.values());
    choices.addAll(List.of(score, vocalScore, separate, edition, format, folder));
    choices.addAll(List.of(parts.ticked(), movements.ticked()));
    choices.forEach(choice -> choice.addListener((observed, before, now) -> replan()));
    replan();
  }

  void preset(Material material, ExportFormat wanted) {
    score.set(material.score() || parts.items().isEmpty());
    parts.tickAll(material.allParts());
    format.set(wanted);
  }

  boolean areFor(Work other) {
    return other.root().equals(work.root());
  }

  String workTitle() {
    String title = work.credits().title();
    return title.isBlank() ? work.name() : title.replace('\n', ' ');
  }

  List<String> editions() {
    return work.editions();
  }

  BooleanProperty extra(Extra extra) {
    return Objects.requireNonNull(extras.get(extra));
  }

  /** In the file of all parts. */
  ObjectProperty<Integer> copiesOf(String part) {
    return copies.computeIfAbsent(
        part, any -> new SimpleObjectProperty<>(Copies.AS_SET.of(part, work, edition.get())));
  }

  ObservableValue<Boolean> offersCopies() {
    BooleanProperty bound = extra(Extra.PARTS_IN_ONE_FILE);
    return Bindings.createBooleanBinding(
        () -> bound.get() && Extra.PARTS_IN_ONE_FILE.suits(format.get()), bound, format);
  }

  ObservableValue<Boolean> offers(Extra extra) {
    return Bindings.createBooleanBinding(() -> extra.suits(format.get()), format);
  }

  ObservableValue<Forecast> forecast() {
    return forecast;
  }

  /** The folder, or the nearest one above it that exists. */
  Optional<Path> folderToBrowse() {
    try {
      return Stream.iterate(chosenFolder(), path -> path != null, Path::getParent)
          .filter(Files::isDirectory)
          .findFirst();
    } catch (ExportException malformed) {
      return Optional.of(home());
    }
  }

  ExportRequest request() throws ExportException {
    if (movements.isNone() && !movements.items().isEmpty()) {
      throw new ExportException("choose at least one movement");
    }
    boolean allParts = parts.isAll() && !parts.isNone();
    Set<Extra> chosen = extras.keySet().stream().filter(e -> extra(e).get()).collect(toSet());
    return new ExportRequest(
        new Material(score.get(), vocalScore.get(), allParts, parts.ticked().get()),
        new Extent(
            movements.isAll() ? List.of() : movements.ticked().get(),
            separate.get(),
            edition.get(),
            Optional.empty()),
        List.of(format.get()),
        chosen,
        chosenFolder(),
        work.name(),
        new Copies(
            null,
            copies.keySet().stream()
                .collect(Collectors.toMap(part -> part, part -> copiesOf(part).get()))));
  }

  private Path chosenFolder() throws ExportException {
    String typed = folder.get().strip();
    if (typed.isEmpty()) {
      throw new ExportException("choose a folder");
    }
    try {
      return typed.equals("~") || typed.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), typed.substring(1)).normalize()
          : home().resolve(typed).normalize();
    } catch (InvalidPathException malformed) {
      throw new ExportException("no folder can have this name");
    }
  }

  private Path home() {
    return Files.isDirectory(work.root()) ? work.root() : work.root().resolveSibling("");
  }

  private void replan() {
    try {
      ExportRequest request = request();
      planning.run(() -> forecastOf(request), forecast::set);
    } catch (ExportException problem) {
      planning.run(() -> new Forecast(List.of(), problem.getMessage()), forecast::set);
    }
  }

  private Forecast forecastOf(ExportRequest request) {
    try {
      return new Forecast(Plan.of(work, request).jobs().stream().map(ExportJob::name).toList(), "");
    } catch (ExportException problem) {
      return new Forecast(List.of(), problem.getMessage());
    }
  }

  private String titleOf(String part) {
    return work.movements().stream()
        .flatMap(movement -> movement.parts().stream())
        .filter(outline -> outline.name().equals(part))
        .map(PartOutline::title)
        .findFirst()
        .orElse(part);
  }
}
