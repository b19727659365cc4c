package lydown.manuscript;

/**
 * Says that a system begins with a bar.
 *
 * @param part the one that was being typed; it matters only in a source of separate parts
 */
public record BarTie(String movement, String part, int bar, ScanSpot spot) {}
