package lydown.ui.preview;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import lydown.cache.EngravingCache;
import lydown.engraving.Engraver;
import lydown.packages.load.Setup;
import lydown.preview.Order;
import lydown.preview.PagePainter;
import lydown.ui.state.Action;
import lydown.ui.state.Feature;
import lydown.ui.state.FirstPageWait;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Preference;
import lydown.ui.state.Preferences;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;

/** Puts the preview into the window, and owns its LilyPonds. */
public final class PreviewFeature implements Feature {
  private static final Preference<Zoom> ZOOM =
      new Preference<>("preview-zoom", Zoom.WIDTH, Zoom::parse, Zoom::stored);
  private static final Preference<Boolean> BARS_SHOWN = Preference.flag("edited-bars", true);
  private static final Preference<Double> BARS_HEIGHT =
      Preference.number("edited-bars-height", 170);
  private static final Preference<Boolean> FOLLOW = Preference.flag("pages-follow-caret", true);
  private static final Preference<PreviewExtent> SCOPE =
      Preference.choice("preview-scope", PreviewExtent.MOVEMENT);
  private static final double PAGE_GAP = 12;

  private final Services services;
  private final EngravingCache cache;
  private final Engraver forBars = new Engraver(1, Engraver.Priority.LOW);
  private final Engraver forDrafts = new Engraver(1, Engraver.Priority.LOWER);
  private final Engraver forPages = new Engraver(1, Engraver.Priority.LOWEST);
  // No LilyPond that the first page does not need is started before it.
  private final BooleanProperty opened = new SimpleBooleanProperty();
  private final SelectorViewModel selector;
  private final PagesViewModel pages;
  private final BarsViewModel bars;
  private final PagesView pagesView;
  private final PagesView barsView;
  private boolean warm;

  public PreviewFeature(Services services) {
    this.services = services;
    this.selector = new SelectorViewModel(services.workspace(), services.background());
    this.bars = new BarsViewModel(services, forBars);
    this.cache = new EngravingCache(services.folders());
    this.pages = new PagesViewModel(services, cache, forPages, forDrafts, bars.busy());
    this.pagesView = new PagesView(services.background(), "Engraved pages", Zoom.WIDTH, PAGE_GAP);
    this.barsView = new PagesView(services.background(), "Edited bars", Zoom.LINE, 0);
  }

  /** The packages that the previewed book asks for in vain. */
  public ObservableValue<List<Setup.Unmet>> unmet() {
    return pages.unmet();
  }

  @Override
  public void install(Slots slots) {
    Preferences preferences = services.preferences();
    Property<Boolean> barsShown = preferences.of(BARS_SHOWN);
    bars.enabled().bind(opened.and(BooleanExpression.booleanExpression(barsShown)));
    bars.room().bind(barsView.layoutBoundsProperty());
    pages.inView().bind(pagesView.inView());
    selector.scope().bindBidirectional(preferences.of(SCOPE));
    ObservableValue<Boolean> always = new SimpleBooleanProperty(true);
    pagesView.setId("pages");
    pagesView.zoom().bindBidirectional(preferences.of(ZOOM));
    new Links(pagesView, pages.leaves(), services, preferences.of(FOLLOW), always);
    barsView.setId("edited-bars");
    new Links(barsView, bars.leaves(), services, always, bars.holdsCaret());

    FirstPageWait firstPage = services.workspace().firstPage();
    pages
        .leaves()
        .subscribe(
            leaves -> {
              if (!leaves.pages().isEmpty() && pagesView.getScene() == null) {
                // The preview is hidden, and draws nothing.
                firstPage.end();
              }
            });

    services.workspace().root().subscribe(root -> root.ifPresent(this::prepareFirstPage));

    List<Action> zooms = zoomActions();
    slots.stylesheet("preview");
    slots.preview(() -> pane(zooms));

    Runnable askForBars =
        () -> {
          barsShown.setValue(true);
          bars.rangeRequests().send(true);
        };
    slots.menu(
        MenuSection.VIEW_PREVIEW,
        Action.toggle("Edited Bars", barsShown),
        action("Show Bars…", "Shortcut+B", askForBars),
        Action.toggle("Pages Follow the Caret", preferences.of(FOLLOW)),
        action("Previous Page", "Alt+Page Up", () -> pagesView.turn(-1)),
        action("Next Page", "Alt+Page Down", () -> pagesView.turn(1)));
    slots.menu(MenuSection.VIEW_ZOOM, zooms.toArray(Action[]::new));
  }

  @Override
  public void started() {
    services.background().start(PagePainter::warmUp);
    opened.addListener((observed, before, now) -> services.background().onFx(this::warmUpAll));
    bars.busy().addListener((observed, before, now) -> warmUpAll());
    pagesView.papers().whenComplete(() -> opened.set(true));
    services.documents().changes().listen(document -> opened.set(true));
    pages
        .condition()
        .addListener(
            (observed, before, now) -> {
              if (before == Condition.NO_LILYPOND) {
                warm = false;
                warmUpAll();
              }
              opened.set(opened.get() || pages.leaves().getValue().pages().isEmpty());
            });
    opened.set(services.workspace().root().getValue().isEmpty());
  }

  @Override
  public void close() {
    pages.close();
    forBars.close();
    forDrafts.close();
    forPages.close();
  }

  private Node pane(List<Action> zooms) {
    Preferences preferences = services.preferences();
    Notice notice = new Notice(pages.condition(), pages.leaves(), services.workspace());
    PreviewPane pane = new PreviewPane(selector, pages.leaves(), pagesView, notice, zooms);
    pane.addBars(
        new BarsPane(bars, barsView, services),
        preferences.of(BARS_SHOWN),
        preferences.of(BARS_HEIGHT));
    return pane;
  }

  /** Not before the first bars are there either. */
  private void warmUpAll() {
    if (warm || !opened.get() || bars.busy().getValue()) {
      return;
    }
    warm = true;
    services.background().start(() -> warmUp(List.of(forBars, forDrafts, forPages)));
  }

  /** LilyPond starts while the work is read, unless the cache is likely to have its pages. */
  private void prepareFirstPage(Path root) {
    pagesView.papers().whenComplete(services.workspace().firstPage()::end);
    if (!warm) {
      services
          .background()
          .start(
              () -> {
                if (!cache.wasPreviewed(Order.folderOf(root))) {
                  warmUp(List.of(forDrafts));
                }
              });
    }
  }

  private void warmUp(List<Engraver> all) {
    services.packages().lilyPonds().find().ifPresent(found -> all.forEach(it -> it.warmUp(found)));
  }

  private List<Action> zoomActions() {
    return List.of(
        action("Zoom Out", "Shortcut+Shift+Minus", () -> zoom(Zoom.below(factor())))
            .icon(Material2MZ.ZOOM_OUT),
        action("Zoom In", "Shortcut+Shift+Equals", () -> zoom(Zoom.above(factor())))
            .icon(Material2MZ.ZOOM_IN),
        action("Fit Width", "Shortcut+7", () -> zoom(Zoom.WIDTH)).icon(Material2MZ.SWAP_HORIZ),
        action("Fit Page", "Shortcut+8", () -> zoom(Zoom.PAGE)).icon(Material2AL.CROP_PORTRAIT));
  }

  private Action action(String text, String keys, Runnable effect) {
    return Action.of(text, effect).shortcut(keys).enabledWhen(services.workspace().hasWork());
  }

  private double factor() {
    return pagesView.factor().getValue().doubleValue();
  }

  private void zoom(Zoom zoom) {
    pagesView.zoom().set(zoom);
  }
}
