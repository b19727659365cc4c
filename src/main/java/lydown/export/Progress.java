package lydown.export;

/** Hears how an export is going. It is called from several threads at once. */
public interface Progress {
  /** For those who only wait for the end. */
  Progress UNWATCHED = new Progress() {};

  default void started(Job job) {}

  /** From 0 to 1. Jobs that cannot tell never call this. */
  default void advanced(Job job, double done) {}

  default void finished(Outcome outcome) {}
}
