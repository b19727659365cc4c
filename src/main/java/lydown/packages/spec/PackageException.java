package lydown.packages.spec;

import java.io.IOException;
import lydown.text.FileProblem;

/** A failure whose message is written for the user. */
public final class PackageException extends Exception {
  private static final long serialVersionUID = 1;

  public PackageException(String message) {
    super(message);
  }

  public PackageException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Adds what went wrong with the file to the message. */
  public PackageException(String message, IOException cause) {
    super(message + ": " + FileProblem.describe(cause), cause);
  }

  public static PackageException cancelled() {
    return new PackageException("Cancelled; nothing was changed");
  }

  public static void stopIfCancelled() throws PackageException {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
