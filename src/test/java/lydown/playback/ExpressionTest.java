package lydown.playback;

import static java.util.stream.Collectors.joining;
import static lydown.playback.PerformanceTest.perform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.midi.MidiEvent;
import lydown.playback.live.Keyboard;
import lydown.playback.live.Playhead;
import lydown.playback.midi.MidiFile;
import lydown.playback.midi.Mix;
import lydown.playback.performance.Control;
import lydown.playback.performance.Performance;
import lydown.playback.performance.Performer;
import lydown.playback.performance.TempoMap;
import lydown.playback.performance.Tone;
import lydown.playback.route.Ticks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What marks, lines and words do to the sound. */
class ExpressionTest {
  private static Performance played(String text) throws PlaybackException {
    return perform("- midi_tempo: 4=60\n" + text.replace('⏎', '\n'));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    4c'\\trem:16 => 60 60 60 60
    4c'\\tremto:16 e => 60 64 60 64 60 64 60 64
    8.c'\\tremto:16 e => 60 64 60 64 60 64
    <c'eg>\\arpeggiodown => 67 64 60
    c'\\glissando f => 60 62 64 65
    - part: trombone⏎c'\\glissando a => 60 59 58 57
    <c'f\\harmonic> <cg'\\harmonic> => 84 79
    - part: violin⏎c'\\harmonic => 79
    - key: D⏎e'\\prall d\\mordent => 64 66 64 62 61 62
    - key: F⏎a'\\turn => 70 69 67 69
    f'+ e\\prall => 66 64 66 64
    2c' \\after:4 \\turn => 60 62 60 59 60
    6e'\\trill => 64 65 64
    6c'\\startTrillSpan d e\\stopTrillSpan => 60 62 60 62 64 62 64
    6c'\\trill~c => 60 62 60 62 60
    - part: timpani⏎6c\\trill => 48 48 48
    1c' $<6de :| => 60 62 64 60 62 64
    1c' $<6d |: 1e :| => 60 62 64 64
    <c'~e><ce> => 60 64 64
    |:*2 1c'~ |* c |* c *| => 60 60
    c' c\\repeatTie => 60
    \\ottava:1 c' \\hideNotes d \\tiny e => 60 62 64
    - part: clarinet⏎- instrument_key: B-⏎c' => 60
    - part: snare-drum⏎b => 38
    1r"Am7/G" r"N.C." => 43 55 57 60 64
    \\segno 1c' \\tocoda d \\dalsegnoalcoda \\codastart e => 60 62 60 64
    1c' :| d \\tocoda e \\dacapoalcoda \\codastart f :| => 60 60 62 64 60 62 65 65
    1c' \\codastart d \\dacapoalcoda \\codastart e => 60 62 60 64
    1c' \\tocoda 2d \\dacapoalcoda e \\codastart 1f => 60 62 64 60 65
    1c' \\segno d \\fine e \\dalsegnoalfine => 60 62 64 62
    |:*3 1c' |*(1,3) d |*(2) e *| f => 60 62 60 64 60 62 65
    """)
  void strikes(String text, String keys) throws Exception {
    assertThat(played(text).tones().stream().map(tone -> "" + tone.key()).collect(joining(" ")))
        .isEqualTo(keys);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    <ceg>\\arpeggio => 0-960 40-960 80-960
    c \\breathe d => 0-720 960-1920
    c \\caesura d => 0-900 960-1920
    2c $<6d 4e => 0-1800 1800-1920 1920-2880
    c\\laissezVibrer r => 0-1920
    <c~e>.<ce> => 0-1920 0-480 960-1920
    4s.⏎- part: oboe⏎4c' => 0-480
    """)
  void holds(String text, String ticks) throws Exception {
    assertThat(
            played(text).tones().stream()
                .map(tone -> tone.start() + "-" + tone.end())
                .collect(joining(" ")))
        .isEqualTo(ticks);
  }

