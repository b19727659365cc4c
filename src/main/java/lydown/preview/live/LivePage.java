package lydown.preview.live;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.preview.EngravedPage;
import lydown.preview.EngravedSystem;
import lydown.preview.Print;

/** A page on the screen. It equals only itself, so a draft can tell whether it is still there. */
final class LivePage {
  private final EngravedPage page;
  private final List<LiveSystem> systems;
  private boolean outgrown;
  private long givenUpAt = -1;

  LivePage(EngravedPage page, List<LiveSystem> systems) {
    this.page = page;
    this.systems = systems;
  }

  /**
   * Tells each system its movement: they are those of the book that was engraved, the first of
   * which begins at {@code origin}, and the last of which ends here if it is {@code complete}.
   * Where a user's code has added scores, no system is known.
   */
  static List<LivePage> allOf(
      Print print, List<Movement> movements, Fraction origin, boolean complete, Basis basis) {
    List<String> names =
        movements.stream().filter(it -> !it.parts().isEmpty()).map(Movement::name).toList();
    List<EngravedPage> pages = print.pages();
    List<List<EngravedSystem>> drawn = pages.stream().map(EngravedPage::systems).toList();
    boolean known =
        drawn.stream().flatMap(List::stream).filter(EngravedSystem::endsScore).count()
            == names.size() - (complete ? 0 : 1);
    List<LivePage> all = new ArrayList<>();
    int score = 0;
    for (int index = 0; index < pages.size(); index++) {
      List<LiveSystem> systems = new ArrayList<>();
      for (EngravedSystem system : known ? drawn.get(index) : List.<EngravedSystem>of()) {
        Fraction shift = score == 0 ? origin : Fraction.ZERO;
        systems.add(
            new LiveSystem(
                names.get(score),
                system.from().plus(shift),
                system.to().plus(shift),
                system,
                basis));
        score += system.endsScore() ? 1 : 0;
      }
      all.add(new LivePage(pages.get(index), List.copyOf(systems)));
    }
    return all;
  }

  EngravedPage page() {
    return page;
  }

  List<LiveSystem> systems() {
    return systems;
  }

  boolean holds(MusicPlace place) {
    return systems.stream().anyMatch(system -> system.holds(place));
  }

  LivePage withSystem(int index, EngravedPage drawn, Basis basis) {
    List<LiveSystem> newer = new ArrayList<>(systems);
    newer.set(index, systems.get(index).from(basis));
    return new LivePage(page.withSystem(index, drawn), List.copyOf(newer));
  }

  /** Whether a system was found not to fit its place any more. */
  boolean isOutgrown() {
    return outgrown;
  }

  void outgrow() {
    outgrown = true;
  }

  /** Whether this state of it could not be drafted, and has to wait for the true layout. */
  boolean isGivenUp(Basis basis) {
    return givenUpAt == basis.edit();
  }

  void giveUp(Basis basis) {
    givenUpAt = basis.edit();
  }
}
