package lydown.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static javafx.geometry.Orientation.HORIZONTAL;
import static javafx.geometry.Orientation.VERTICAL;
import static lydown.ui.state.Nodes.styled;

import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.Ikon;

/** Takes what the features bring and lays it out as the main window's scene. */
public final class WindowFrame implements Slots {
  private final Preferences preferences;
  private final ObservableValue<Boolean> workOpen;
  private final BorderPane window = styled(new BorderPane(), "studio");
  private final BorderPane workbench = new BorderPane();
  private final Menus menus = new Menus();
  private final Map<ToolBarPlace, HBox> tools = new EnumMap<>(ToolBarPlace.class);
  private final VBox rail = new VBox();
  private final VBox lowerRail = new VBox();
  private final Dock side;
  private final Dock bottom;
  private final Companion companion;
  private final List<Runnable> fillings = new ArrayList<>();
  private final StackPane editor = new StackPane();
  private final StackPane preview = new StackPane();
  private final List<Supplier<Node>> previews = new ArrayList<>();
  private final StatusBar statusBar;
  private final Map<String, Supplier<Node>> preferenceRows = new LinkedHashMap<>();
  private final List<String> stylesheets = new ArrayList<>(List.of("studio"));

  public WindowFrame(Services services) {
    preferences = services.preferences();
    workOpen = services.workspace().root().map(root -> root.isPresent());
    side = new Dock(preferences.of(Preference.text("side-panel", "Project")));
    bottom = new Dock(preferences.of(Preference.text("bottom-panel", "")));
    companion = new Companion(preferences);
    statusBar = new StatusBar(services.status(), services.documents().anyActive());
    for (ToolBarPlace place : ToolBarPlace.values()) {
      tools.put(place, styled(new HBox(), "tool-group"));
    }
  }

  @Override
  public void menu(MenuSection section, MenuItem item) {
    menus.add(section, item);
  }

  @Override
  public void toolBar(ToolBarPlace place, Node node) {
    if (place == ToolBarPlace.MIDDLE) {
      HBox.setHgrow(node, Priority.ALWAYS);
    }
    Objects.requireNonNull(tools.get(place)).getChildren().add(node);
  }

  @Override
  public void statusBar(Node node) {
    statusBar.add(node);
  }

  @Override
  public void editor(Node node) {
    editor.getChildren().add(node);
  }

  @Override
  public void preview(Supplier<Node> content) {
    previews.add(content);
  }

  @Override
  public Panel sidePanel(String title, Ikon icon, String shortcut, Supplier<Node> content) {
    offer(side.add(title, content).icon(icon).shortcut(shortcut), rail);
    return () -> side.show(title);
  }

  @Override
  public Panel bottomPanel(String title, Ikon icon, String shortcut, Supplier<Node> content) {
    offer(bottom.add(title, content).icon(icon).shortcut(shortcut), lowerRail);
    return () -> bottom.show(title);
  }

  @Override
  public Panel companionPanel(String title, Ikon icon, String shortcut, Supplier<Node> content) {
    offer(Action.toggle(title, companion.shown()).icon(icon).shortcut(shortcut), rail);
    companion.siteItems().forEach(item -> menu(MenuSection.MANUSCRIPT_PLACE, item));
    fillings.add(() -> companion.begin(title, content, window.getScene().getWindow(), workOpen));
    return () -> companion.shown().set(true);
  }

  @Override
  public void preference(String label, Supplier<Node> control) {
    preferenceRows.put(label, control);
  }

  public Map<String, Supplier<Node>> preferenceRows() {
    return preferenceRows;
  }

  @Override
  public void stylesheet(String name) {
    stylesheets.add(name);
  }

  /** The menus and the status bar. The panels come with {@link #fill}. */
  public Scene scene() {
    layOutWorkbench();
    window.setTop(menus.bar());
    window.setBottom(statusBar);
    Scene scene = new Scene(window);
    scene.getStylesheets().add(asOneSheet(stylesheets));
    return scene;
  }

  /** Makes the panels. */
  public void fill() {
    previews.forEach(content -> preview.getChildren().add(content.get()));
    side.refresh();
    bottom.refresh();
    fillings.forEach(Runnable::run);
  }

  /** Shows the panels, or the welcome while no work is open. */
  public void show(Supplier<Node> welcome) {
    Runnable choose = () -> window.setCenter(workOpen.getValue() ? workbench : welcome.get());
    choose.run();
    workOpen.subscribe(
        (before, open) -> {
          if (open) {
            choose.run();
          } else {
            // Mostly another work is opened in the same breath, and no welcome is needed.
            Platform.runLater(choose);
          }
        });
  }

  private void layOutWorkbench() {
    Split middle = new Split(VERTICAL, divider("bottom", 0.72), editor, bottom);
    middle.showWhen(bottom, bottom.isOpen());
    Split desk = new Split(VERTICAL, divider("companion", 0.5), companion, middle);
    desk.orientationProperty().bind(companion.orientation());
    desk.showWhen(companion, companion.docked());
    Split pages = new Split(HORIZONTAL, divider("preview", 0.48), desk, preview);
    ObjectProperty<Boolean> previewShown = preferences.of(Preference.flag("preview-shown", true));
    pages.showWhen(preview, previewShown);
    Split all = new Split(HORIZONTAL, divider("side", 0.18), side, pages);
    all.showWhen(side, side.isOpen());

    HBox toolBar = styled(new HBox(tools.values().toArray(Node[]::new)), "main-tools");
    HBox.setHgrow(tools.get(ToolBarPlace.MIDDLE), Priority.ALWAYS);
    VBox.setVgrow(rail, Priority.ALWAYS);
    FocusRing ring = new FocusRing();
    window.getChildren().add(ring);
    List<Node> panels = List.of(side, companion, editor, bottom, preview, toolBar);
    menu(
        MenuSection.VIEW_PANELS,
        Action.toggle("Preview", previewShown).shortcut("Shortcut+9").enabledWhen(workOpen));
    menu(
        MenuSection.GO_FOCUS,
        Action.of("Next Panel", () -> Focus.step(panels, 1, ring))
            .shortcut("F6")
            .enabledWhen(workOpen),
        Action.of("Previous Panel", () -> Focus.step(panels, -1, ring))
            .shortcut("Shift+F6")
            .enabledWhen(workOpen));
    for (Dock dock : List.of(side, bottom)) {
      dock.onLeave(() -> Focus.moveInto(editor));
    }
    workbench.setTop(toolBar);
    workbench.setLeft(styled(new VBox(rail, lowerRail), "rail"));
    workbench.setCenter(all);
  }

  private void offer(Action toggle, VBox buttons) {
    menu(MenuSection.VIEW_PANELS, toggle.enabledWhen(workOpen));
    buttons.getChildren().add(ActionControls.iconButton(toggle));
  }

  private ObjectProperty<Double> divider(String name, double fallback) {
    return preferences.of(Preference.number(name + "-divider", fallback));
  }

  /** JavaFX looks up each of a scene's sheets again for every node that it styles. */
  private static String asOneSheet(List<String> names) {
    String imports =
        names.stream().map(name -> "@import \"" + addressOf(name) + "\";").collect(joining("\n"));
    return "data:text/css;base64," + Base64.getEncoder().encodeToString(imports.getBytes(UTF_8));
  }

  private static String addressOf(String stylesheet) {
    String resource = "/lydown/ui/" + stylesheet + ".css";
    return Objects.requireNonNull(WindowFrame.class.getResource(resource), resource)
        .toExternalForm();
  }
}
