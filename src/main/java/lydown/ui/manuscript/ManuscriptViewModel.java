package lydown.ui.manuscript;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lydown.manuscript.Atlas;
import lydown.manuscript.Atlas.BarLocation;
import lydown.manuscript.BarTie;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanSource;
import lydown.manuscript.ScanSpot;
import lydown.manuscript.StaffPlan;
import lydown.manuscript.StaffSystem;
import lydown.manuscript.Whereabouts;
import lydown.preview.Box;
import lydown.ui.state.Signal;

/** The place in the scan that is in view: it follows the caret, unless the user looks elsewhere. */
final class ManuscriptViewModel {
  private static final double RULER_HEIGHT = 0.09;

  private enum Grip {
    FOLLOWING,
    /** Until the caret comes to another bar. */
    BROWSING,
    /** Until the caret comes to another system. */
    HELD
  }

  /**
   * What is marked on a page.
   *
   * @param ruler whether the system is only a ruler, which a tie will make one
   * @param staff the caret's part
   * @param sure whether that staff is known rather than guessed
   * @param bar about where the caret's bar is
   */
  record Marking(
      int page, StaffSystem system, boolean ruler, Box staff, boolean sure, Optional<Box> bar) {}

  private final SourceChoice sources;
  private final ScanLoader loader;
  private final ObservableValue<Optional<Whereabouts>> caret;
  private final ObjectProperty<ScanSpot> spot = new SimpleObjectProperty<>(new ScanSpot(0, 0));
  private final Signal<Optional<Marking>> markings = new Signal<>();
  private Optional<Box> ruler = Optional.empty();
  private Grip grip = Grip.FOLLOWING;

  ManuscriptViewModel(
      SourceChoice sources, ScanLoader loader, ObservableValue<Optional<Whereabouts>> caret) {
    this.sources = sources;
    this.loader = loader;
    this.caret = caret;
    sources.chosen().subscribe(this::sourceChanged);
    caret.subscribe(this::caretMoved);
    loader.findings().listen(page -> update());
  }

  ObservableValue<ScanSpot> spot() {
    return spot;
  }

  /** Fires whenever anything on the page may have changed. */
  Signal<Optional<Marking>> markings() {
    return markings;
  }

  Optional<Whereabouts> where() {
    return caret.getValue();
  }

  /** There is none until the scan is open. */
  Optional<Atlas> atlas() {
    int pages = loader.pages().get();
    return sources
        .chosen()
        .getValue()
        .filter(source -> pages > 0)
        .map(source -> new Atlas(source, pages, page -> loader.found(page, source.look())));
  }

  Optional<PageSystems> systems() {
    return atlas().flatMap(atlas -> atlas.systemsOn(spot.get().page()));
  }

  /** Whether no staves are found on the page, so that its systems are placed by hand. */
  boolean isRuledByHand() {
    return sources
        .chosen()
        .getValue()
        .flatMap(source -> loader.found(spot.get().page(), source.look()))
        .filter(found -> found.all().isEmpty())
        .isPresent();
  }

  void turnTo(int page) {
    if (page >= 0 && page < loader.pages().get()) {
      show(new ScanSpot(page, 0), Optional.empty(), Grip.BROWSING);
    }
  }

  void hold(double height) {
    show(new ScanSpot(spot.get().page(), height), Optional.empty(), Grip.HELD);
  }

  void follow() {
    show(spot.get(), Optional.empty(), Grip.FOLLOWING);
  }

  /** Puts the ruler's middle at this height. */
  void placeRuler(double height) {
    Box like =
        marking().map(it -> it.system().bounds()).orElse(new Box(0.03, 0, 0.97, RULER_HEIGHT));
    double top = Math.max(0, Math.min(1 - like.height(), height - like.height() / 2));
    Box placed = new Box(like.left(), top, like.right(), top + like.height());
    show(new ScanSpot(spot.get().page(), top + like.height() / 2), Optional.of(placed), Grip.HELD);
  }

