package lydown.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Words for what went wrong with a file; the JDK's messages are often the path alone. */
public final class FileProblem {
  private FileProblem() {}

  /** The cause without the file's name, to follow a colon: "no such file or folder". */
  public static String describe(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (problem instanceof AccessDeniedException) {
      return "it is read-only, or permission is denied";
    } else if (problem instanceof FileAlreadyExistsException) {
      return "a file of that name already exists";
    } else if (problem instanceof NotDirectoryException) {
      return "it is not a folder";
    }
    String reason =
        problem instanceof FileSystemException known ? known.getReason() : problem.getMessage();
    return Objects.requireNonNullElse(reason, "the file could not be read or written");
  }
}
