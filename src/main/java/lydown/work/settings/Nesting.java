package lydown.work.settings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import lydown.syntax.Item;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.text.Spelling;

/** Follows the indentation of a run of settings, and turns each into a declaration. */
public final class Nesting {
  /** An open setting: what stands under it has this scope, and belongs to this group. */
  private record Parent(int depth, Scope scope, String group) {}

  /** The group under a name that has been warned about already. */
  private static final String IGNORED = "?";

  private final Scope top;
  private final Consumer<Diagnostic> warnings;
  private final Deque<Parent> parents = new ArrayDeque<>();

  public Nesting(Scope top, Consumer<Diagnostic> warnings) {
    this.top = top;
    this.warnings = warnings;
  }

  /** Music ends all nesting. */
  public void close() {
    parents.clear();
  }

  /** Nothing for a line that only opens a group, or that is faulty. */
  public Optional<Declaration> read(Item.Setting line) {
    int depth = line.indent() / 2;
    while (!parents.isEmpty() && parents.getFirst().depth() >= depth) {
      parents.removeFirst();
    }
    Parent parent = parents.isEmpty() ? new Parent(-1, top, "") : parents.getFirst();
    Scope scope = parent.scope();
    switch (parent.group()) {
      case IGNORED -> {}
      case "editions" -> parents.push(new Parent(depth, scope.inEdition(nameOrItem(line)), ""));
      case "macros", "set", "colla_parte" -> {
        if (line.name().isEmpty()
            || (parent.group().equals("set") && !line.name().matches("[-\\w]+"))) {
          warn(
              line.span(), "this needs a name of plain letters and a value, as in '- name: value'");
          return Optional.empty();
        }
        return declare(scope, parent.group() + "/" + line.name(), line.value(), line);
      }
      case "order" -> {
        return declare(scope, "order", line.value(), line);
      }
      case "parts" -> {
        if (line.value().isEmpty() && lookUp("", line).isEmpty()) {
          parents.push(new Parent(depth, scope.inPart(line.name()), ""));
        } else {
          return known(new Parent(depth, scope.inOutput(Scope.Output.PART), ""), line);
        }
      }
      default -> {
        return known(new Parent(depth, scope, parent.group()), line);
      }
    }
    return Optional.empty();
  }

  private Optional<Declaration> known(Parent here, Item.Setting line) {
    KnownSetting setting = lookUp(here.group(), line).orElse(null);
    if (setting == null) {
      warnings.accept(unknown(here.group(), line));
      if (line.value().isEmpty()) {
        parents.push(new Parent(here.depth(), here.scope(), IGNORED));
      }
    } else if (setting.type() == KnownSetting.Type.GROUP
        || setting.type() == KnownSetting.Type.NAMES) {
      boolean score = setting.key().equals("score");
      parents.push(
          score
              ? new Parent(here.depth(), here.scope().inOutput(Scope.Output.SCORE), "")
              : new Parent(here.depth(), here.scope(), setting.key()));
      if (!line.value().isEmpty()) {
        warn(
            line.valueSpan(),
            setting.key() + " takes no value; its settings go on indented lines under it");
      }
    } else if (setting.type() == KnownSetting.Type.LIST && line.value().isEmpty()) {
      parents.push(new Parent(here.depth(), here.scope(), setting.key()));
    } else {
      Optional<String> value = setting.accept(line.value());
      if (value.isEmpty()) {
        warn(
            line.value().isEmpty() ? line.span() : line.valueSpan(),
            setting.complaint(line.value()));
      }
      value.flatMap(setting::doubt).ifPresent(doubt -> warn(line.valueSpan(), doubt));
      return value.flatMap(accepted -> declare(here.scope(), setting.key(), accepted, line));
    }
    return Optional.empty();
  }

  /** Layout settings may stand outside their group, and others inside it. */
  private static Optional<KnownSetting> lookUp(String group, Item.Setting line) {
    String name = line.name().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    boolean staffHeight = name.equals("staff_size") && PlainValues.size(line.value()).isEmpty();
    String home =
        staffHeight && PlainValues.staffHeight(line.value()).isPresent() ? "layout" : group;
    return SettingsTable.named(home + "/" + name)
        .or(() -> group.equals("work") ? Optional.empty() : SettingsTable.named(name))
        .or(() -> SettingsTable.named("layout/" + name));
  }

  private static Diagnostic unknown(String group, Item.Setting line) {
    if (line.name().isEmpty()) {
      return Diagnostic.warning(line.span(), "a setting looks like '- name: value'");
    }
    String hint =
        group.isEmpty() && SettingsTable.named("work/" + line.name()).isPresent()
            ? " here; it belongs under '- work:'"
            : Spelling.suggestion(line.name(), SettingsTable.namesIn(group));
    return Diagnostic.warning(line.nameSpan(), "unknown setting '" + line.name() + "'" + hint);
  }

  private static String nameOrItem(Item.Setting line) {
    return line.name().isEmpty() ? line.value() : line.name();
  }

  private Optional<Declaration> declare(Scope scope, String key, String value, Item.Setting line) {
    boolean own = top.part() != null && top.part().equals(scope.part());
    return Optional.of(new Declaration(scope, own, key, value, line));
  }

  private void warn(Span span, String message) {
    warnings.accept(Diagnostic.warning(span, message));
  }
}
