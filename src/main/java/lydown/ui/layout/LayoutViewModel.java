package lydown.ui.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.editing.layout.FileEdit;
import lydown.editing.layout.Layout;
import lydown.editing.layout.LayoutField;
import lydown.ui.document.Document;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;
import org.jspecify.annotations.Nullable;

/** The chosen scope and each field's value in it. It stores no value: the source has them all. */
final class LayoutViewModel {
  /** What a change is for. */
  record Audience(String label, Scope.Output output, @Nullable String part) {
    static final Audience EVERYTHING = new Audience("Score and parts", Scope.Output.ANY, null);
    static final Audience SCORE = new Audience("The score", Scope.Output.SCORE, null);
    static final Audience PARTS = new Audience("All parts", Scope.Output.PART, null);

    @Override
    public String toString() {
      return label;
    }
  }

  /** A field as it is shown; {@code automatic} says what an empty value comes to. */
  record Shown(String value, String automatic, String origin, boolean setHere, String exceptions) {
    boolean isInherited() {
      return !setHere && origin.startsWith("from ");
    }
  }

  private record Change(LayoutField field, Scope scope, Function<Layout, List<FileEdit>> edits) {}

  final BooleanProperty thisMovement = new SimpleBooleanProperty();
  final ObjectProperty<Audience> audience = new SimpleObjectProperty<>(Audience.EVERYTHING);
  final ObservableList<Audience> audiences = FXCollections.observableArrayList();

  private final Workspace workspace;
  private final Status status;
  private final ObjectProperty<Optional<MovementOutline>> movement =
      new SimpleObjectProperty<>(Optional.empty());
  private final Map<LayoutField, ObjectProperty<Shown>> fields = new EnumMap<>(LayoutField.class);
  private final Deque<Change> waiting = new ArrayDeque<>();

  LayoutViewModel(Workspace workspace, Status status) {
    this.workspace = workspace;
    this.status = status;
    workspace.root().subscribe((before, root) -> waiting.clear());
    Stream.of(workspace.work(), workspace.place(), workspace.edition(), thisMovement, audience)
        .forEach(input -> input.subscribe((before, now) -> refresh()));
    refresh();
  }

  ObservableValue<Boolean> hasWork() {
    return workspace.hasWork();
  }

  /** The one that the caret was in last; none in a work that has only one. */
  ObservableValue<Optional<MovementOutline>> movement() {
    return movement;
  }

  ObjectProperty<Shown> shown(LayoutField field) {
    return fields.computeIfAbsent(
        field, key -> new SimpleObjectProperty<>(new Shown("", "", "", false, "")));
  }

  /** Says why if the value will not do. An empty one resets the field. */
  Optional<String> set(LayoutField field, String typed) {
    String value = typed.strip();
    if (value.isEmpty()) {
      reset(field);
      return Optional.empty();
    }
    Optional<String> complaint = Layout.complaint(field, value);
    if (complaint.isEmpty()) {
      request(field, layout -> List.of(layout.set(field, value)));
    }
    return complaint;
  }

  void reset(LayoutField field) {
    request(field, layout -> layout.reset(field));
  }

  void putBackToDefault(LayoutField field) {
    request(field, layout -> List.of(layout.set(field, Layout.defaultOf(field))));
  }

  void revealOrigin(LayoutField field) {
    value(field).flatMap(Layout.Value::origin).ifPresent(this::reveal);
  }

  void revealException(LayoutField field) {
    value(field).flatMap(it -> it.exceptions().stream().findFirst()).ifPresent(this::reveal);
  }

  private void reveal(Declaration declaration) {
    workspace.documents().reveal(declaration.source().valueSpan());
  }

  private Optional<Layout.Value> value(LayoutField field) {
    return workspace.work().getValue().map(work -> new Layout(work, scope()).valueOf(field));
  }

  private Scope scope() {
    Audience chosen = Objects.requireNonNullElse(audience.get(), Audience.EVERYTHING);
    String name =
        movement.get().filter(it -> thisMovement.get()).map(MovementOutline::name).orElse(null);
    return new Scope(name, chosen.part(), chosen.output(), workspace.edition().get());
  }

  // Each change is worked out on a work that has the one before it, or its edits would not fit.
  private void request(LayoutField field, Function<Layout, List<FileEdit>> edits) {
    waiting.add(new Change(field, scope(), edits));
    if (waiting.size() == 1) {
      workspace.whenLoaded(this::applyNext);
    }
  }

