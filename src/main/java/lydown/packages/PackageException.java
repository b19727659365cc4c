package lydown.packages;

/** A failure whose message is written for the user. */
public final class PackageException extends Exception {
  private static final long serialVersionUID = 1;

  public PackageException(String message) {
    super(message);
  }

  public PackageException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
