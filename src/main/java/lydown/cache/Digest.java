package lydown.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;

/** A SHA-256 hash of a row of facts. Each is preceded by its length, so none runs into the next. */
final class Digest {
  private final MessageDigest sum;

  Digest() {
    try {
      sum = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  void add(Object fact) {
    addBytes(fact.toString().getBytes(UTF_8));
  }

  void addBytes(byte[] bytes) {
    sum.update((bytes.length + ":").getBytes(UTF_8));
    sum.update(bytes);
  }

  /** For a file that is too large to read each time, and that is replaced rather than edited. */
  void addStamp(Path file) {
    add(file);
    try {
      BasicFileAttributes stamp = Files.readAttributes(file, BasicFileAttributes.class);
      add(stamp.size());
      add(stamp.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    } catch (IOException absent) {
      add("absent");
    }
  }

  String finish() {
    return HexFormat.of().formatHex(sum.digest());
  }
}
