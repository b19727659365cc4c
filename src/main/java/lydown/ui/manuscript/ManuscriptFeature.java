package lydown.ui.manuscript;

import java.time.Duration;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import lydown.manuscript.ScanLook;
import lydown.manuscript.ScanSource;
import lydown.text.Span;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** Puts the manuscript panel into the window, and its commands into their menu. */
public final class ManuscriptFeature implements Feature {
  private static final Preference<Double> ZOOM = Preference.number("manuscript-zoom", 1);

  private final Services services;
  private final TieStore store;
  private final SourceChoice sources;
  private final ScanLoader loader;
  private final ManuscriptViewModel model;
  private final Tying tying;
  private final BooleanProperty inView = new SimpleBooleanProperty();
  private final BooleanProperty cropping = new SimpleBooleanProperty();
  private final ObservableValue<Boolean> reading;

  public ManuscriptFeature(Services services) {
    this.services = services;
    this.store = new TieStore(services.workspace(), services.background(), services.status());
    this.sources = new SourceChoice(store, services.dialogs(), services.preferences());
    this.loader = new ScanLoader(services.background());
    this.reading = inView.flatMap(shown -> sources.chosen().map(it -> shown && it.isPresent()));
    CaretWatch caret = new CaretWatch(services.workspace(), services.background(), reading);
    this.model = new ManuscriptViewModel(sources, loader, caret.where());
    this.tying = new Tying(model, sources, caret, services);
  }

  @Override
  public void install(Slots slots) {
    slots.stylesheet("manuscript");
    Slots.Panel panel =
        slots.companionPanel("Manuscript", Material2AL.HISTORY_EDU, "Shortcut+6", this::panel);
    slots.bottomPanel(
        "Critical Notes",
        Material2MZ.RATE_REVIEW,
        "Shortcut+Shift+R",
        () ->
            new RemarksPanel(
                services.workspace(), services.background(), note -> showInBoth(note, panel)));
    slots.menu(
        MenuSection.MANUSCRIPT_SOURCES,
        adding("Add Source…", panel, sources::addFile),
        adding("Add Folder of Pictures…", panel, sources::addFolder),
        action("Next Source", sources::chooseNext).shortcut("Shortcut+F9"),
        Action.toggle("Source Holds Separate Parts", separateParts()).enabledWhen(reading),
        action("Locate Source…", sources::locate),
        action("Remove Source", sources::remove));
    slots.menu(
        MenuSection.MANUSCRIPT_TIES,
        action("Tie System to This Bar", tying::tie).shortcut("F9"),
        action("Untie System", tying::untie).shortcut("Shift+F9"),
        action("Next System", () -> model.step(1)).shortcut("Alt+Down"),
        action("Previous System", () -> model.step(-1)).shortcut("Alt+Up"));
    slots.menu(
        MenuSection.MANUSCRIPT_LOOK,
        action("Fit Scan to Width", () -> services.preferences().of(ZOOM).set(1.0)),
        action("Rotate This Page", this::turnPage),
        action(
            "Rotate All Pages", () -> sources.changeLook(look -> look.withTurn(look.turn() + 90))),
        action("Crop", this::beginCrop),
        action("Remove Crop", this::removeCrop));
  }

  @Override
  public void started() {
    services
        .background()
        .every(
            Duration.ofSeconds(2),
            () -> {
              if (inView.get()) {
                store.refresh();
              }
            });
  }

  @Override
  public void close() {
    var unused = store.flush();
    loader.forget();
  }

  private Node panel() {
    ScanView view = new ScanView(model, sources, loader.drawn(), services.preferences().of(ZOOM));
    new ScanGestures(view, model, tying, sources, cropping).attach();
    Node panel = new ManuscriptPanel(model, sources, store, loader, view, cropping);
    inView.bind(panel.sceneProperty().isNotNull());
    return panel;
  }

  private void showInBoth(Span note, Slots.Panel panel) {
    if (sources.chosen().getValue().isPresent()) {
      panel.show();
    }
    services.documents().revealAsEdited(note);
    model.follow();
  }

  private BooleanProperty separateParts() {
    BooleanProperty ticked = new SimpleBooleanProperty();
    ObservableValue<Boolean> stored =
        sources.chosen().map(it -> it.filter(ScanSource::separateParts).isPresent());
    stored.subscribe(ticked::set);
    ticked.subscribe(
        (before, on) -> {
          if (!on.equals(stored.getValue())) {
            sources.change(source -> source.withSeparateParts(on));
          }
        });
    return ticked;
  }

  private void turnPage() {
    int page = model.spot().getValue().page();
    model.turnTo(page);
    sources.changeLook(look -> look.withPageTurn(page, look.turnOf(page) - look.turn() + 90));
  }

  private void beginCrop() {
    removeCrop();
    cropping.set(true);
  }

  private void removeCrop() {
    cropping.set(false);
    sources.changeLook(look -> look.withCrop(ScanLook.WHOLE_PAGE));
  }

  private Action adding(String text, Slots.Panel panel, Runnable add) {
    return Action.of(
            text,
            () -> {
              panel.show();
              add.run();
            })
        .enabledWhen(services.workspace().hasWork());
  }

  private Action action(String text, Runnable effect) {
    return Action.of(text, effect).enabledWhen(reading);
  }
}
