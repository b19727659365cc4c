package lydown.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A motet of two movements, three parts and an edition, which engraves quickly. */
public final class SmallWork {
  /** One bar to a line, from line 2. */
  public static final String VIOLA = "// viola\n4c'def\n2gg\n4fedc\n1d\n4efga\n1g\n2fe\n1c\n";

  private static final Map<String, String> FILES =
      Map.of(
          "work.ld",
          """
          - work:
            - title: Grüße "an" #(alle)
            - composer: Anna Dvořák
          - editions:
            - high:
              - transpose: c d
          """,
          "01-intro/viola.ld",
          VIOLA,
          "01-intro/continuo.ld",
          "1c\n1g<6>\n1f\n1g\n1c\n1g\n1g\n1c\n",
          "02-air/soprano.ld",
          "4c''dec\n1d\n> Sing a new song now\n",
          "02-air/continuo.ld",
          "1c<6>\n1g\n");

  private SmallWork() {}

  /** Writes it as the folder {@code motet}. */
  public static Path in(Path parent) throws IOException {
    Path root = parent.resolve("motet");
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
    return root;
  }

  /** The names of all that is in a folder, hidden drafts too. */
  public static List<String> filesIn(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
