package lydown.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lydown.text.AtomicFile;
import lydown.text.DecodedText;

/** One step of altering a work's files. No step replaces a file that is in its way. */
public sealed interface Change {
  /** Makes the change on disk. */
  void apply() throws IOException;

  /** A new file, and the folders above it. */
  record Create(Path file, String text) implements Change {
    @Override
    public void apply() throws IOException {
      Files.createDirectories(file.getParent());
      Files.write(file, text.getBytes(UTF_8), CREATE_NEW);
    }
  }

  /** A file or folder under another name. */
  record Move(Path from, Path to) implements Change {
    @Override
    public void apply() throws IOException {
      Files.createDirectories(to.getParent());
      Files.move(from, to);
    }
  }

  /** Other text for a file that still has the text {@code before}. */
  record Rewrite(Path file, String before, String after) implements Change {
    @Override
    public void apply() throws IOException {
      DecodedText stored = DecodedText.read(file);
      requireUnchanged(stored.text());
      AtomicFile.write(file, stored.format().encode(after));
    }

    public void requireUnchanged(String now) throws ProjectException {
      if (!now.equals(before)) {
        throw new ProjectException(file.getFileName() + " has been edited in the meantime");
      }
    }
  }
}
