package lydown.preview.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import lydown.music.time.Fraction;
import lydown.preview.live.LiveSystem.Standing;

/** Chooses the next draft: only of pages in view, and the caret's system before the others. */
final class DraftChoice {
  private final Basis basis;
  private final Optional<MusicPlace> caret;

  private record InView(LiveSection section, LivePage page, int number) {}

  DraftChoice(Basis basis, LivePages.Attention attention) {
    this.basis = basis;
    this.caret =
        basis
            .movement(attention.movement())
            .or(
                () ->
                    basis.book().movements().stream()
                        .filter(it -> !it.parts().isEmpty())
                        .findFirst())
            .map(
                it ->
                    new MusicPlace(it.name(), attention.caret().timeIn(it).orElse(Fraction.ZERO)));
  }

  Optional<PageDraft> among(Collection<LiveSection> sections, List<PageName> inView) {
    List<InView> pages = new ArrayList<>();
    int number = 0;
    boolean counted = true;
    for (LiveSection section : sections) {
      if (caret.filter(place -> section.lacks(place, basis)).isPresent()) {
        return Optional.of(Sketch.around(basis, section, caret.get()));
      }
      counted &= section.wasEngraved();
      for (int index = 0; index < section.pages().size(); index++) {
        LivePage page = section.pages().get(index);
        number++;
        if (inView.contains(section.nameOf(index)) && !page.isGivenUp(basis)) {
          boolean first = caret.filter(page::holds).isPresent();
          pages.add(first ? 0 : pages.size(), new InView(section, page, counted ? number : 0));
        }
      }
    }
    return pages.stream().flatMap(page -> draftOf(page).stream()).findFirst();
  }

  private Optional<PageDraft> draftOf(InView shown) {
    LivePage page = shown.page();
    List<LiveSystem> systems = page.systems();
    List<Standing> standings = systems.stream().map(system -> system.standing(basis)).toList();
    int first = standings.indexOf(Standing.STALE);
    if (standings.contains(Standing.MISPLACED) || (first >= 0 && page.isOutgrown())) {
      return Sketch.of(basis, shown.section(), page, shown.number());
    } else if (first < 0) {
      return Optional.empty();
    }
    for (int at = first; at < systems.size(); at++) {
      if (standings.get(at) == Standing.STALE && caret.filter(systems.get(at)::holds).isPresent()) {
        return Optional.of(new Patch(basis, shown.section(), page, at, at + 1));
      }
    }
    int end = first + 1;
    while (end < systems.size()
        && standings.get(end) == Standing.STALE
        && !systems.get(end - 1).place().endsScore()) {
      end++;
    }
    return Optional.of(new Patch(basis, shown.section(), page, first, end));
  }
}
