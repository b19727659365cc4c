package lydown.editing.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lydown.editing.layout.LayoutField.Section;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;

/** One state of a work's layout, seen from one scope. */
public final class Layout {
  /**
   * What a field shows.
   *
   * @param text empty where the program decides
   * @param origin the declaration that it comes from; none for a default
   * @param setHere declared for this very scope, so that it can be reset
   * @param exceptions declarations for pieces of the scope, which a change here does not reach
   */
  public record Value(
      String text, Optional<Declaration> origin, boolean setHere, List<Declaration> exceptions) {}

  private final Work work;
  private final Scope chosen;

  /** For one part, the scope names the part and has the output {@code PART}. */
  public Layout(Work work, Scope scope) {
    this.work = work;
    this.chosen = scope;
  }

  public Value valueOf(LayoutField field) {
    Scope asked = asked(field);
    Optional<Declaration> winner = winner(field);
    Optional<Declaration> recitative = recitativeOver(field, winner);
    if (recitative.isPresent()) {
      return new Value("hide", recitative, false, List.of());
    }
    String text = winner.map(it -> field.read(it.key(), it.value())).orElseGet(() -> unset(field));
    List<Declaration> exceptions =
        declarationsOf(field).stream()
            .filter(it -> !it.scope().covers(asked) && liesWithin(it.scope(), asked))
            .filter(it -> it.specificity() >= winner.map(Declaration::specificity).orElse(0))
            .filter(it -> !field.read(it.key(), it.value()).equals(text))
            .toList();
    Optional<Declaration> origin = winner.or(() -> takenBack(field));
    return new Value(text, origin, origin.filter(it -> isHere(it, asked)).isPresent(), exceptions);
  }

  /** What is probably not meant, in a value that the field takes all the same. */
  public static Optional<String> doubt(LayoutField field, String value) {
    return field.setting().doubt(value);
  }

  /** What to set the field to, so that it has its default whatever it inherits. */
  public static String defaultOf(LayoutField field) {
    String usual = field.setting().defaultValue();
    return usual.isEmpty() ? "default" : field.read("", usual);
  }

  /** The line that says {@code default}, for a field that has no value by default. */
  private Optional<Declaration> takenBack(LayoutField field) {
    return declarationsOf(field).stream()
        .filter(it -> it.isReset() && it.scope().covers(asked(field)))
        .max(Comparator.comparingInt(Declaration::specificity));
  }

  /** Why the field cannot take this value, if it cannot. */
  public static Optional<String> complaint(LayoutField field, String value) {
    String written = field.write(value, field.setting().defaultValue());
    List<Item> reread = Grammar.parse(new SourceFile(Path.of(""), "- a: " + written)).items();
    if (reread.size() != 1 || !reread.get(0).span().text().endsWith(written)) {
      return Optional.of("Two slashes would start a comment.");
    }
    return field.setting().accept(written).isPresent()
        ? Optional.empty()
        : Optional.of(field.setting().complaint(written));
  }

  /** Changes the line that sets the field for this scope, or adds one. */
  public FileEdit set(LayoutField field, String value) {
    Scope asked = asked(field);
    Optional<Declaration> winner = winner(field).or(() -> takenBack(field));
    String text =
        field.write(value, winner.map(Declaration::value).orElse(field.setting().defaultValue()));
    if (winner.isPresent() && isHere(winner.get(), asked)) {
      Item.Setting line = winner.get().source();
      return new FileEdit(line.span().file(), List.of(change(winner.get(), text)));
    }
    // The new line has to beat the one that holds now, so it goes to the same edition and level.
    String edition = winner.map(it -> it.scope().edition()).orElse("");
    String movement =
        hasMovements() ? asked.movement() : winner.map(it -> it.scope().movement()).orElse(null);
    String key =
        winner
            .map(Declaration::key)
            .filter(it -> it.endsWith("_margin"))
            .orElse(field.keys().get(0));
    Span home = movement == null ? workHome() : movementHome(movement);
    int firstLine = home.start() == home.end() ? 1 : home.line() + 1;
    List<String> path = path(asked.inEdition(edition), key);
    return new FileEdit(
        home.file(), List.of(new SettingLines(home.file()).add(firstLine, path, text)));
  }

  /** Removes what sets the field for this scope, so that it inherits again. */
  public List<FileEdit> reset(LayoutField field) {
    Scope asked = asked(field);
    String edition = winner(field).map(it -> it.scope().edition()).orElse("");
    return declarationsOf(field).stream()
        .filter(it -> it.scope().covers(asked) && isHere(it, asked))
        .filter(it -> it.scope().edition().equals(edition))
        .collect(
            groupingBy(it -> it.source().span().file(), mapping(Declaration::source, toList())))
        .entrySet()
        .stream()
        .map(it -> new FileEdit(it.getKey(), new SettingLines(it.getKey()).remove(it.getValue())))
        .toList();
  }

