package lydown.ui.manuscript;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lydown.editing.BarFinder;
import lydown.manuscript.Atlas.PointedBar;
import lydown.manuscript.BarTie;
import lydown.manuscript.PageSystems;
import lydown.manuscript.ScanSource;
import lydown.manuscript.ScanSpot;
import lydown.manuscript.StaffChoice;
import lydown.manuscript.StaffPlan;
import lydown.manuscript.StaffSystem;
import lydown.manuscript.Whereabouts;
import lydown.preview.Box;
import lydown.ui.manuscript.ManuscriptViewModel.Marking;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;

/**
 * What the user says about the page in view: its ties, its systems, and where to go in the text.
 */
final class Tying {
  private final ManuscriptViewModel model;
  private final SourceChoice sources;
  private final CaretWatch caret;
  private final Workspace workspace;
  private final Status status;
  private final Background.Lane finding;

  Tying(ManuscriptViewModel model, SourceChoice sources, CaretWatch caret, Services services) {
    this.model = model;
    this.sources = sources;
    this.caret = caret;
    this.workspace = services.workspace();
    this.status = services.status();
    this.finding = services.background().lane();
  }

  /**
   * Ties the marked system to the caret's bar, or the next one if an earlier bar has the marked.
   */
  void tie() {
    withCaret(
        where -> {
          if (tiesHere(where).stream().anyMatch(tie -> tie.bar() < where.bar())) {
            model.step(1);
          }
          if (tiesHere(where).stream().anyMatch(tie -> tie.bar() < where.bar())) {
            status.warn("There is no further system to tie to bar " + where.bar() + ".");
          } else {
            tieMarked(where);
          }
        });
  }

  void tieAt(double height) {
    withCaret(
        where -> {
          if (model.marking().filter(Marking::ruler).isEmpty()) {
            model.hold(height);
          }
          tieMarked(where);
        });
  }

  void untie() {
    List<BarTie> ties = model.where().map(this::tiesHere).orElse(List.of());
    model.hold(spot().height());
    sources.change(source -> source.withoutTies(ties));
    status.say(
        ties.isEmpty()
            ? "This system has no tie."
            : "The tie to bar " + ties.get(0).bar() + " is removed.");
  }

  /** Goes to the bar at this point of the page, or with no staves there, places the ruler. */
  void click(double across, double height) {
    Optional<StaffSystem> system = model.systems().flatMap(it -> it.nearest(height));
    if (model.isRuledByHand()
        && system
            .filter(it -> it.bounds().top() <= height && height <= it.bounds().bottom())
            .isEmpty()) {
      model.placeRuler(height);
    } else if (system.isPresent()) {
      model.hold(height);
      Box bounds = system.get().bounds();
      String movement = model.where().map(Whereabouts::movement).orElse("");
      model
          .atlas()
          .flatMap(
              atlas -> atlas.barAt(spot(), (across - bounds.left()) / bounds.width(), movement))
          .ifPresent(bar -> goTo(bar, system.get(), height));
    }
    workspace.documents().revealActive();
  }

  void putPartAt(double height) {
    model
        .systems()
        .flatMap(it -> it.nearest(height))
        .ifPresent(
            system ->
                model
                    .where()
                    .ifPresent(
                        where ->
                            sources.change(
                                source ->
                                    source.withStaffChoice(
                                        new StaffChoice(
                                            where.movement(),
                                            where.part(),
                                            system.staffNearest(height),
                                            system.staves().size())))));
  }

  void correct(UnaryOperator<PageSystems> correction) {
    int page = spot().page();
    Optional<PageSystems> corrected = model.systems().map(correction);
    if (corrected.isPresent()) {
      sources.change(source -> source.withSystems(page, corrected));
    }
  }

  void dropCorrections() {
    int page = spot().page();
    sources.change(source -> source.withSystems(page, Optional.empty()));
  }

  private void withCaret(Consumer<Whereabouts> step) {
    caret.now(
        where ->
            where.ifPresentOrElse(
                step, () -> status.warn("Put the caret into a movement's music first.")));
  }

  private void tieMarked(Whereabouts where) {
    Optional<Marking> marking = model.marking();
    if (model.atlas().isEmpty()) {
      status.warn("The scan is not open, so nothing was tied.");
      return;
    } else if (marking.isEmpty() && model.systems().isPresent()) {
      status.warn("No staves were found on this page. Click to place the ruler, then tie it.");
      return;
    }
    ScanSpot spot =
        new ScanSpot(
            spot().page(), marking.map(it -> it.system().middle()).orElse(spot().height()));
    List<BarTie> replaced = tiesHere(where);
    marking.filter(Marking::ruler).ifPresent(it -> correct(systems -> systems.adding(it.system())));
    boolean onePart =
        !model.isRuledByHand()
            && marking.filter(it -> it.system().staves().size() == where.ownStaves()).isPresent();
    sources.change(
        source -> {
          ScanSource known =
              source.ties().isEmpty() && onePart && !where.part().isEmpty()
                  ? source.withSeparateParts(true)
                  : source;
          return known
              .withoutTies(replaced)
              .withoutTies(
                  known.tiesOf(where.movement(), where.part()).stream()
                      .filter(tie -> tie.bar() == where.bar())
                      .toList())
              .withTie(new BarTie(where.movement(), where.part(), where.bar(), spot.rounded()));
        });
    model.follow();
    status.say("Bar " + where.bar() + " begins this system, on page " + (spot.page() + 1) + ".");
  }

  private List<BarTie> tiesHere(Whereabouts where) {
    boolean onSystem = model.marking().map(it -> !it.ruler()).orElse(model.systems().isEmpty());
    return model
        .atlas()
        .filter(atlas -> onSystem)
        .map(atlas -> atlas.tiesOn(spot(), where))
        .orElse(List.of());
  }

  private void goTo(PointedBar bar, StaffSystem system, double height) {
    Work work = workspace.work().getValue().orElseThrow();
    ScanSource source = sources.chosen().getValue().orElseThrow();
    String edition = workspace.edition().get();
    String present = model.where().map(Whereabouts::part).orElse(bar.part());
    finding.run(
        () -> {
          Whereabouts there = Whereabouts.at(work, bar.movement(), present, bar.bar());
          String part =
              source.separateParts()
                  ? bar.part()
                  : new StaffPlan(source, there)
                      .partOn(system.staffNearest(height), system.staves().size());
          boolean plays =
              there.staves().isEmpty() || there.staves().contains(part) || source.separateParts();
          return new BarFinder(work, edition)
              .find(bar.movement(), plays ? part : there.staves().get(0), bar.bar());
        },
        result -> {
          if (result instanceof BarFinder.Found found) {
            workspace.documents().reveal(found.span());
          } else if (result instanceof BarFinder.Missing missing) {
            status.say("That is about bar " + bar.bar() + ". " + missing.reason());
          }
        });
  }

  private ScanSpot spot() {
    return model.spot().getValue();
  }
}
