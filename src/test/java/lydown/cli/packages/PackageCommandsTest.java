package lydown.cli.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import lydown.cli.console.Console;
import lydown.packages.InPackageWorld;
import lydown.packages.Packages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PackageCommandsTest extends InPackageWorld {
  private static final String ENTRY = "package.ly";

  private record Outcome(int status, String out, String err) {}

  @Test
  void savesToTheLypadfileAndInstallsFromIt() throws Exception {
    world.publish("p", "1.0", ENTRY, "");
    world.publish("p", "2.0", ENTRY, "");
    world.publish("q", "1.0", ENTRY, "");
    Path lypadfile = file("Lypadfile", "# ours\r\np@2.0  # the style\r\n");
    run(InstallCommand::new, "p@1.0", "q", "-s");
    assertThat(Files.readString(lypadfile)).isEqualTo("# ours\r\np@1.0  # the style\r\nq\r\n");
    assertThat(run(UpdateCommand::new).out()).isEqualTo("Installed p@2.0\nq is up to date\n");
    assertThat(run(ListCommand::new, "P@").out().lines())
        .containsExactly("p@2.0  " + world.url("p"), "p@1.0  " + world.url("p"));
    assertThatThrownBy(() -> run(UninstallCommand::new, "p"))
        .hasMessageContaining("remove all with -a");
    run(UninstallCommand::new, "-a", "p");
    assertThat(run(SearchCommand::new, "about").out())
        .isEqualTo("p  About p (by Tests)\nq  About q (by Tests) (installed)\n");
    assertThat(run(InstallCommand::new).out()).isEqualTo("Installed p@1.0\n");
  }

  @Test
  @Tag("posix")
  void listsSearchesAndChoosesLilyPond() throws Exception {
    world.release("v2.99.1", "v2.98.0", "v2.22.0");
    run(InstallCommand::new, "lilypond@unstable", "lilypond@stable");
    assertThat(run(SearchCommand::new, "lilypond").out())
        .isEqualTo("2.99.1  unstable (installed)\n2.98.0  stable (installed)\n");
    assertThat(run(ListCommand::new, "lilypond").out())
        .containsPattern("2.98.0 .*\\(in use\\)")
        .contains("(system)");
    run(UseCommand::new, "--default", "2.99");
    assertThat(run(LilyPondCommand::new, "--", "--version").out()).contains("2.99.1");
    run(UseCommand::new, "2.98.0");
    assertThat(run(LilyPondCommand::new, "--", "--version").out()).contains("2.98.0");
    run(UninstallCommand::new, "lilypond@2.98.0");
    assertThat(run(LilyPondCommand::new, "--", "--version").out()).contains("2.99.1");
    assertThatThrownBy(() -> run(UseCommand::new, "2.98.0"))
        .hasMessageContaining("lydown install lilypond@2.98.0");
  }

  @Test
  void aPlainFileGetsTheWholeInterface() throws Exception {
    world.publish("ring", "1.0", ENTRY, "\\require \"tools\" #(say \"ring\")");
    world.publish(
        "tools",
        "v0.2.0",
        ENTRY,
        """
        #(define (say . words) (format #t "~a;" (string-join words)))
        #(lyp:require "ring")
        #(say (basename lyp:current-package-dir) (basename (lyp:this-file)))
        \\pinclude "lib/each" \\lyp-load "lib/each.ily"
        \\pincludeOnce "lib/once" \\lyp-include "lib/once" \\pcondIncludeOnce ##t "lib/once"
        \\pcondInclude ##f "lib/each" \\pcondInclude #(= 1 1) "lib/each"
        #(lyp:finalize (lambda () (say "last" late)))
        tune = { c'4 d' e' f' }
        """,
        "lib/each.ily",
        "#(say \"each\" (basename (lyp:this-dir)))",
        "lib/once.ly",
        "#(pload \"scheme/a.scm\")",
        "lib/scheme/a.scm",
        "(lyp:load \"b.scm\")",
        "lib/scheme/b.scm",
        "(say (basename (lyp:this-file)))");
    file("parts/notes.ily", "\\require \"tools>=0.1\"");
    file(
        "score.ly",
        """
        \\version "2.24.0" \\include "deutsch.ly" \\include "parts/notes.ily" \\lyp-require "tools"
        \\require "house-style"
        #(say lyp:input-filename lyp:input-dirname lyp:cwd)
        late = "word"
        { \\tune h }
        """);
    Outcome before = run(LilyPondCommand::new, "score.ly");
    assertThat(before.status()).isEqualTo(1);
    assertThat(before.err()).contains("score.ly:1:", "lydown install tools");
    assertThat(world.server.requests()).isEmpty();

    assertThat(run(ResolveCommand::new, "score.ly").out())
        .isEqualTo("Installed tools@0.2.0\nInstalled ring@1.0\n");
    Outcome after = run(LilyPondCommand::new, "--", "-o", "result", "score");
    assertThat(after.err()).doesNotContain("error", "warning");
    assertThat(after.out().split(";", -1))
        .containsExactly(
            "ring",
            "tools@0.2.0 package.ly",
            "each lib",
            "each lib",
            "b.scm",
            "each lib",
            project + "/score.ly " + project + " " + project,
            "last word",
            "");
    assertThat(project.resolve("result.pdf")).exists();
  }

  @Test
  void testsTheWorkingCopyAndLeavesNothingInIt() throws Exception {
    file("mine/package.ly", "answer = 42");
    file(
        "mine/test/good_test.ly",
        "\\version \"2.24.0\" \\require \"mine\" \\markup #(number->string answer)");
    file(
        "mine/test/bad_test.ly",
        "\\require \"mine:..\" #(if (= answer 42) (error \"as planned\"))");
    Outcome outcome = run(TestCommand::new, "mine");
    assertThat(outcome.out())
        .isEqualTo(
            "FAIL  mine/test/bad_test.ly\npass  mine/test/good_test.ly\n1 passed, 1 failed\n");
    assertThat(outcome.err()).contains("as planned");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(project.resolve("mine")).isDirectoryNotContaining("glob:**.pdf");
  }

  private Outcome run(BiFunction<Console, Packages, PackageCommand> kind, String... arguments)
      throws Exception {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    PackageCommand command =
        kind.apply(
            new Console(
                project,
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(err),
                false),
            world.packages);
    new CommandLine(command).parseArgs(arguments);
    return new Outcome(command.call(), out.toString(), err.toString());
  }
}
