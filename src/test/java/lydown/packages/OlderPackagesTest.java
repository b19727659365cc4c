package lydown.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.packages.LilyPondCommand;
import org.junit.jupiter.api.Test;

/** Packages as they were written for lyp and LilyPond 2.18. */
class OlderPackagesTest extends InPackageWorld {
  private static final String ENTRY = "package.ly";

  private record Outcome(int status, String said) {}

  @Test
  void listsFoldersWildcardsAndOldNamesWork() throws Exception {
    link("plain", ENTRY, "#(define (say word) (display (format \"~a;\" word)))");
    link(
        "older",
        ENTRY,
        """
        \\lyp-load "lib" \\lyp-include "lib/**/*.ly" #(pload "scheme/?.scm")
        rests = #(define-music-function (parser location) ()
                   (ly:parser-define! parser 'used (music-has-type #{ c4 #} 'note-event))
                   #{ \\compressFullBarRests \\compoundMeter #'((3 2 8)) R8*10^\\markup \\roman \\medium a #})
        """,
        "lib/a.ily",
        "#(say 'a) \\lyp-include \"*\"",
        "lib/notes.txt",
        "}",
        "lib/deep/b.ly",
        "#(say 'b) \\lyp-include \"er/c\"",
        "lib/deep/er/c.ly",
        "#(say 'c)",
        "lib/z.ly",
        "z = 1",
        "scheme/d.scm",
        "(say 'd)",
        "scheme/long.scm",
        ")");

    Outcome outcome = run("\\lyp-require #'(plain \"older@dev\") { \\rests } #(say (and used #t))");

    assertThat(outcome).isEqualTo(new Outcome(0, "a;b;c;d;#t;"));
  }

  @Test
  void aFaultInAPackageFailsTheRunAndNamesThePackage() throws Exception {
    link("unread", ENTRY, "#(pload \"a.scm\")", "a.scm", "(define (f x)");
    link("later", ENTRY, "boom = #(define-void-function () () (no-such-procedure))");

    Outcome unread = run("\\require \"unread\"");
    assertThat(unread.status()).isEqualTo(1);
    assertThat(unread.said()).contains("the package unread has errors in its own code");
    Outcome later = run("\\require \"later\" \\boom");
    assertThat(later.status()).isEqualTo(1);
    assertThat(later.said())
        .contains("\\boom of the package later has failed", "no-such-procedure");
  }

  private void link(String name, String... files) throws Exception {
    for (int at = 0; at < files.length; at += 2) {
      file(name + "/" + files[at], files[at + 1]);
    }
    world.install(name + "@dev:" + project.resolve(name));
  }

  private Outcome run(String text) throws Exception {
    file("score.ly", "\\version \"2.24.0\" " + text);
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said);
    Console console = new Console(project, InputStream.nullInputStream(), both, both, false);
    int status =
        new LilyPondCommand(console, world.packages).with(List.of("-lWARNING", "score.ly")).call();
    return new Outcome(status, said.toString());
  }
}
