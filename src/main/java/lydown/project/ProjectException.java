package lydown.project;

import java.io.IOException;

/** A request that the work's files do not allow. The message is written for the user. */
public final class ProjectException extends IOException {
  private static final long serialVersionUID = 1;

  public ProjectException(String message) {
    super(message);
  }
}
