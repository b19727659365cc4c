package lydown.packages.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import lydown.packages.InPackageWorld;
import lydown.packages.LoopbackServer;
import lydown.packages.PackageWorld;
import lydown.packages.Packages;
import lydown.packages.load.Needs;
import lydown.packages.store.Transaction;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;

class PackageInstallTest extends InPackageWorld {
  private static final String ENTRY = "package.ly";

  @Test
  void installsTheHighestVersionsThatSatisfyEveryone() throws Exception {
    for (String tag : List.of("0.1.0", "v0.1.10", "v0.2.0", "0.3.0-rc1")) {
      world.publish("base", tag, ENTRY, "% " + tag);
    }
    world.publish(
        "top", "v1.0.0", ENTRY, "\\pinclude \"more\"", "more.ily", "\\require \"base~>0.1.0\"");
    assertThat(world.install("top"))
        .containsExactly("Installed top@1.0.0", "Installed base@0.1.10");
    assertThat(world.install("base")).containsExactly("Installed base@0.2.0");
    assertThat(world.install("top")).isEmpty();
    assertThat(world.packages.installed().get(1).folder().resolve(ENTRY)).hasContent("% v0.1.10");
  }

  @Test
  void followsABranchWhenUpdatedButNeverFallsBackOnOne() throws Exception {
    Path folder = world.publish("p", "", ENTRY, "% one");
    assertThat(world.install("p")).containsExactly("Installed p@main");
    world.publish("p", "", ENTRY, "% two");
    assertThat(world.packages.installer().update("p", world)).containsExactly("Installed p@main");
    assertThat(world.packages.installed().get(0).folder().resolve(ENTRY)).hasContent("% two");
    try (Git git = Git.open(folder.toFile())) {
      git.branchCreate().setName("feature/x").call();
    }
    assertThat(world.install("p@feature/x")).containsExactly("Installed p@feature/x");

    world.publish("q", "1.0", ENTRY, "\\require \"p@9\"");
    world.publish("q", "", ENTRY, "% needs nothing");
    assertThatThrownBy(() -> world.install("q"))
        .hasMessageContaining("there is no p@9 (needed by q@1.0 -> p@9)");
    assertThat(world.installed()).containsExactly("p@feature/x", "p@main");
  }

  @Test
  void aConflictOrABrokenDependencyLeavesTheStoreAsItWas() throws Exception {
    world.publish("c", "1.0", ENTRY, "");
    world.publish("c", "2.0", ENTRY, "");
    world.publish("a", "1.0", ENTRY, "\\require \"c@1.0\"");
    world.publish("b", "1.0", ENTRY, "\\require \"c>=2\"");
    assertThatThrownBy(() -> world.install("a", "b"))
        .hasMessageContaining("a@1.0 -> c@1.0 and b@1.0 -> c>=2");
    world.server.fail("/git/c.git/git-upload-pack", 500);
    assertThatThrownBy(() -> world.install("a")).hasMessageContaining("500");
    assertThat(world.storedFiles()).isEmpty();
  }

  @Test
  void aFailureWhileMovingIntoPlaceIsRolledBack() throws Exception {
    Path kept = PackageWorld.write(world.folders.data().resolve("packages/old/file"), "old");
    assertThatThrownBy(
            () ->
                Transaction.run(
                    world.folders.data(),
                    world,
                    transaction -> {
                      transaction.put(
                          Files.createDirectory(transaction.scratchPath()), kept.getParent());
                      transaction.put(
                          transaction.scratchPath(), kept.getParent().resolveSibling("never"));
                      return true;
                    }))
        .hasMessageStartingWith("Nothing was changed");
    assertThat(world.storedFiles()).containsExactly(kept);
  }

  @Test
  void twoInstallsAtOnceTakeTurns() throws Exception {
    world.publish("p", "1.0", ENTRY, "");
    FutureTask<List<String>> other = new FutureTask<>(() -> world.install("p"));
    new Thread(other).start();
    List<String> both = new ArrayList<>(world.install("p"));
    both.addAll(other.get());
    assertThat(both).containsExactly("Installed p@1.0");
  }

