package lydown.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lydown.packages.lilypond.WantedVersion;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  private static final Path FOLDER = Path.of("/music");
  private static final List<String> SEEDS =
      List.of(
          "assert",
          "a@0.2.0",
          "a@v1.0-rc1",
          "a>=0.1.0",
          "a~>0.1",
          "a@feature/x",
          "user/repo@stable",
          "host.org/user/repo~>1.2.3",
          "https://me@host.org/u/r.git@1.0",
          "git@host.org:u/r.git>=1",
          "mypack@dev:~/repo/mypack",
          "mypack:..",
          "../repo@1",
          "lilypond~>2.24.1",
          "2.24",
          ">=2.24",
          "latest");

  @ParameterizedTest
  @CsvSource({
    "assert, assert, '', '', ''",
    "assert@v0.2.0, assert, '', @0.2.0, ''",
    "assert >= 0.1.0, assert, '', >=0.1.0, ''",
    "assert@~>0.1.0, assert, '', ~>0.1.0, ''",
    "assert@feature/x, assert, '', @feature/x, ''",
    "user/repo@stable, repo, https://github.com/user/repo.git, @stable, ''",
    "host.org/user/repo, repo, https://host.org/user/repo.git, '', ''",
    "host.org:8443/user/repo, repo, https://host.org:8443/user/repo.git, '', ''",
    "https://me@host.org/u/r.git@1.0, r, https://me@host.org/u/r.git, @1.0, ''",
    "git@host.org:u/r.git>=1, r, git@host.org:u/r.git, >=1, ''",
    "file:///srv/r.git, r, file:///srv/r.git, '', ''",
    "../repo@1, repo, /repo, @1, ''",
    "mypack@dev:lib/mypack, mypack, '', @dev, /music/lib/mypack",
    "mypack@1.0:lib, mypack, '', @1.0, /music/lib",
    "my.pack:.., my.pack, '', @dev, /",
  })
  void readsEveryForm(String text, String name, String url, String constraint, String link)
      throws Exception {
    PackageReference reference = PackageReference.parse(text, FOLDER);
    assertThat(
            List.of(
                reference.name(),
                reference.url().orElse(""),
                reference.constraint().toString(),
                reference.link().map(Path::toString).orElse("")))
        .containsExactly(name, url, constraint, link);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "..",
        "a@",
        "a@../../x",
        "a>=x",
        "a b",
        "..@dev:/x",
        "https://host.org/..",
        "-x",
        "a\nb"
      })
  void refusesWhatIsNoPackage(String text) {
    assertThatThrownBy(() -> PackageReference.parse(text, FOLDER))
        .isInstanceOf(PackageException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "~>0.1.0, 0.1.9, true", "~>0.1.0, 0.2.0, false", "~>0.1.2, 0.1.1, false", "~>0.1, 0.9, true",
        "~>0.1, 1.0, false",
    ">=0.9, 0.10, true", ">=1.0, 1.0-rc1, false", ">=0.1, dev, false", "@1.0, 1.0.0, true",
        "@dev, dev, true"
  })
  void constraintsCompareNumbers(String specifier, String label, boolean allowed) throws Exception {
    assertThat(Constraint.parse(specifier).allows(label)).isEqualTo(allowed);
  }

  /** A longer run: {@code -Dfuzz.rounds=2000000}. */
  @Test
  void aMutatedSpecifierIsReadOrRefused() throws Exception {
    Random random = new Random(8);
    int read = 0;
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 10_000); round++) {
      String text = mutate(SEEDS.get(random.nextInt(SEEDS.size())), random);
      try {
        WantedVersion wanted = WantedVersion.parse(text);
        assertThat(WantedVersion.inReference(wanted.toString())).as(text).contains(wanted);
      } catch (PackageException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
      PackageReference reference;
      try {
        reference = PackageReference.parse(text, FOLDER);
      } catch (PackageException refused) {
        assertThat(refused.getMessage()).isNotBlank();
        continue;
      }
      read++;
      assertThat(FOLDER.resolve(reference.name()).normalize().getParent())
          .as(text)
          .isEqualTo(FOLDER);
      assertThat(Constraint.parse(reference.constraint().toString()))
          .as(text)
          .isEqualTo(reference.constraint());
    }
    assertThat(read).isGreaterThan(1000);
  }

  private static String mutate(String seed, Random random) {
    List<String> pieces =
        List.of(
            "@",
            ">=",
            "~>",
            ".",
            "..",
            "/",
            "\\",
            ":",
            "-",
            "v",
            "0",
            "99999999999",
            " ",
            "\"",
            "%",
            "é",
            "٣",
            "\0",
            "\u2028",
            "://",
            "~");
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece = pieces.get(random.nextInt(pieces.size()));
      text.replace(
          at,
          at + random.nextInt(3),
          piece.repeat(random.nextInt(50) == 0 ? 400 : random.nextInt(3)));
    }
    return text.toString();
  }
}
