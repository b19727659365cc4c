package lydown.cli.console;

/** Ends a command with a message for the user and an exit code. */
public final class Failure extends Exception {
  /** The exit code for faults in the input, or for anything else that a right call runs into. */
  public static final int FAULT = 1;

  public static final int WRONG_CALL = 2;

  private static final long serialVersionUID = 1;

  private final int exitCode;

  private Failure(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  public static Failure fault(String message) {
    return new Failure(message, FAULT);
  }

  public static Failure wrongCall(String message) {
    return new Failure(message, WRONG_CALL);
  }

  public int exitCode() {
    return exitCode;
  }
}
