package lydown.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lydown.ui.Fx;
import lydown.ui.ShellTest;
import org.junit.jupiter.api.Test;

class TrustTest extends ShellTest {
  private static final String CODE = "\\mark:\"#(+ 1 2)\" 1c'";

  @Test
  void anOrdinaryWorkNeverAsks() throws IOException {
    open(file("tune.ld", "\\mark:#7 1c'"));

    assertThat(trusted()).isTrue();
    assertThat(dialogs.shown()).isEmpty();
  }

  @Test
  void aWorkWithCodeIsAskedAboutOnce() throws IOException {
    dialogs.willAnswer(Trust.TRUST);
    open(file("a/tune.ld", CODE));
    assertThat(dialogs.shown()).singleElement().asString().contains("“a”", "tune.ld, line 1");
    assertThat(trusted()).isTrue();

    restart();
    Fx.await("the work", services.workspace().hasWork()::get);
    assertThat(trusted()).isTrue();
    assertThat(dialogs.shown()).hasSize(1);

    open(file("a/below/other.ld", CODE));
    assertThat(trusted()).isFalse();
  }

  @Test
  void codeThatArrivesLaterIsNeverSeenAsTrusted() throws IOException {
    open(file("tune.ld", "1c'"));
    Workspace workspace = services.workspace();
    List<Boolean> seen = new CopyOnWriteArrayList<>();
    Fx.run(
        () ->
            workspace
                .work()
                .subscribe(
                    work ->
                        work.filter(now -> !now.ownCode().isEmpty())
                            .ifPresent(now -> seen.add(workspace.trusted().getValue()))));

    edit(CODE);

    Fx.await("the code", () -> !seen.isEmpty());
    assertThat(seen).containsOnly(false);
    dialogs.willAnswer(Trust.TRUST);
    choose("Trust This Folder…");
    assertThat(trusted()).isTrue();
  }

  private boolean trusted() {
    return Fx.get(services.workspace().trusted()::getValue);
  }
}
