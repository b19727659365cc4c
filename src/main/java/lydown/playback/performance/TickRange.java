package lydown.playback.performance;

/** The ticks from {@code start} up to, not including, {@code end}. */
public record TickRange(long start, long end) {
  public boolean contains(long tick) {
    return start <= tick && tick < end;
  }
}
