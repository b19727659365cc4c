package lydown.work;

import org.jspecify.annotations.Nullable;

/** The movement and part that a place in a file belongs to; null where it is above that level. */
public record Place(@Nullable String movement, @Nullable String part) {}
