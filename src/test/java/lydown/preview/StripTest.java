package lydown.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import lydown.engraving.Engraver;
import lydown.host.UserFolders;
import lydown.lilypond.LilyPondSource;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.work.Typed;
import lydown.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StripTest {
  @TempDir Path folder;

  @Test
  void theEditedBarsFillANarrowViewAndAWideOne() throws Exception {
    Work work = Typed.work("4cdef\n".repeat(12));
    FileCaret caret = new FileCaret(work.files().get(0), 1);
    EditedBars bars =
        EditedBars.find(
                new EditedBars.Request(work, caret, "", Set.of(), Optional.empty()),
                Optional.empty())
            .orElseThrow();
    Setup setup = new Packages(UserFolders.under(folder)).setUp(bars.book(), folder);

    try (Engraver engraver = new Engraver(1)) {
      for (int viewWidth : new int[] {600, 1200}) {
        Strip strip = bars.stripFor(viewWidth, 140);
        LilyPondSource source = strip.write(bars.book(), setup.options().asBare());
        Order order = Order.of(setup.lilyPond().orElseThrow(), folder, source.text(), "");
        EngravedPage page = strip.pagesOf(order.engrave(engraver, source)).get(0);

        double lastNote = page.spots().mapToDouble(spot -> spot.box().right()).max().orElseThrow();
        assertThat(lastNote / page.size().width()).isBetween(0.85, 1.0);
        assertThat(viewWidth / page.size().width()).isBetween(1.0, 1.3);
      }
    }
  }
}
