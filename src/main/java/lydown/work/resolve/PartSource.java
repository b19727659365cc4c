package lydown.work.resolve;

import java.util.List;
import java.util.Map;
import lydown.music.Directive;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.work.settings.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one part's music depends on, so that equal sources give equal music.
 *
 * @param opening what the settings put before the first note
 * @param global the directives of the movement's global music after its start
 * @param macros the named patterns
 * @param end where {@code (end):} is; null while that is not known
 */
public record PartSource(
    List<ItemRun> passages,
    List<Directive> opening,
    boolean manualAccidentals,
    List<Directive> global,
    Map<String, Span> macros,
    Scope.Output output,
    boolean isGlobal,
    @Nullable Fraction end) {

  public PartSource endingAt(Fraction time) {
    return new PartSource(
        passages, opening, manualAccidentals, global, macros, output, isGlobal, time);
  }
}
