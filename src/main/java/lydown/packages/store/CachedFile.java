package lydown.packages.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import lydown.host.UserFolders;
import lydown.packages.spec.PackageException;
import lydown.text.AtomicFile;

/** Text that LilyPond has to read from a file, kept in the cache under a name made from it. */
public final class CachedFile {
  private CachedFile() {}

  /** The folder that holds this one file. */
  public static Path folderWith(UserFolders folders, String name, String text)
      throws PackageException {
    byte[] bytes = text.getBytes(UTF_8);
    Path folder =
        folders.cache().resolve("includes").resolve(UUID.nameUUIDFromBytes(bytes).toString());
    try {
      if (!Files.exists(folder.resolve(name))) {
        AtomicFile.write(Files.createDirectories(folder).resolve(name), bytes);
      }
      return folder;
    } catch (IOException problem) {
      throw new PackageException(folder + " could not be written", problem);
    }
  }
}
