package lydown.work.include;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.work.Typed;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinedNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          ped = \\fermata => true
          "ped" = \\fermata => true
          x = "50%" ped=\\fermata => true
          `#(define-public ped #{ \\fermata #})` => true
          % ped = \\fermata => false
          %{ ped = \\fermata %} => false
          myped = "ped = 1" => false
          """)
  void aNameThatAnIncludeDefinesGoesToLilyPond(String code, boolean defined) throws IOException {
    Path file = Files.writeString(folder.resolve("piece.ld"), "- include: own.ily\n1c\\ped");
    Path include = Files.writeString(folder.resolve("own.ily"), "");
    WorkLoader loader = new WorkLoader();
    assertThat(music(loader.load(file))).contains("\\sustainOn");
    assertThat(music(loader.loadTyped(file, Map.of(include, code))))
        .contains(defined ? "\\ped" : "\\sustainOn");
  }

  @Test
  void soDoesOneThatAPackageOfAPackageDefines() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("inner"));
    Path outer = Files.createDirectories(folder.resolve("outer"));
    Files.writeString(outer.resolve("package.ly"), "\\require \"inner:../inner\"");
    Files.writeString(inner.resolve("package.ly"), "\\pinclude \"more.ily\"");
    Files.writeString(inner.resolve("more.ily"), "ped = \\fermata");
    Path file = Files.writeString(folder.resolve("piece.ld"), "- require: outer:outer\n1c\\ped");
    Packages packages = new Packages(UserFolders.under(folder.resolve("home")));
    WorkLoader loader = new WorkLoader(packages::codeOf);
    assertThat(music(loader.load(file))).contains("\\ped");
    Files.writeString(inner.resolve("more.ily"), "");
    assertThat(music(loader.load(file))).contains("\\sustainOn");
  }

  private static String music(Work work) {
    return Typed.music(work.compile(Selection.score()).book());
  }
}
