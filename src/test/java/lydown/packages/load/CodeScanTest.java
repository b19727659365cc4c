package lydown.packages.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lydown.packages.PackageWorld;
import lydown.packages.spec.Requirement;
import lydown.text.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeScanTest {
  @TempDir Path folder;

  @Test
  void findsRequiresInBothLanguagesAndNoneInCommentsOrStrings() throws IOException {
    assertThat(
            scan(
                """
                \\require "a" % \\require "no"
                %{ \\require "no" %}
                title = "100% \\\\require \\"no\\"" \\lyp-require #"b>=1"
                #(begin ; it's "odd (lyp:require "no")
                   (list #\\" #\\( '%) (lyp:require "c") #{ \\require "d" #})
                \\requirement "no" \\require \\computed \\markup "no"
                { c\\( d\\) } \\require "e"
                """))
        .containsExactly("a", "b>=1", "c", "d", "e");
  }

  @Test
  void followsEveryKindOfIncludeOnceAndPassesOverLilyPondsOwn() throws IOException {
    PackageWorld.write(
        folder.resolve("lib/one.ily"),
        "\\require \"a\" \\pincludeOnce \"two\" \\include \"../main.ly\"");
    PackageWorld.write(folder.resolve("lib/two.ly"), "#(pload \"three.scm\")");
    PackageWorld.write(folder.resolve("lib/three.scm"), "; %{\n(lyp:require \"c\")");
    PackageWorld.write(folder.resolve("maybe.ly"), "\\require \"b\"");
    assertThat(
            scan(
                "\\include \"deutsch.ly\" \\pinclude \"lib/one\" \\pcondInclude #(equal? x \"y\") \"maybe\""))
        .containsExactly("a", "b", "c");
  }

  @Test
  void findsListsOfPackagesAndFollowsFoldersAndWildcards() throws IOException {
    PackageWorld.write(folder.resolve("lib/one.ily"), "\\require \"e\"");
    PackageWorld.write(folder.resolve("lib/notes.txt"), "\\require \"no\"");
    PackageWorld.write(folder.resolve("lib/deep/er/two.ly"), "\\require \"f\"");
    PackageWorld.write(folder.resolve("lib/deep/three.ily"), "\\require \"no\"");
    assertThat(
            scan(
                """
      \\lyp-require #'(a "b>=1" ; no
        ) \\lyp-require #'c #(lyp:require '(d)) \\markup "no"
      \\lyp-load "lib" \\lyp-include "lib/**/*.ly"
      """))
        .containsExactly("a", "b>=1", "c", "d", "e", "f");
  }

  private List<String> scan(String text) throws IOException {
    Path main = PackageWorld.write(folder.resolve("main.ly"), text);
    return CodeScan.of(List.of(new SourceFile(main, text)), List.of()).requirements().stream()
        .map(Requirement::text)
        .toList();
  }
}
