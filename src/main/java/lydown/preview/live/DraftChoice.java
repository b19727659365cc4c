package lydown.preview.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lydown.music.time.Fraction;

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
    if (systems.stream().anyMatch(system -> system.isMisplacedIn(basis))) {
      return Sketch.of(basis, shown.section(), page, shown.number());
    }
    IntPredicate atCaret = at -> caret.filter(systems.get(at)::holds).isPresent();
    IntPredicate stale = at -> systems.get(at).isStaleIn(basis);
    OptionalInt found =
        IntStream.concat(
                IntStream.range(0, systems.size()).filter(atCaret),
                IntStream.range(0, systems.size()).filter(atCaret.negate()))
            .filter(stale)
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    } else if (page.isOutgrown()) {
      return Sketch.of(basis, shown.section(), page, shown.number());
    }
    int first = found.getAsInt();
    int end = first + 1;
    while (!atCaret.test(first)
        && end < systems.size()
        && !systems.get(end - 1).place().endsScore()
        && stale.test(end)) {
      end++;
    }
    return Optional.of(new Patch(basis, shown.section(), page, first, end));
  }
}
