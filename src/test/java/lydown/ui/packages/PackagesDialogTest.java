package lydown.ui.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import lydown.packages.PackageWorld;
import lydown.packages.Packages;
import lydown.packages.spec.Version;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PackagesDialogTest extends WindowTest {
  private PackageWorld world;

  @Override
  protected List<Feature> features(Services services) {
    return List.of(new PackagesFeature(services));
  }

  @BeforeEach
  void makeWorld() throws Exception {
    world = new PackageWorld(home, folder);
  }

  @AfterEach
  void closeWorld() {
    world.close();
  }

  @Test
  void searchesInstallsUpdatesAndRemovesAPackage() throws Exception {
    world.publish("frames", "1.0", "package.ly", "");
    world.publish("slurs", "1.0", "package.ly", "");
    choose("Packages and LilyPond…");
    awaitRows("house-style");
    assertThat(world.server.requests()).isEmpty();
    press("Fetch List");
    awaitRows("house-style", "frames", "slurs");
    Fx.run(() -> ((TextField) page().lookup(".text-field")).setText("SLUR"));
    press("Install");
    awaitRows("slurs@1.0");
    world.publish("slurs", "1.1", "package.ly", "");
    press("Update");
    awaitRows("slurs@1.1", "slurs@1.0");
    dialogs.willAnswer("Remove");
    press("Remove…");
    awaitRows("slurs@1.1");
    assertThat(world.installed()).containsExactly("slurs@1.1");
  }

  @Test
  @Tag("posix")
  void aDownloadShowsProgressAndCanBeCancelledAndTriedAgain() throws Exception {
    world.release("v2.27.1", "v2.26.0");
    world.server.serveHalf("/files/2.27.1", new byte[100_000], false);
    Fx.run(() -> services.workspace().installRequests().send("lilypond@unstable"));
    Fx.await(
        "half the download",
        () -> ((ProgressBar) dialog().lookup(".progress-bar")).getProgress() == 0.5);
    press("Cancel");
    world.install("lilypond@stable");
    assertThat(world.storedFiles()).hasSize(1);

    world.release("v2.27.1", "v2.26.0");
    Fx.run(() -> services.workspace().installRequests().send("lilypond@unstable"));
    Fx.await("the new version", () -> table().getItems().get(0).version().equals("2.27.1"));
    Fx.run(() -> table().getSelectionModel().select(0));
    press("Use This Version");
    Fx.await(
        "the choice",
        () ->
            services
                .packages()
                .lilyPonds()
                .find()
                .orElseThrow()
                .version()
                .equals(Version.of(2, 27, 1)));
  }

  @Test
  @Tag("posix")
  void withoutLilyPondItOffersTheStableOneAndFetchesNothingUnlessAsked() throws Exception {
    world.release("v2.27.1", "v2.26.0");
    Packages bare = new Packages(world.folders, Map.of(), List::of);
    PackagesFeature feature =
        new PackagesFeature(
            new Services(
                services.workspace(),
                services.background(),
                services.status(),
                dialogs,
                services.preferences(),
                world.folders,
                bare));
    Fx.run(feature::started);
    Fx.await("the offer", () -> !dialogs.shown().isEmpty());
    assertThat(world.server.requests()).isEmpty();
    dialogs.willAnswer("Download");
    Fx.run(feature::started);
    awaitRows("lilypond@2.26.0", "lilypond@2.27.1");
    Fx.await("LilyPond", () -> bare.lilyPonds().find().isPresent());
  }

  private void press(String text) {
    Supplier<Optional<Button>> button =
        () ->
            Stream.of(page(), dialog().lookup(".packages-progress"))
                .flatMap(part -> part.lookupAll(".button").stream())
                .map(Button.class::cast)
                .filter(
                    each -> each.getText().equals(text) && each.isVisible() && !each.isDisabled())
                .findFirst();
    Fx.await(text, () -> button.get().isPresent());
    Fx.run(() -> button.get().orElseThrow().fire());
  }

  private void awaitRows(String... references) {
    Fx.await(
        "the rows " + List.of(references),
        () ->
            Window.getWindows().size() > 1
                && table().getItems().stream()
                    .map(Row::reference)
                    .toList()
                    .equals(List.of(references)));
  }

  private Node dialog() {
    return Window.getWindows().get(Window.getWindows().size() - 1).getScene().getRoot();
  }

  private Node page() {
    return ((TabPane) dialog().lookup(".tab-pane"))
        .getSelectionModel()
        .getSelectedItem()
        .getContent();
  }

  @SuppressWarnings("unchecked")
  private TableView<Row> table() {
    return (TableView<Row>) page().lookup(".table-view");
  }
}
