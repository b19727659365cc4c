package lydown.work.load;

import java.util.List;
import lydown.syntax.Item;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.work.resolve.ItemRun;
import lydown.work.settings.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file that belongs to one movement and part. It equals only itself, through its
 * passage.
 *
 * @param movement null before any movement
 * @param part null before any part
 * @param start its {@code - part:} or {@code - movement:} line, or the start of its file
 */
public record Section(
    ItemRun passage,
    @Nullable String movement,
    @Nullable String part,
    Span start,
    List<Declaration> declarations,
    List<Item.Prose> prose,
    List<Diagnostic> diagnostics) {}