  /** At 60 a minute, so four seconds a bar where nothing bends the speed. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    1c \\tempo:"rit." d \\tempo:"a tempo" e => 4 4.8 4
    1c d\\"_rall._" e\\"_a tempo_" => 4 4.8 4
    1c d\\line:"rit." e\\endline => 4 4.8 5.7
    1c d\\"poco rit." e\\"a tempo" => 4 4.4 4
    1c d\\"accel. poco a poco" e\\"Tempo I" => 4 3.5 4
    1c d\\"accel." \\tempo:4=120 e => 4 2.8 2
    1c d\\"riten." e\\"a tempo" => 4 5 4
    1c \\tempo:"Più mosso" d\\"dolce" e\\"a tempo" => 4 3.3 4
    1c d\\"senza rit." e\\"spirito" => 4 4 4
    1c\\shortfermata d\\fermata e\\longfermata => 5 6 8
    1c \\caesura d e => 5 4 4
    1s s\\fermata⏎- part: oboe⏎1c'de => 4 6 4
    - part: oboe⏎1c' d\\"meno mosso" e⏎- part: viola⏎1c 2d d\\"meno mosso" 1e => 4 5 5
    """)
  void bendsTheSpeed(String text, String secondsOfEachBar) throws Exception {
    TempoMap tempo = played(text).tempo();
    String[] seconds = secondsOfEachBar.split(" ", -1);
    for (int bar = 0; bar < seconds.length; bar++) {
      long start = (long) bar * Ticks.WHOLE;
      assertThat((tempo.microsAt(start + Ticks.WHOLE) - tempo.microsAt(start)) / 1e6)
          .as("bar %d", bar + 1)
          .isCloseTo(Double.parseDouble(seconds[bar]), within(0.06));
    }
  }

  @Test
  void aLongNoteSwellsOnlyWhereTheInstrumentCan() throws Exception {
    Performance oboe = played("- part: oboe⏎1c'\\p\\< 4d\\f");
    assertThat(oboe.controls().stream().map(Control::value))
        .isSorted()
        .startsWith(81)
        .endsWith(127)
        .hasSizeGreaterThan(20);
    assertThat(oboe.tones()).extracting(Tone::velocity).containsExactly(97, 98);
    assertThat(played("- part: piano⏎1c'\\p\\< 4d\\f").controls()).isEmpty();
  }

  @Test
  void aRollFollowsItsHairpinAndTheSoftPedalSoftens() throws Exception {
    assertThat(played("4c\\trem:16\\p\\< d\\f").tones())
        .extracting(Tone::velocity)
        .containsExactly(62, 71, 80, 89, 98);
    assertThat(played("c\\unaCorda d\\treCorde").tones())
        .extracting(Tone::velocity)
        .containsExactly(67, 84);
  }

  @Test
  void aPedalChangeComesAfterTheKeysInFilesAndLive() throws Exception {
    Performance performance = played("- part: piano⏎r: 4c'\\ped d\\ped 2r⏎l: 2r r\\*");
    List<String> expected =
        List.of(
            "on 60", "pedal 127", "off 60", "on 62", "pedal 0", "pedal 127", "off 62", "pedal 0");
    assertThat(
            MidiFile.parts(performance, Mix.AS_WRITTEN).get(0).stream()
                .sorted(Comparator.comparingLong(MidiEvent::getTick))
                .flatMap(event -> RecordingReceiver.describe(event.getMessage()).stream()))
        .containsExactlyElementsOf(expected);
    RecordingReceiver receiver = new RecordingReceiver();
    Playhead playhead = playing(performance, receiver, 0);
    playhead.advance(3.5e6);
    assertThat(receiver.log()).containsExactlyElementsOf(expected);
  }

  @Test
  void thePedalIsTakenUpInTheMiddleAndNeverLeftDown() throws Exception {
    RecordingReceiver receiver = new RecordingReceiver();
    playing(played("1c'\\sostenutoOn\\ped d\\*\\sostenutoOff"), receiver, Ticks.QUARTER).halt();
    assertThat(receiver.log()).containsExactly("pedal 127", "on 60", "off 60", "pedal 0");
  }

  @Test
  void onASharedChannelThePedalHoldsOnlyItsOwnPart() throws Exception {
    String others =
        IntStream.rangeClosed(1, 30)
            .mapToObj(number -> "⏎- part: oboe" + number + "⏎1r")
            .collect(joining());
    Performance performance = played("- part: piano⏎4c\\ped d e\\* f" + others);
    assertThat(performance.controls()).isEmpty();
    assertThat(performance.tones())
        .extracting(Tone::end)
        .containsExactly(1920L, 1920L, 2880L, 3840L);
  }

  @Test
  void drumsHaveChannelTenAndChordsAPerformer() throws Exception {
    Performance performance = played("- part: snare-drum⏎1b⏎- part: flute⏎1c''\"C\"");
    assertThat(performance.performers()).extracting(Performer::title).endsWith("Chords");
    assertThat(performance.tones())
        .filteredOn(tone -> tone.channel() == 9)
        .extracting(Tone::key)
        .containsExactly(38);
  }

  private static Playhead playing(Performance performance, RecordingReceiver receiver, long tick) {
    Keyboard keyboard = new Keyboard();
    keyboard.connect(receiver);
    Playhead playhead = new Playhead(keyboard);
    playhead.load(performance);
    playhead.seek(tick);
    playhead.start();
    return playhead;
  }
}
