package lydown.manuscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lydown.editing.FileTimeline;
import lydown.editing.Sources;
import lydown.manuscript.Atlas.BarLocation;
import lydown.manuscript.Atlas.PointedBar;
import lydown.preview.Box;
import lydown.work.Work;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AtlasTest {
  private static final ScanSource SCORE = ScanSource.at("score.pdf");

  @Property(tries = 100, seed = "1")
  void pointingWhereABarIsShownLeadsToIt(
      @ForAll @IntRange(min = 1, max = 20) int systems,
      @ForAll @IntRange(min = 2, max = 90) int tied,
      @ForAll @IntRange(min = 1, max = 90) int bar) {
    Atlas atlas =
        atlas(SCORE.withTie(tie("air", "", 1, 0)).withTie(tie("air", "", tied, systems)), 1000);
    BarLocation location = atlas.locate(where("air", "", bar)).orElseThrow();
    double across = (bar - location.firstBar() + 0.5) / location.bars();
    assertThat(atlas.barAt(location.spot(), across, "air"))
        .contains(new PointedBar("air", "", bar));
  }

  @Test
  void barsAreSpreadOverTheSystemsAndSkipABlankPage() {
    ScanSource source =
        SCORE
            .withTie(tie("air", "", 1, 0))
            .withTie(tie("air", "", 31, 8))
            .withSystems(1, Optional.of(PageSystems.NONE));
    Atlas atlas = atlas(source, 5);
    assertThat(atlas.locate(where("air", "", 18))).contains(new BarLocation(spot(2), 13, 6));
    assertThat(atlas.locate(where("air", "", 19))).contains(new BarLocation(spot(6), 19, 6));
    assertThat(atlas.locate(where("air", "", 37)).orElseThrow().spot()).isEqualTo(spot(9));
    assertThat(atlas.beside(spot(2), 1)).contains(spot(6));
    assertThat(atlas.locate(where("jig", "", 1))).isEmpty();
  }

  @Test
  void eachPartHasItsOwnTiesInASourceOfParts() {
    ScanSource source =
        SCORE
            .withSeparateParts(true)
            .withTie(tie("air", "oboe", 1, 0))
            .withTie(tie("air", "viola", 1, 3));
    assertThat(atlas(source, 2).locate(where("air", "viola", 40)).orElseThrow().spot())
        .isEqualTo(spot(3));
    assertThat(atlas(source, 2).barAt(spot(3), 0.9, "air"))
        .contains(new PointedBar("air", "viola", 1));
    assertThat(atlas(source, 2).barAt(spot(4), 0, "air")).isEmpty();
  }

  @Test
  void theCaretIsInTheBarThatIsToBeTypedNext() {
    String text = "- part: oboe\n- pickup: 4\n4c'' 1d\n- part: viola\n1c' 2d\n- part: cello\n";
    Work work = Sources.work(text);
    Path file = Sources.file(text).path();
    FileTimeline timeline = FileTimeline.of(work, file, "");
    assertThat(
            IntStream.of(
                    text.indexOf("4c"),
                    text.indexOf("1d") + 1,
                    text.indexOf("1d") + 2,
                    text.length())
                .mapToObj(at -> Whereabouts.of(work, timeline, file, at).orElseThrow()))
        .extracting(it -> it.part() + it.bar())
        .containsExactly("oboe0", "oboe1", "oboe2", "cello0");
  }

  private static Atlas atlas(ScanSource source, int pages) {
    PageSystems three =
        new PageSystems(
            IntStream.range(0, 3)
                .mapToObj(at -> StaffSystem.of(new Box(0, at / 4.0 + 0.125, 1, at / 4.0 + 0.375)))
                .toList());
    return new Atlas(source, pages, page -> Optional.of(three));
  }

  private static ScanSpot spot(int system) {
    return new ScanSpot(system / 3, (system % 3 + 1) / 4.0);
  }

  private static BarTie tie(String movement, String part, int bar, int system) {
    return new BarTie(movement, part, bar, spot(system));
  }

  private static Whereabouts where(String movement, String part, int bar) {
    return new Whereabouts(movement, part, bar, List.of(part));
  }
}