  /** To the next system for 1, the previous for -1. Where there is none to go to, by the ruler. */
  void step(int direction) {
    int page = spot.get().page();
    Optional<ScanSpot> next = atlas().flatMap(atlas -> atlas.beside(spot.get(), direction));
    Optional<Box> marked = marking().map(it -> it.system().bounds());
    if (isRuledByHand() && marked.isPresent()) {
      double height =
          (marked.get().top() + marked.get().bottom()) / 2 + direction * marked.get().height();
      if (height < 0 || height > 1) {
        turnTo(page + direction);
      } else if (systems()
          .flatMap(it -> it.nearest(height))
          .filter(it -> Math.abs(it.middle() - height) < marked.get().height() * 0.75)
          .isPresent()) {
        hold(height);
      } else {
        placeRuler(height);
      }
    } else {
      next.ifPresent(it -> show(it, Optional.empty(), Grip.HELD));
    }
  }

  Optional<Marking> marking() {
    return ruler
        .map(StaffSystem::of)
        .or(() -> systems().flatMap(it -> it.nearest(spot.get().height())))
        .map(this::markingOf);
  }

  private Marking markingOf(StaffSystem system) {
    List<Box> staves = system.staves();
    Box staff = system.bounds();
    boolean sure = true;
    if (where().isPresent() && !where().get().part().isEmpty()) {
      Whereabouts where = where().get();
      StaffPlan plan = new StaffPlan(sources.chosen().getValue().orElseThrow(), where);
      int first = plan.likelyStaff(staves.size());
      staff =
          staves
              .get(first)
              .union(staves.get(Math.min(staves.size(), first + where.ownStaves()) - 1));
      sure = staves.size() == 1 || plan.staffOf(where.part(), staves.size()).isPresent();
    }
    return new Marking(spot.get().page(), system, ruler.isPresent(), staff, sure, barOn(staff));
  }

  private Optional<Box> barOn(Box staff) {
    return located(where())
        .filter(it -> ruler.isEmpty() && atlas().orElseThrow().same(it.spot(), spot.get()))
        .flatMap(
            it -> {
              int index = where().orElseThrow().bar() - it.firstBar();
              if (index < 0 || index >= it.bars()) {
                return Optional.empty();
              }
              double width = staff.width() / it.bars();
              return Optional.of(
                  new Box(
                      staff.left() + index * width,
                      staff.top(),
                      staff.left() + (index + 1) * width,
                      staff.bottom()));
            });
  }

  private Optional<BarLocation> located(Optional<Whereabouts> where) {
    return where.flatMap(it -> atlas().flatMap(atlas -> atlas.locate(it)));
  }

  private void sourceChanged(Optional<ScanSource> before, Optional<ScanSource> now) {
    if (before.map(ScanSource::path).equals(now.map(ScanSource::path))) {
      update();
    } else {
      loader.forget();
      // The first page to be drawn had better be near the bar, since drawing takes its time.
      ScanSpot near =
          where()
              .flatMap(
                  where ->
                      now.stream()
                          .flatMap(it -> it.tiesOf(where.movement(), where.part()).stream())
                          .min(Comparator.comparingInt(tie -> Math.abs(tie.bar() - where.bar()))))
              .map(BarTie::spot)
              .orElse(new ScanSpot(0, 0));
      show(near, Optional.empty(), Grip.FOLLOWING);
    }
  }

  private void caretMoved(Optional<Whereabouts> before, Optional<Whereabouts> now) {
    if (!before.map(Whereabouts::part).equals(now.map(Whereabouts::part))) {
      now.ifPresent(sources::suit);
    }
    Optional<ScanSpot> wanted = located(now).map(BarLocation::spot);
    boolean stays =
        wanted.isEmpty()
            || (grip == Grip.HELD && wanted.equals(located(before).map(BarLocation::spot)));
    if (stays) {
      update();
    } else {
      follow();
    }
  }

  private void show(ScanSpot place, Optional<Box> withRuler, Grip how) {
    ruler = withRuler;
    grip = how;
    moveTo(grip == Grip.FOLLOWING ? located(where()).map(BarLocation::spot).orElse(place) : place);
  }

  private void update() {
    show(spot.get(), ruler, grip);
  }

  private void moveTo(ScanSpot place) {
    spot.set(place);
    markings.send(marking());
  }
}
