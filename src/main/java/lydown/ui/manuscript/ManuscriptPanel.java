package lydown.ui.manuscript;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lydown.manuscript.ManuscriptFile;
import lydown.manuscript.ScanSource;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;

/** The scan under its tools, or in its place the reason why there is none, and a line of advice. */
final class ManuscriptPanel extends BorderPane {
  private final ManuscriptViewModel model;
  private final SourceChoice sources;
  private final TieStore store;
  private final ScanLoader loader;
  private final ScanView view;
  private final ScanTools tools;
  private final BooleanProperty cropping;
  private final Label advice = new Label();
  private final Label reason = new Label();
  private final HBox remedies = new HBox();
  private final VBox notice = new VBox(reason, remedies);

  ManuscriptPanel(
      ManuscriptViewModel model,
      SourceChoice sources,
      TieStore store,
      ScanLoader loader,
      ScanView view,
      BooleanProperty cropping) {
    this.model = model;
    this.sources = sources;
    this.store = store;
    this.loader = loader;
    this.view = view;
    this.cropping = cropping;
    this.tools = new ScanTools(model, sources, loader.pages(), view);
    getStyleClass().add("manuscript");
    notice.getStyleClass().add("notice");
    advice.getStyleClass().add("advice");
    advice.setMaxWidth(Double.MAX_VALUE);
    reason.setWrapText(true);
    setCenter(new StackPane(view, notice));
    setBottom(advice);
    setMinSize(0, 0);
    Stream.of(sources.chosen(), loader.problem(), loader.drawn())
        .forEach(cause -> cause.subscribe(now -> explain()));
    Stream.of(store.problem(), cropping, view.wantedWidth(), sceneProperty())
        .forEach(cause -> cause.subscribe(now -> refresh()));
    model.markings().listen(marking -> refresh());
  }

  private void refresh() {
    advice.setText(store.problem().getValue().isEmpty() ? advice() : store.problem().getValue());
    int width = view.wantedWidth().get();
    Optional<ManuscriptFile> file = store.file().getValue();
    if (getScene() != null && width > 0 && file.isPresent()) {
      sources
          .chosen()
          .getValue()
          .ifPresent(
              it ->
                  loader.show(
                      new ScanLoader.Wish(
                          file.get(),
                          it.path(),
                          model.spot().getValue().page(),
                          it.look(),
                          width)));
    }
  }

  private String advice() {
    Optional<ScanSource> source = sources.chosen().getValue();
    if (source.isEmpty() || loader.drawn().getValue().isEmpty()) {
      return "";
    } else if (cropping.get()) {
      return "Drag around what is to be kept of each page.";
    } else if (model.marking().isEmpty() && model.isRuledByHand()) {
      return "No staves found. A click places a ruler; Shift+drag draws a system.";
    }
    return model
        .where()
        .map(
            where ->
                "Bar "
                    + where.bar()
                    + hint(source.get().tiesOf(where.movement(), where.part()).size()))
        .orElse("");
  }

  private String hint(int ties) {
    if (ties == 0) {
      return ". F9 ties the marked system to it; Alt+Up and Alt+Down mark another.";
    } else if (ties == 1) {
      return ". Press F9 in the first bar of the next system.";
    }
    return model.marking().filter(it -> !it.sure()).isPresent()
        ? ". The staff is a guess: right-click the true one."
        : "";
  }

  private void explain() {
    Optional<ScanSource> source = sources.chosen().getValue();
    String problem = loader.problem().getValue();
    setTop(source.isPresent() ? tools : null);
    notice.setVisible(loader.drawn().getValue().isEmpty());
    if (source.isEmpty()) {
      tell(
          "Add the scan that you copy from, and it follows the caret.",
          Action.of("Add Source…", sources::addFile),
          Action.of("Add Folder of Pictures…", sources::addFolder));
    } else if (problem.isEmpty()) {
      tell("Opening " + source.get().name() + "…");
    } else {
      tell(
          source.get().path() + " cannot be shown: " + problem + ". Its ties are kept.",
          Action.of("Locate…", sources::locate),
          Action.of("Try Again", this::retry));
    }
  }

  private void retry() {
    loader.forget();
    refresh();
  }

  private void tell(String text, Action... actions) {
    reason.setText(text);
    remedies.getChildren().setAll(Stream.of(actions).map(ActionControls::button).toList());
  }
}
