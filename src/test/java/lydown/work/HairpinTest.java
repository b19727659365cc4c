package lydown.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import lydown.musicxml.MusicXmlWriter;
import lydown.playback.PlaybackException;
import lydown.playback.performance.Performance;
import lydown.playback.performance.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One notation through every layer. */
class HairpinTest {
  private static final String SWELL = "4c'\\p\\< def 1g\\f 2g\\>> g 1g\\!";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    c\\< d e\\! f\\>> g\\p => c4\\cr d e\\endcr f\\decr g4\\p
    \\p\\< cd \\>> e \\!f => c4\\p \\cr d e\\decr f\\endcr
    c \\cr d \\endcr e => c4\\cr d\\endcr e
    1c\\<\\! d => c1\\cr <>\\endcr d1
    c\\< d \\! => c4\\cr d <>\\endcr
    c\\^< d\\editF => c4^\\cr d\\editF \\endcr
    c\\^<ce> d\\> >"a" => c4-^ <c e> d->
    c\\<"left" \\!stemUp d => c4-\\tweak self-alignment-X #RIGHT ^\\markup "left" \\once \\stemUp d4
    {8_\\<__\\!}cde => c8\\cr d e\\endcr
    """)
  void onThePage(String source, String lilyPond) {
    assertThat(Typed.music(Typed.score(source))).isEqualTo(lilyPond);
  }

  @Test
  void inSound() throws PlaybackException {
    assertThat(Performance.of(Typed.score(SWELL)).tones().stream().map(Tone::velocity))
        .containsExactly(62, 71, 80, 89, 98, 98, 90, 82);
  }

  @Test
  void inMusicXml() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MusicXmlWriter.write(Typed.score(SWELL), out);
    assertThat(
            Pattern.compile("<wedge type=\"(\\w+)")
                .matcher(out.toString(UTF_8))
                .results()
                .map(found -> found.group(1)))
        .containsExactly("crescendo", "stop", "diminuendo", "stop");
  }

  @Test
  void oneThatNeverEndsIsPointedOut() {
    assertThat(Typed.diagnostics("c\\< d"))
        .singleElement()
        .asString()
        .startsWith("1:2 warning: this crescendo or diminuendo never ends");
  }
}
