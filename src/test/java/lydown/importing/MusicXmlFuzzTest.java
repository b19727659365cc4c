package lydown.importing;

import static lydown.importing.XmlScores.attributes;
import static lydown.importing.XmlScores.direction;
import static lydown.importing.XmlScores.notations;
import static lydown.importing.XmlScores.note;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lydown.music.Book;
import lydown.music.Voice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.util.Files;

/**
 * Scores of random notes and signs, matched or not: each note keeps its time, and nothing breaks.
 */
class MusicXmlFuzzTest {
  private static final List<Integer> TICKS = List.of(3, 4, 6, 6, 9, 12, 12, 18, 24, 5);

  private static final List<String> ON_NOTES =
      List.of(
          XmlScores.SLUR,
          XmlScores.SLUR_END,
          XmlScores.TIE,
          XmlScores.sung("la"),
          XmlScores.sung("1. a b-"),
          "<lyric number='2'><text>o</text><extend/></lyric>",
          "<beam>begin</beam>",
          "<beam>continue</beam>",
          "<beam>end</beam>",
          "<accidental>natural</accidental>",
          "<notehead>x</notehead>",
          "<type size='cue'/>",
          notations("<slur type='start' number='2'/>"),
          notations("<slur type='stop' number='2'/>"),
          notations("<tuplet type='start'/>"),
          notations("<tuplet type='stop'/>"),
          notations("<fermata/><arpeggiate/>"),
          notations("<articulations><staccato/><breath-mark/></articulations>"),
          notations("<glissando type='start'/>"),
          notations("<ornaments><wavy-line type='start'/></ornaments>"),
          notations("<ornaments><wavy-line type='stop'/></ornaments>"),
          notations("<ornaments><tremolo type='single'>2</tremolo></ornaments>"),
          notations("<dynamics><sf/></dynamics>"));

  private static final List<String> BETWEEN =
      List.of(
          direction("below", "<wedge type='crescendo'/>"),
          direction("below", "<wedge type='stop'/>"),
          direction("below", "<dynamics><p/></dynamics>"),
          direction("above", "<words>rit.</words><dashes type='start'/>"),
          direction("above", "<dashes type='stop'/>"),
          direction("below", "<pedal type='start'/>"),
          direction("below", "<pedal type='stop'/>"),
          direction("above", "<octave-shift type='down'/>"),
          direction("above", "<octave-shift type='stop'/>"),
          direction("above", "<segno/>"),
          direction("above", "<rehearsal>C</rehearsal>"),
          XmlScores.words("Presto"),
          XmlScores.words("Fine"),
          XmlScores.words("dolce"),
          attributes("<clef><sign>C</sign></clef>"),
          attributes("<key><fifths>-3</fifths></key>"),
          attributes(XmlScores.time(3, 8)),
          "<harmony><root><root-step>D</root-step></root><kind>minor</kind></harmony>",
          "<figured-bass><figure><figure-number>6</figure-number></figure></figured-bass>",
          XmlScores.REPEAT,
          "<barline location='left'><repeat direction='forward'/></barline>",
          XmlScores.ending("1"),
          XmlScores.ending("2"));

  @Property(tries = 150, seed = "16", shrinking = ShrinkingMode.OFF)
  void everyNoteKeepsItsTimeAndTheWorkHasNoFault(@ForAll long seed) {
    File folder = Files.newTemporaryFolder();
    try {
      Random random = new Random(seed);
      List<String> wanted = new ArrayList<>();
      List<String> bars = new ArrayList<>();
      int start = 0;
      for (int count = 1 + random.nextInt(4); bars.size() < count; ) {
        StringBuilder bar = new StringBuilder(bars.isEmpty() ? XmlScores.PIANO : "");
        int longest = 0;
        for (int voice = 1 + random.nextInt(3); voice > 0; voice--) {
          int ticks = voice(random, bar, start, wanted);
          bar.append(voice > 1 ? XmlScores.back(ticks) : "");
          longest = Math.max(longest, ticks);
        }
        bars.add(bar.toString());
        start += longest;
      }
      Book book =
          XmlScores.book(
              XmlScores.translate(
                  folder.toPath(), XmlScores.score("Piano", bars.toArray(String[]::new))));
      assertThat(book.movements().get(0).parts().get(0).playedVoices().flatMap(Voice::notes))
          .map(
              note ->
                  note.start().times(48)
                      + " "
                      + Character.toUpperCase(note.pitches().get(0).letter())
                      + note.pitches().get(0).octave()
                      + " "
                      + note.length().times(48))
          .containsExactlyInAnyOrderElementsOf(wanted);
    } finally {
      Files.delete(folder);
    }
  }

  /** Returns its length in ticks. */
  private static int voice(Random random, StringBuilder bar, int barStart, List<String> wanted) {
    int number = 1 + random.nextInt(3);
    int staff = 1 + random.nextInt(2);
    int now = 0;
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      bar.append(random.nextInt(3) == 0 ? any(random, BETWEEN) : "");
      int ticks = now > 0 && random.nextInt(8) == 0 ? 0 : any(random, TICKS);
      String pitch =
          ticks > 0 && random.nextInt(6) == 0
              ? "r"
              : any(random, List.of("C4", "C4", "E4", "G5", "A2"));
      String place =
          XmlScores.voice(
              number,
              random.nextInt(8) == 0 ? 3 - staff : staff,
              any(random, List.of("up", "down")));
      bar.append(
          note(
              pitch,
              ticks,
              place,
              ticks == 4 ? XmlScores.tuplet("eighth", 3, 2) : "",
              any(random, ON_NOTES),
              any(random, ON_NOTES)));
      if (!pitch.equals("r")) {
        wanted.add((barStart + now) + " " + pitch + " " + ticks);
      }
      now += ticks;
    }
    return now;
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
