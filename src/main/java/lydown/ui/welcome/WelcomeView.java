package lydown.ui.welcome;

import static lydown.ui.state.Nodes.styled;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lydown.project.Sample;
import lydown.ui.session.RecentWork;
import lydown.ui.session.Session;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** The ways to begin, the recent works and the samples. */
public final class WelcomeView extends ScrollPane {
  private static final int RECENT_SHOWN = 6;

  public WelcomeView(Session session, List<Action> beginnings) {
    List<ButtonBase> starts = beginnings.stream().map(ActionControls::button).toList();
    starts.get(0).getStyleClass().add(Styles.ACCENT);
    HBox start = styled(new HBox(starts.toArray(Node[]::new)), "welcome-start");
    Stream<Node> samples =
        Arrays.stream(Sample.values())
            .map(
                sample ->
                    entry(
                        Material2MZ.MUSIC_NOTE,
                        sample.title(),
                        sample.summary(),
                        () -> session.open(sample)));
    HBox lists =
        styled(
            new HBox(column("Recent works", recent(session)), column("Samples", samples)),
            "welcome-lists");
    Label hint =
        styled(
            new Label("You can also drop a file or a work's folder on this window."),
            Styles.TEXT_MUTED);
    setContent(new StackPane(styled(new VBox(heading(), start, lists, hint), "welcome-page")));
    getStyleClass().add("welcome");
    setFitToWidth(true);
    setFitToHeight(true);
    sceneProperty().subscribe(scene -> starts.get(0).requestFocus());
  }

  private static Node heading() {
    ImageView icon =
        new ImageView(new Image("/lydown/icon/lydown-256.png", 144, 144, true, true, true));
    icon.setFitWidth(72);
    icon.setFitHeight(72);
    VBox words =
        new VBox(
            styled(new Label("Lydown Studio"), Styles.TITLE_1),
            styled(new Label("Type the music. Get the score and every part."), Styles.TEXT_MUTED));
    return styled(new HBox(icon, words), "welcome-heading");
  }

  private static Stream<Node> recent(Session session) {
    if (session.recent().get().isEmpty()) {
      return Stream.of(
          styled(new Label("The works that you open will be listed here."), Styles.TEXT_MUTED));
    }
    return session.recent().get().stream()
        .limit(RECENT_SHOWN)
        .map(RecentWork::new)
        .map(
            work ->
                entry(
                    Material2AL.LIBRARY_MUSIC,
                    work.name(),
                    work.location(),
                    () -> session.open(work.path())));
  }

  private static Node column(String title, Stream<Node> entries) {
    VBox column = styled(new VBox(styled(new Label(title), Styles.TITLE_4)), "welcome-column");
    entries.forEach(column.getChildren()::add);
    return column;
  }

  private static Node entry(Ikon icon, String title, String detail, Runnable open) {
    VBox words =
        new VBox(
            styled(new Label(title), Styles.TEXT_BOLD),
            styled(new Label(detail), Styles.TEXT_MUTED));
    Button button = styled(new Button(null, new HBox(new FontIcon(icon), words)), "welcome-entry");
    button.setAccessibleText(title + ", " + detail);
    button.setOnAction(event -> open.run());
    return button;
  }
}
