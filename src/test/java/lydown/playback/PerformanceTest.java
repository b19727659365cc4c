package lydown.playback;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import lydown.music.time.Fraction;
import lydown.playback.performance.Performance;
import lydown.playback.performance.PerformanceTimeline;
import lydown.playback.performance.TickRange;
import lydown.playback.performance.Tone;
import lydown.playback.route.Ticks;
import lydown.text.Span;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerformanceTest {
  private static final List<String> NAMES = List.of("c c+ d e- e f f+ g g+ a b- b".split(" "));

  static Performance perform(String text) throws PlaybackException {
    return Performance.of(Source.score(text));
  }

  private static String letters(Performance performance, String part) {
    return performance.tones().stream()
        .filter(tone -> tone.part().equals(part))
        .map(tone -> NAMES.get(tone.key() % 12))
        .collect(joining());
  }

  private static String times(String text) throws PlaybackException {
    return perform(text).tones().stream()
        .map(tone -> tone.start() + "-" + tone.end())
        .collect(joining(" "));
  }

  private static double seconds(Performance performance, double quarters) {
    return performance.tempo().microsAt(Math.round(quarters * Ticks.QUARTER)) / 1e6;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1c d :| e; cdcde",
        "1c |: d e :| f; cdedef",
        "1c :|: d :|; ccdd",
        "1c :| d :|; ccdd",
        "1c [|: d :|] e; cdde",
        "4cde :| f; cdecdef",
        "1c |:*3 d *| e; cddde",
        "|:*2 1c |* d |* e *| f; cdcef",
        "|:*3 1c |* d |* e *|; cdcdce",
        "1c \\fine d e \\dacapoalfine; cdec",
        "1c d\\fine e f\\dacapo; cdefcd",
        "1c d \\dacapo; cdcd",
        "1c d\\fermata e f\\fermata \\dacapo; cdefcd",
        "1c\\fermata d\\fermata e \\dacapo; cdecde",
        "1c \\segno d \\fine e f \\dalsegno; cdefd",
        "1c :| d \\fine e :| \\dacapo; ccdedecd",
        "|:*2 1c |* d |* e *| \\fine f \\dacapo; cdcefce",
        "1c \\fine d \\dacapo e f g; cdcefg",
        "1c \\finedellaparteprima d; cd",
        "1c \\fine d 2e \\dacapo f; cdefc"
      })
  void followsRepeatsAndJumps(String text, String heard) throws Exception {
    assertThat(letters(perform(text), "")).isEqualTo(heard);
  }

  @Test
  void everybodyTakesARepeatThatOnlyOnePartHas() throws Exception {
    Performance performance = perform("- part: oboe\n1c'de\n- part: viola\n1ef :| g");
    assertThat(letters(performance, "oboe")).isEqualTo("cdcde");
    assertThat(letters(performance, "viola")).isEqualTo("efefg");
  }

  @Test
  void oneRepeatSpelledInTwoWaysIsTakenOnce() throws Exception {
    Performance performance =
        perform("- part: oboe\n|:*2 1c' |* d |* e *|\n- part: viola\n1ef :| g");
    assertThat(letters(performance, "viola")).isEqualTo("efeg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4c~cc; 0-1920 1920-2880",
        "4c8&d; 0-1440 1440-1920",
        "4<ce>~<cg>; 0-1920 0-960 960-1920",
        "4c~rc; 0-960 1920-2880",
        "8%cde4f; 0-320 320-640 640-960 960-1920",
        "4c.d`e_; 0-480 960-1200 1920-2880",
        "8^d4c; 0-480 480-960",
        "4^d4c; 0-480 480-960",
        "4c6`e4d; 0-840 840-960 960-1920",
        "6°de4c; 0-120 120-240 240-960",
        "|:*2 1c~ |* c |* c *|; 0-7680 7680-15360",
        "1: 2c 2: 4rc u:; 0-960 960-1920"
      })
  void givesEachNoteItsTime(String text, String ticks) throws Exception {
    assertThat(times(text)).isEqualTo(ticks);
  }

  @Test
  void followsTempoChangesThroughARepeat() throws Exception {
    Performance performance = perform("- midi_tempo: 4=60\n1c \\tempo:2=60 d :|");
    assertThat(IntStream.of(4, 8, 12, 16).mapToObj(beat -> seconds(performance, beat)))
        .containsExactly(4.0, 6.0, 10.0, 12.0);
  }

  @Test
  void tempoWordsCountUnlessANumberIsGiven() throws Exception {
    assertThat(seconds(perform("\\tempo:Allegro 1c"), 4)).isEqualTo(2);
    assertThat(seconds(perform("- time: 2/1\n0c"), 3)).isCloseTo(1, within(1e-3));
    assertThat(seconds(perform("- midi_tempo: 4=60\n\\tempo:Allegro 1c"), 4)).isEqualTo(4);
    Performance changing = perform("\\tempo:Allegro 1c \\tempo:Grave d \\tempo:\"Tempo primo\" e");
    assertThat(seconds(changing, 12)).isEqualTo(2 + 6 + 2);
  }

  @Test
  void aFermataHoldsTheLastChordOfAllParts() throws Exception {
    Performance performance =
        perform("- midi_tempo: 4=60\n- part: soprano\n2c'\\fermata d\n- part: alto\n4ef2g");
    assertThat(seconds(performance, 1)).isEqualTo(1);
    assertThat(seconds(performance, 2)).isEqualTo(4);
    assertThat(seconds(performance, 4)).isCloseTo(6, within(1e-6));
  }

  @Test
  void dynamicsLastAndAccentsDoNot() throws Exception {
    assertThat(perform("c\\p d e\\sfz f g\\editF a\\> b").tones())
        .extracting(Tone::velocity)
        .containsExactly(62, 62, 82, 62, 98, 118, 98);
  }

  @Test
  void soundsTheEditionsTranspositionAndTheInstrumentsOctave() throws Exception {
    String text =
        "- editions:\n  - low:\n    - transpose: d c\n- part: oboe\nd'\n- part: contrabass\nd";
    assertThat(perform(text).tones()).extracting(Tone::key).containsExactly(62, 38);
    assertThat(Performance.of(Source.book(text, Selection.score().inEdition("low"))).tones())
        .extracting(Tone::key)
        .containsExactly(60, 36);
  }

  @Test
  void cuesAreSilent() throws Exception {
    String text = "- part: flute\n1c''d\n- part: viola\n\\quote:flute 1r \\unquote e";
    assertThat(Performance.of(Source.book(text, Selection.part("viola"))).tones())
        .extracting(Tone::key)
        .containsExactly(52);
  }

  @Test
  void movementsFollowOneAnotherAfterAPause() throws Exception {
    Performance performance =
        perform("- midi_tempo: 4=60\n- movement: one\n1c\n- movement: two\n1d");
    assertThat(performance.tempo().microsAt(performance.tones().get(1).start())).isEqualTo(6e6);
  }

  @Test
  void theMetronomeKnowsPickupsAndCompoundTime() throws Exception {
    assertThat(perform("- time: 6/8\n- pickup: 2\n8cdef 2.g").clicks())
        .extracting(click -> click.start() + (click.key() == 76 ? "!" : ""))
        .containsExactly("480", "1920!", "3360");
    assertThat(perform("- time: 2/4\n|:*2 c |* d |* e *|").clicks())
        .extracting(Tone::key)
        .containsExactly(76, 77, 76, 77);
  }

  @Test
  void findsNotesBarsAndRangesInPlayedTime() throws Exception {
    PerformanceTimeline timeline = perform("1c d :| e r").timeline();
    assertThat(timeline.notesAt(3 * Ticks.WHOLE)).extracting(Span::text).containsExactly("d");
    assertThat(timeline.notesAt(5 * Ticks.WHOLE)).isEmpty();
    assertThat(timeline.tickOf("", Fraction.of(2))).hasValue(4 * Ticks.WHOLE);
    assertThat(timeline.rangeOf("", 2, 3).flatMap(timeline::passageOf))
        .contains(new TickRange(3 * Ticks.WHOLE, 5 * Ticks.WHOLE));
    assertThat(timeline.rangeOf("", 1, 2).flatMap(timeline::passageOf))
        .contains(new TickRange(0, 2 * Ticks.WHOLE));
    assertThat(timeline.rangeOf("", 7, 9)).isEmpty();
  }

  @Test
  void refusesMusicThatRepeatsMakeEndless() {
    assertThatThrownBy(() -> perform("|:*99 1c R*999 *|"))
        .isInstanceOf(PlaybackException.class)
        .hasMessageContaining("too long");
  }
}
