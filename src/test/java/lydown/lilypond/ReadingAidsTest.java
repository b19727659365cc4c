package lydown.lilypond;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.work.Typed;
import org.junit.jupiter.api.Test;

class ReadingAidsTest {
  private static final String QUARTET = parts("violino1", "violino2", "viola", "violoncello");
  private static final String QUINTET = parts("oboe") + QUARTET;

  @Test
  void onlyALargeEnsembleHasShortNamesAndSeparators() {
    assertThat(score(QUINTET)).contains("shortInstrumentName", "Ob.", "separated = ##t");
    assertThat(score(QUARTET)).doesNotContain("shortInstrumentName", "separated");
    assertThat(score(parts("soprano", "alto", "tenore", "basso", "organo")))
        .doesNotContain("shortInstrumentName", "separated");
  }

  @Test
  void bothCanBeTurnedOffOrOnAndAShortNameSet() {
    assertThat(score("- short_names: hide¶- system_separators: hide¶" + QUINTET))
        .doesNotContain("shortInstrumentName", "separated");
    assertThat(score("- short_names: show¶- parts:¶  - viola:¶    - short_title: Br.¶" + QUARTET))
        .contains("Br.");
  }

  @Test
  void aPartCanHaveLilyPondsOwnPagesAndPlainRests() {
    String off = "- page_turns: off¶- rest_bar_numbers: hide¶";

    assertThat(Typed.text(Typed.part(QUARTET, "viola"))).contains("page-breaking", "numberedRests");
    assertThat(Typed.text(Typed.part(off + QUARTET, "viola")))
        .doesNotContain("page-breaking", "numberedRests", "turn-");
  }

  private static String score(String source) {
    return Typed.text(Typed.score(source));
  }

  private static String parts(String... names) {
    return Stream.of(names).map(name -> "- part: " + name + "¶1c'¶").collect(Collectors.joining());
  }
}
