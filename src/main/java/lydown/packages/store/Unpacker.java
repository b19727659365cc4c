package lydown.packages.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lydown.host.OperatingSystem;
import lydown.packages.spec.PackageException;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Unpacks {@code .tar.gz} and {@code .zip} files. The files keep their times, since Guile rejects
 * bytecode that is older than its source.
 */
public final class Unpacker {
  private static final int EXECUTABLE_BY_OWNER = 0b001_000_000;

  private Unpacker() {}

  /** Unpacks what the archive holds under its one folder {@code top}. Windows gets a zip. */
  public static void unpack(Path archive, OperatingSystem system, Path folder, String top)
      throws IOException, PackageException {
    ConfinedFolder confined = new ConfinedFolder(folder, top + "/", system);
    try {
      if (system == OperatingSystem.WINDOWS) {
        unzip(archive, confined);
      } else {
        untar(archive, confined);
      }
    } catch (ZipException | EOFException | ArchiveException | IllegalArgumentException damaged) {
      throw new PackageException("The download is damaged; nothing was installed", damaged);
    }
    confined.finish();
  }

  private static void untar(Path archive, ConfinedFolder folder)
      throws IOException, PackageException {
    try (InputStream file = Files.newInputStream(archive);
        InputStream unzipped = new GZIPInputStream(file, 1 << 16);
        TarArchiveInputStream tar = new TarArchiveInputStream(unzipped, UTF_8.name())) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isDirectory()) {
          folder.folder(entry.getName());
        } else if (entry.isSymbolicLink()) {
          folder.link(entry.getName(), entry.getLinkName());
        } else if (entry.isLink()) {
          folder.copy(entry.getName(), entry.getLinkName());
        } else {
          folder.file(entry.getName(), tar, (entry.getMode() & EXECUTABLE_BY_OWNER) != 0);
          folder.date(entry.getName(), entry.getLastModifiedTime());
        }
      }
      // The checksum is at the very end.
      unzipped.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void unzip(Path archive, ConfinedFolder folder)
      throws IOException, PackageException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.isDirectory()) {
          folder.folder(entry.getName());
          continue;
        }
        try (CheckedInputStream content =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          folder.file(entry.getName(), content, entry.getName().contains("/bin/"));
          folder.date(entry.getName(), entry.getLastModifiedTime());
          if (content.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
          }
        }
      }
    }
  }
}
