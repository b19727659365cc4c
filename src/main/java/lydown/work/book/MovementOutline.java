package lydown.work.book;

import java.nio.file.Path;
import java.util.List;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A movement as a project tree shows it.
 *
 * @param name empty for the one movement of a work that names none
 * @param folder null for a movement that has no folder of its own
 * @param span the start of its {@code movement.ld} or its {@code - movement:} line; null with
 *     neither
 * @param parts in score order, the borrowed ones last
 */
public record MovementOutline(
    String name,
    String title,
    @Nullable Path folder,
    @Nullable Span span,
    List<PartOutline> parts) {}
