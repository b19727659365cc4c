package lydown.work.book;

import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A part of one movement, as a project tree shows it.
 *
 * @param instrument its name in the instrument table; empty if it is not known
 * @param span the start of its file or its {@code - part:} line; for a borrowed part, its source's
 * @param borrowedFrom the part whose music it plays; null if it has its own
 */
public record PartOutline(
    String name, String title, String instrument, Span span, @Nullable String borrowedFrom) {}