  @Test
  void aLinkOutOfThePackageIsRefused() throws Exception {
    Files.createSymbolicLink(
        Files.createDirectories(world.repository("p")).resolve("out"), project);
    world.publish("p", "1.0", ENTRY, "");
    assertThatThrownBy(() -> world.install("p")).hasMessageContaining("leads outside");
    assertThat(world.storedFiles()).isEmpty();
  }

  @Test
  void aLinkIsLiveAndRemovingItKeepsItsFolder() throws Exception {
    Path entry = file("mine/package.ly", "");
    assertThat(world.install("mine@dev:" + entry.getParent()))
        .containsExactly("Linked mine@dev to " + entry.getParent());
    assertThat(world.packages.installed().get(0).folder()).isEqualTo(entry.getParent());
    world.packages.installer().uninstall("mine", false, world);
    assertThat(world.installed()).isEmpty();
    assertThat(entry).exists();
    assertThatThrownBy(() -> world.install("mine@dev:" + project))
        .hasMessageContaining("no package.ly");
    assertThat(world.server.requests()).isEmpty();
  }

  @Test
  void oneNameMeansOneRepository() throws Exception {
    Path folder = world.publish("p", "1.0", ENTRY, "");
    assertThat(world.install(folder.toUri().toString())).containsExactly("Installed p@1.0");
    assertThatThrownBy(() -> world.install(world.url("p")))
        .hasMessageContaining("already installed from");
  }

  @Test
  void saysWhatIsWrongWithANameOrRepository() throws Exception {
    world.publish("assert", "1.0", "README", "");
    assertThatThrownBy(() -> world.install("asert")).hasMessageContaining("did you mean 'assert'?");
    assertThatThrownBy(() -> world.install("assert")).hasMessageContaining("no package.ly");
    assertThatThrownBy(() -> world.install(world.url("gone")))
        .hasMessageContaining("no git repository there");
  }

  @Test
  void offlineItSaysSoAndKeepsWorkingWithWhatItHas() throws Exception {
    world.publish("p", "1.0", ENTRY, "");
    world.publish("q", "1.0", ENTRY, "");
    world.install("p");
    world.server.fail("/index.yaml", 503);
    assertThat(world.packages.installer().index().fetch(world)).hasSize(2);
    assertThat(world.warnings).singleElement().asString().contains("503", "as it was last fetched");
    world.server.close();
    assertThatThrownBy(() -> world.install("q")).hasMessageContaining("are you offline?");
    Needs needs = Needs.ofFile(file("score.ly", "\\require \"p\""), List.of());
    assertThat(world.packages.installer().installMissing(needs, world)).isEmpty();
  }

  @Test
  void goesThroughTheProxyUnlessTheHostIsExempt() throws Exception {
    Path folder = world.publish("p", "1.0", ENTRY, "");
    try (LoopbackServer proxy = new LoopbackServer()) {
      proxy.serve(
          "/index.yaml", ("packages: {p: {url: '" + world.url("p") + "'}}").getBytes(UTF_8));
      proxy.serveGit("/git/p.git", folder);
      Map<String, String> environment = new HashMap<>(Map.of("http_proxy", proxy.address("")));
      Installer installer = new Packages(world.folders, environment, List::of).installer();
      assertThat(installer.install(List.of("p"), world)).containsExactly("Installed p@1.0");
      assertThat(proxy.requests()).contains(world.server.address("/index.yaml"));
      assertThat(world.server.requests()).isEmpty();
      environment.put("NO_PROXY", "example.org, localhost");
      installer.index().refresh(world);
      assertThat(world.server.requests()).containsExactly("/index.yaml");
    }
  }

  @Test
  void reachesAnSshAddressThroughTheSystemsProgram() throws Exception {
    Path folder = world.publish("p", "1.0", ENTRY, "");
    Path ssh = file("ssh", "#!/bin/sh\nfor last; do :; done\nexec sh -c \"$last\"\n");
    assertThat(ssh.toFile().setExecutable(true)).isTrue();
    Installer installer =
        new Packages(world.folders, Map.of("GIT_SSH", ssh.toString()), List::of).installer();
    assertThat(installer.install(List.of("ssh://git@localhost" + folder), world))
        .containsExactly("Installed p@1.0");
  }
}
