package lydown.preview.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.preview.EngravedPage;
import lydown.preview.Print;
import lydown.stretch.Stretches;

/**
 * Neighbouring systems of one movement, engraved with the breaks, the spacing and the staff
 * distances that they have now. Each takes the place of its older self, and nothing else on the
 * page moves.
 */
final class Patch extends PageDraft {
  // Each system has a page to itself, with nothing else on it.
  private static final String PAPER =
      "ragged-bottom = ##t ragged-last-bottom = ##t systems-per-page = ##f"
          + " min-systems-per-page = ##f oddHeaderMarkup = ##f evenHeaderMarkup = ##f"
          + " oddFooterMarkup = ##f evenFooterMarkup = ##f";

  private final LivePage page;
  private final int first;
  private final List<LiveSystem> systems;

  /** The page's systems from {@code first} up to, not including, {@code end}. */
  Patch(Basis basis, LiveSection section, LivePage page, int first, int end) {
    super(basis, section);
    this.page = page;
    this.first = first;
    this.systems = page.systems().subList(first, end);
  }

  @Override
  LilyPondSource source() {
    LiveSystem top = systems.get(0);
    int index = basis.indexOf(top.movement());
    Movement whole = basis.book().movements().get(index);
    Map<Fraction, Sign.Break> breaks = new HashMap<>();
    systems.stream().skip(1).forEach(system -> breaks.put(system.from(), Sign.Break.PAGE));
    SystemCut cut =
        SystemCut.of(whole, top.from(), systems.get(systems.size() - 1).end(whole), breaks);
    // Forbidding other breaks instead would change the spacing of bars of rest.
    int lines = systems.size() + (cut.hasLead() ? 1 : 0) + (cut.hasTail() ? 1 : 0);
    String layout =
        spacedAs(top.place())
            + "\\override NonMusicalPaperColumn.line-break-system-details = #(lydown:staff-distances '("
            + systems.stream()
                .map(it -> distancesOf(it, cut.origin()))
                .collect(Collectors.joining())
            + "))";
    Book book =
        Stretches.later(basis.book(), index, index + 1).withMovements(List.of(cut.headless()));
    // Its breaks are given, and LilyPond would take longer to read the planner than the music.
    Book unplanned = book.withLayout(book.layout().withoutPlannedTurns());
    return LilyPondWriter.write(unplanned, optionsWith(layout).continuingAt(2).withoutEnd())
        .followedBy(
            paper(
                "ly:minimal-breaking",
                cut.hasLead(),
                cut.hasTail(),
                PAPER + " system-count = " + lines));
  }

  private static String distancesOf(LiveSystem system, Fraction origin) {
    return system.place().distances().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(" ", "(" + system.from().minus(origin) + " ", ")"));
  }

  @Override
  void apply(Print print) {
    List<EngravedPage> drawn =
        print.pages().stream().filter(it -> !it.systems().isEmpty()).toList();
    if (print.engraving().failed()) {
      page.giveUp(basis);
    } else if (!fits(drawn)) {
      page.outgrow();
    } else {
      LivePage patched = page;
      for (int index = 0; index < systems.size(); index++) {
        patched = patched.withSystem(first + index, drawn.get(index), basis);
      }
      section.replace(page, List.of(patched), basis);
    }
  }

  private boolean fits(List<EngravedPage> drawn) {
    return drawn.size() == systems.size()
        && IntStream.range(0, drawn.size())
            .allMatch(
                at ->
                    drawn.get(at).systems().size() == 1
                        && drawn.get(at).systems().get(0).fits(systems.get(at).place()));
  }
}
