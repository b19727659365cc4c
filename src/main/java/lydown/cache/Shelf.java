package lydown.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import lydown.text.AtomicFile;

/**
 * A folder of entries that any number of processes share without a lock. An entry appears whole, by
 * a rename, and ends with a checksum. Whatever goes wrong with the disk only loses an entry.
 */
final class Shelf {
  // Whoever began a draft this long ago was killed.
  private static final Duration LIFE_OF_DRAFT = Duration.ofMinutes(10);

  private final Path folder;
  private final long mostBytes;

  private record Stored(Path file, long bytes, Instant used) {
    boolean isDraft() {
      return String.valueOf(file.getFileName()).startsWith(".");
    }
  }

  Shelf(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  Optional<byte[]> get(String key) {
    Path file = folder.resolve(key);
    try {
      byte[] stored = Files.readAllBytes(file);
      byte[] content = Arrays.copyOf(stored, Math.max(0, stored.length - Long.BYTES));
      if (!Arrays.equals(
          Arrays.copyOfRange(stored, content.length, stored.length), checksum(key, content))) {
        return Optional.empty();
      }
      var unused = file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(content);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void put(String key, byte[] content) {
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          folder.resolve(key),
          out -> {
            out.write(content);
            out.write(checksum(key, content));
          });
    } catch (IOException fullOrReadOnly) {
      // It will be engraved again.
    }
    trim();
  }

  long bytes() {
    return list().stream().mapToLong(Stored::bytes).sum();
  }

  void clear() throws IOException {
    for (Stored each : list()) {
      Files.deleteIfExists(each.file());
    }
  }

  /** Drops the entries that have been unused for longest. */
  private void trim() {
    Instant abandoned = Instant.now().minus(LIFE_OF_DRAFT);
    long bytes = 0;
    for (Stored each : list()) {
      bytes += each.bytes();
      if (each.isDraft() ? each.used().isBefore(abandoned) : bytes > mostBytes) {
        var unused = each.file().toFile().delete();
      }
    }
  }

  /** The most recently used first. */
  private List<Stored> list() {
    List<Stored> all = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      files.forEach(file -> stored(file).ifPresent(all::add));
    } catch (IOException | DirectoryIteratorException absent) {
      return List.of();
    }
    all.sort(Comparator.comparing(Stored::used).reversed());
    return all;
  }

  private static Optional<Stored> stored(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new Stored(file, facts.size(), facts.lastModifiedTime().toInstant()));
    } catch (IOException takenByAnother) {
      return Optional.empty();
    }
  }

  private static byte[] checksum(String key, byte[] content) {
    CRC32C sum = new CRC32C();
    sum.update(key.getBytes(UTF_8));
    sum.update(content);
    return ByteBuffer.allocate(Long.BYTES)
        .putInt(content.length)
        .putInt((int) sum.getValue())
        .array();
  }
}
