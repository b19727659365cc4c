package lydown.export;

/** Hears how an export is going. It is called from several threads at once. */
public interface ExportProgress {
  /** For those who only wait for the end. */
  ExportProgress UNWATCHED = new ExportProgress() {};

  default void started(ExportJob job) {}

  /** From 0 to 1. Jobs that cannot tell never call this. */
  default void advanced(ExportJob job, double done) {}

  default void finished(Outcome outcome) {}
}