  private void applyNext(Work work) {
    Change change = waiting.remove();
    List<FileEdit> edits = change.edits().apply(new Layout(work, change.scope()));
    workspace
        .documents()
        .history()
        .asOneStep("the change of “" + change.field().label() + "”", () -> apply(edits));
    if (!waiting.isEmpty()) {
      workspace.whenLoaded(this::applyNext);
    }
  }

  private void apply(List<FileEdit> edits) {
    for (FileEdit edit : edits) {
      Optional<Document> document = workspace.documents().open(edit.file().path());
      if (document.filter(it -> it.text().getValue().equals(edit.file().text())).isPresent()) {
        document.get().edit(edit.edits());
      } else {
        status.warn(edit.file().path().getFileName() + " has just changed. Please try again.");
      }
    }
  }

  private void refresh() {
    Optional<Work> loaded = workspace.work().getValue();
    if (loaded.isEmpty()) {
      return;
    }
    Work work = loaded.get();
    followCaret(work);
    listAudiences(work);
    Layout layout = new Layout(work, scope());
    for (LayoutField field : LayoutField.values()) {
      Layout.Value value = layout.valueOf(field);
      List<String> exceptions =
          value.exceptions().stream().map(it -> nameOf(it.scope(), work)).distinct().toList();
      Shown now =
          new Shown(
              value.text(),
              automatic(field),
              value
                  .origin()
                  .map(it -> value.setHere() ? "set here" : "from " + nameOf(it.scope(), work))
                  .orElse("default"),
              value.setHere(),
              exceptions.isEmpty()
                  ? ""
                  : "Differs in "
                      + exceptions.get(0)
                      + (exceptions.size() > 1 ? " and " + (exceptions.size() - 1) + " more" : ""));
      if (!now.equals(shown(field).get())) {
        shown(field).set(now);
      }
    }
  }

  private void followCaret(Work work) {
    // Music outside all movements has no settings but the work's.
    List<MovementOutline> all =
        work.movements().stream()
            .filter(it -> work.movements().size() > 1 && !it.name().isEmpty())
            .toList();
    movement.set(
        Stream.of(
                Optional.ofNullable(workspace.place().getValue().movement()),
                movement.get().map(MovementOutline::name))
            .flatMap(Optional::stream)
            .flatMap(name -> all.stream().filter(it -> it.name().equals(name)))
            .findFirst()
            .or(() -> all.stream().findFirst()));
  }

  private void listAudiences(Work work) {
    List<Audience> all =
        new ArrayList<>(List.of(Audience.EVERYTHING, Audience.SCORE, Audience.PARTS));
    work.movements().stream()
        .flatMap(it -> it.parts().stream())
        .filter(part -> !part.name().isEmpty())
        .forEach(
            part -> {
              if (all.stream().noneMatch(it -> part.name().equals(it.part()))) {
                String title = part.title().isBlank() ? part.name() : part.title();
                all.add(new Audience(title.replace('\n', ' '), Scope.Output.PART, part.name()));
              }
            });
    if (!all.equals(audiences)) {
      Audience chosen = audience.get();
      audiences.setAll(all);
      audience.set(all.contains(chosen) ? chosen : Audience.EVERYTHING);
    }
  }

  private String automatic(LayoutField field) {
    if (field != LayoutField.STAFF_SIZE) {
      return field.section() == LayoutField.Section.CREDITS ? "" : "automatic";
    }
    return switch (scope().output()) {
      case SCORE -> "4.8mm";
      case PART -> "7mm";
      case ANY -> "4.8mm, parts 7mm";
    };
  }

  private String nameOf(Scope scope, Work work) {
    List<String> words = new ArrayList<>();
    if (scope.movement() != null && work.movements().size() > 1) {
      words.add(scope.movement().equals(scope().movement()) ? "movement" : scope.movement());
    }
    if (scope.part() != null && !scope.part().isEmpty()) {
      words.add(scope.part());
    } else if (scope.output() != Scope.Output.ANY) {
      words.add(scope.output() == Scope.Output.SCORE ? "the score" : "all parts");
    }
    if (!scope.edition().isEmpty()) {
      words.add("edition " + scope.edition());
    }
    return words.isEmpty() ? "the work" : String.join(", ", words);
  }
}
