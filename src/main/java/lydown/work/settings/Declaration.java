package lydown.work.settings;

import lydown.syntax.Item;

/**
 * One valid setting in a file.
 *
 * @param key as in the settings table, or {@code macros/NAME}, {@code set/NAME}, {@code
 *     colla_parte/NAME}
 * @param inOwnMusic it stands in the part's own file or section, not under {@code parts:}
 */
public record Declaration(
    Scope scope, boolean inOwnMusic, String key, String value, Item.Setting source) {
  /** Whether it takes back an inherited value, of a setting that has none by default. */
  public boolean isReset() {
    return value.isEmpty() && !source.value().isEmpty();
  }

  /** Of two that hold, the higher wins; of two equal ones, the later. */
  public int specificity() {
    int level =
        inOwnMusic ? 4 : (scope.movement() == null ? 0 : 2) + (scope.part() == null ? 0 : 1);
    return 4 * level
        + (scope.edition().isEmpty() ? 0 : 2)
        + (scope.output() == Scope.Output.ANY ? 0 : 1);
  }
}
