package lydown.work.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.time.Fraction;
import lydown.syntax.Commands;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.work.settings.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one part's music depends on, so that equal sources give equal music.
 *
 * @param opening what the settings put before the first note
 * @param global the directives of the movement's global music after its start
 * @param macros the named patterns
 * @param definedNames the commands that the work's includes and packages define
 * @param end where {@code (end):} is; null while that is not known
 */
public record PartSource(
    List<ItemRun> passages,
    List<Directive> opening,
    boolean manualAccidentals,
    NoteEntry entry,
    List<Directive> global,
    Map<String, Span> macros,
    Set<String> definedNames,
    Scope.Output output,
    boolean isGlobal,
    @Nullable Fraction end) {

  public PartSource endingAt(Fraction time) {
    return new PartSource(
        passages,
        opening,
        manualAccidentals,
        entry,
        global,
        macros,
        definedNames,
        output,
        isGlobal,
        time);
  }

  /** Nothing for a name that goes to LilyPond. */
  Optional<Commands.Entry> meaningOf(Item.Command command) {
    return Commands.named(command.name())
        .filter(entry -> !(entry.yields() && definedNames.contains(entry.name())));
  }
}
