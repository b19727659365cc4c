package lydown.ripple;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For a longer run: {@code -Dfuzz.runs=50000 -Dfuzz.seed=2}. */
class RippleFuzzTest {
  private static final List<String> SCRAPS =
      List.of(
          ("{ } {{ }} [[ ]] ![[ m{{ << >> \\\\ < > ( ) [ ] ~ $ $$ $! $dotted # @ ^ _ -. /1 /4 /u % %{ \" \\ ` | . , '"
                  + " *0 *7/9 999999999 256.... R r s \\grace \\relative \\key \\time \\partial \\bar \\markup{"
                  + " \\alternative{ : - -- __ = &a *a ! // ß 主 𝄞")
              .split(" "));

  @TempDir Path folder;

  @Test
  void aDamagedWorkStillGivesLydownThatParses() throws IOException {
    List<Path> files = copyMotet();
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int run = Integer.getInteger("fuzz.runs", 200); run > 0; run--) {
      Path file = files.get(random.nextInt(files.size()));
      String original = Files.readString(file);
      String damaged = mutate(original, random);
      Files.writeString(file, damaged);
      assertThat(Ripple.translate(folder).diagnostics())
          .as("%s as%n%s", file.getFileName(), damaged)
          .filteredOn(found -> found.message().startsWith(Ripple.NEEDS_MENDING))
          .allMatch(found -> found.message().contains("limit"));
      Files.writeString(file, original);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "<",
        "(",
        "\"",
        "\\\"",
        "$!",
        "%{",
        "'",
        "m{{",
        "<<",
        "\\markup{",
        "a",
        "[",
        "- "
      })
  void aFloodOfOneSignIsSurvived(String sign) throws IOException {
    for (String name : List.of("a.rpl", "a.fig", "a.lyrics", "b.rpl", "b.figures", "_work.yml")) {
      Files.writeString(folder.resolve(name), sign.repeat(5000));
    }
    assertThat(Ripple.translate(folder).diagnostics()).isNotEmpty();
  }

  private List<Path> copyMotet() throws IOException {
    try (Stream<Path> all = Files.walk(RippleTest.MOTET)) {
      List<Path> files =
          all.filter(Files::isRegularFile).map(RippleTest.MOTET::relativize).sorted().toList();
      for (Path name : files) {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.copy(RippleTest.MOTET.resolve(name), folder.resolve(name));
      }
      return files.stream().map(folder::resolve).toList();
    }
  }

  private static String mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int change = random.nextInt(4); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        default -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
    }
    // A cut may have split a surrogate pair, which could not be saved.
    return text.toString().replaceAll("\\p{Cs}", "");
  }
}