  private static TextEdit change(Declaration old, String value) {
    Item.Setting line = old.source();
    if (old.key().startsWith("layout/ragged")) {
      return new TextEdit(line.nameSpan().start(), line.span().end(), "horizontal_align: " + value);
    }
    boolean scheme = old.key().startsWith("set/");
    return SettingLines.change(line, scheme ? (value.equals("show") ? "#t" : "#f") : value);
  }

  /** {@code mode: recitative} hides names and empty staves, unless they are set as closely. */
  private Optional<Declaration> recitativeOver(LayoutField field, Optional<Declaration> winner) {
    return work.settings(asked(field))
        .find("mode")
        .filter(mode -> field == LayoutField.INSTRUMENT_NAMES || field == LayoutField.EMPTY_STAVES)
        .filter(mode -> mode.value().equals("recitative"))
        .filter(mode -> mode.specificity() > winner.map(Declaration::specificity).orElse(-1));
  }

  private String unset(LayoutField field) {
    boolean followsMargin =
        (field == LayoutField.MUSIC_TOP && winner(LayoutField.TOP_MARGIN).isPresent())
            || (field == LayoutField.MUSIC_BOTTOM && winner(LayoutField.BOTTOM_MARGIN).isPresent());
    return followsMargin ? "" : field.read("", field.setting().defaultValue());
  }

  private Scope asked(LayoutField field) {
    if (field.section() == Section.CREDITS) {
      return Scope.WORK.inEdition(chosen.edition());
    }
    if (!hasMovements() && !work.movements().isEmpty()) {
      return chosen.inMovement(work.movements().get(0).name());
    }
    return field.section() == Section.PAGES ? chosen.inMovement(null) : chosen;
  }

  private boolean hasMovements() {
    return work.movements().size() > 1;
  }

  private Optional<Declaration> winner(LayoutField field) {
    return work.settings(asked(field)).findAny(field.keys().toArray(String[]::new));
  }

  private List<Declaration> declarationsOf(LayoutField field) {
    List<String> keys = field.keys();
    return work.declarations().stream().filter(it -> keys.contains(it.key())).toList();
  }

  private boolean isHere(Declaration declaration, Scope asked) {
    Scope scope = declaration.scope();
    return (!hasMovements() || Objects.equals(scope.movement(), asked.movement()))
        && Objects.equals(scope.part(), asked.part())
        && (asked.part() != null || scope.output() == asked.output());
  }

  private static boolean liesWithin(Scope inner, Scope outer) {
    return (inner.movement() == null
            || outer.movement() == null
            || inner.movement().equals(outer.movement()))
        && (inner.part() == null || outer.part() == null || inner.part().equals(outer.part()))
        && (inner.output() == Scope.Output.ANY
            || outer.output() == Scope.Output.ANY
            || inner.output() == outer.output())
        && (inner.edition().isEmpty() || inner.edition().equals(outer.edition()));
  }

  private static List<String> path(Scope scope, String key) {
    List<String> path = new ArrayList<>();
    if (!scope.edition().isEmpty()) {
      path.addAll(List.of("editions", scope.edition()));
    }
    if (scope.output() != Scope.Output.ANY) {
      path.add(scope.output() == Scope.Output.SCORE ? "score" : "parts");
    }
    if (scope.part() != null) {
      path.add(scope.part());
    }
    path.addAll(List.of(key.split("/")));
    return path;
  }

  private Span workHome() {
    return work.files().stream()
        .filter(file -> file.path().equals(work.root()))
        .findFirst()
        .map(file -> file.span(0, 0))
        .orElseGet(() -> settingsFile(work.root(), "work"));
  }

  /** An empty span for a file of its own; else the line that starts the movement. */
  private Span movementHome(String name) {
    MovementOutline movement =
        work.movements().stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    Span start = movement.span();
    if (movement.folder() != null) {
      return settingsFile(movement.folder(), "movement");
    }
    return start == null || name.isEmpty()
        ? workHome()
        : start.file().span(start.start(), start.file().lineEnd(start.line()));
  }

  private Span settingsFile(Path folder, String name) {
    return work.files().stream()
        .filter(file -> folder.equals(file.path().getParent()))
        .filter(file -> file.path().getFileName().toString().matches("(?i)" + name + "\\.\\w+"))
        .findFirst()
        .map(file -> file.span(0, 0))
        .orElseGet(() -> Span.of(folder.resolve(name + ".ld")));
  }
}
