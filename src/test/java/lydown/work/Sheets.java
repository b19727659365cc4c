package lydown.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Sources that between them use the whole language. */
public final class Sheets {
  private Sheets() {}

  public static String everyConstruct() throws IOException {
    return Files.readString(Path.of("src/test/resources/every-construct.ld"));
  }

  public static String commonNotation() throws IOException {
    return Files.readString(Path.of("src/test/resources/common-notation.ld"));
  }

  public static List<String> all() throws IOException {
    return List.of(
        everyConstruct(),
        commonNotation(),
        Files.readString(Path.of("samples/chorale.ld")),
        Files.readString(Path.of("samples/minuet.ld")));
  }
}
