package lydown.packages.spec;

/** Hears how a slow job is going. A job is cancelled by interrupting its thread. */
public interface InstallProgress {
  double UNKNOWN = -1;

  /** What is being done, and how much of it is done: from 0 to 1, or {@link #UNKNOWN}. */
  void report(String activity, double fraction);

  /** Something that the user should know, though the job goes on. */
  void warn(String message);
}
