package lydown.editing.transpose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lydown.editing.Sources;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.pitch.Interval;
import lydown.text.TextEdit;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransposerTest {
  private static String outcome(String text, Transposer.Result result) {
    return result instanceof Transposer.Done done
        ? TextEdit.apply(text, done.edits())
        : ((Transposer.Refused) result).reason();
  }

  private static String selection(String text, int start, int end, Interval by) {
    return outcome(
        text, Transposer.selection(Sources.work(text), Sources.file(text).span(start, end), by));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          4c'«de»f                      ; 7 ; 12 ; 4c'd'ef,
          4c'd«»ef                      ; -7; -12; 4c'de,f'
          4«c'de»f                      ; 1 ; 2  ; 4d'ef+f
          4«b»c                         ; 1 ; 1  ; 4c'c
          4c'«f»c                       ; 1 ; 2  ; 4c'g'c,
          - key: D¶4d'«e#?»a            ; 1 ; 1  ; - key: D¶4d'f?a
          - key: D¶4d'«e»a              ; 1 ; 1  ; - key: D¶4d'fha
          - key: D¶- accidentals: manual¶«e» ; 1 ; 2 ; - key: D¶- accidentals: manual¶f+
          - transpose: c d¶4«e'»g       ; 1 ; 2  ; - transpose: c d¶4f+'g
          4c'«<egc>»d                   ; 4 ; 7  ; 4c'<b'dg>d,
          4c'«d»@@e                     ; 1 ; 2  ; 4c'ed@e
          4c'«f»g\\rest a             ; 7 ; 12 ; 4c'f'g,\\rest a
          4c'«@»d                       ; 2 ; 4  ; 4c'ed
          {8._6@}«c'(d»e)f              ; 7 ; 12 ; {8._6@}c''(de,)f
          r: «1c''»¶l: 1c¶r: d¶l: d     ; 7 ; 12 ; r: 1c'''¶l: 1c¶r: d,¶l: d
          «1c' \\score d \\part b \\all c» e ; 4 ; 7 ; 1g' \\score a \\part f+ \\all g e
          «4c'<6>\\trill d\\_"a b" // c» ; 1 ; 2  ; 4d'<6>\\trill e\\_"a b" // c
          4c'«<eg>»@                    ; 1 ; 2  ; Notes outside the selection would move too, or these would go beyond hearing.
          «1c'» \\cue:x 2ab \\cueWhile 1d \\cueEnd e ; 7 ; 12 ; 1c'' \\cue:x 2a,b \\cueWhile 1d, \\cueEnd e
          «4r» c                        ; 1 ; 2  ; There are no notes to transpose here.
          «4c x d»                      ; 1 ; 2  ; Mend the error in line 1 first.
          - part: a¶«c¶- part: b¶c»     ; 1 ; 2  ; Select notes of one part at a time.
          """)
  void movesTheSelectionAndNothingElse(String marked, int steps, int semitones, String expected) {
    String text = marked.replaceAll("[«»]", "").replace('¶', '\n');
    assertThat(
            selection(
                text, marked.indexOf('«'), marked.indexOf('»') - 1, new Interval(steps, semitones)))
        .isEqualTo(expected.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          - key: C¶1c'4"C"2"Am7/G" R"E7" R"N.C." => - key: D¶1d'4"D"2"Bm7/A" R"F#7" R"N.C."
          - key: d dorian¶2d'b \\key:e:phrygian 1f => - key: e dorian¶2e'c \\key:f#:phrygian 1g
          - key: Es¶2e'a \\key:fis 1f => - key: F¶2f'b \\key:g# 1g
          - key: C¶2<c'~e\\harmonic g\\head:cross><ce> => - key: D¶2<d'~f\\harmonic a\\head:cross><df>
          - key: C¶4c'g'\\rest d'a+\\rest => - key: D¶4d'a'\\rest e'b\\rest
          - key: F¶- part: horn¶- instrument_key: F¶- key_signature: hide¶1b => - key: F¶- part: horn¶- instrument_key: F¶- key_signature: hide¶- key: g major¶1c'
          - key: F¶- part: clarinet¶- instrument_key: B-¶- entry: written¶1f' => - key: F¶- part: clarinet¶- instrument_key: B-¶- entry: written¶- key: a major¶1g'
          - entry: kit¶1c => The notes of this part are drums, which have no pitch to transpose.
          """)
  void aWholePartKeepsAllItsNotation(String source, String expected) {
    String text = source.replace('¶', '\n');
    Interval up = NamedInterval.MAJOR_SECOND.going(true);
    assertThat(
            outcome(
                text,
                Transposer.part(Sources.work(text), Sources.file(text), text.length(), up, true)))
        .isEqualTo(expected.replace('¶', '\n'));
  }

  @Test
  void aPartTakesItsKeysAlongAndLeavesItsNeighbours() {
    String text = "- key: g\n- part: a\n4g'abf+ \\key:B- 1b\n- part: b\n1g'g\n";
    Interval up = NamedInterval.MAJOR_SECOND.going(true);
    assertThat(outcome(text, Transposer.part(Sources.work(text), Sources.file(text), 22, up, true)))
        .isEqualTo("- key: g\n- part: a\n- key: a minor\n4a'bcg+ \\key:C 1c\n- part: b\n1g'g\n");
    assertThat(
            outcome(text, Transposer.part(Sources.work(text), Sources.file(text), 22, up, false)))
        .isEqualTo("- key: g\n- part: a\n4a'bhcg+ \\key:B- 1c\n- part: b\n1g'g\n");
  }

  @Test
  void anyStretchOfAnyTuneMovesByAnyInterval() {
    Random random = new Random(5);
    List<String> keys = List.of("C", "E", "A-", "f#", "d");
    List<String> signs = List.of("", "", "", "+", "-", "h");
    for (int round = 0; round < 60; round++) {
      StringBuilder tune = new StringBuilder("- key: " + keys.get(random.nextInt(5)) + "\n8c'");
      for (int note = 0; note < 12; note++) {
        tune.append(' ')
            .append((char) ('a' + random.nextInt(7)))
            .append(signs.get(random.nextInt(6)));
        tune.append(note == 4 ? "'" : note == 8 ? "," : "");
      }
      String text = tune.toString();
      List<Note> before = notesOf(text);
      int first = random.nextInt(before.size());
      int last = first + random.nextInt(before.size() - first);
      Interval by =
          List.of(NamedInterval.values()).get(random.nextInt(15)).going(random.nextBoolean());
      List<Note> after =
          notesOf(
              selection(text, before.get(first).span().start(), before.get(last).span().end(), by));
      for (int index = 0; index < before.size(); index++) {
        Note wanted =
            index < first || index > last ? before.get(index) : before.get(index).transposed(by);
        assertThat(after.get(index).pitches()).as("%s by %s", text, by).isEqualTo(wanted.pitches());
      }
    }
  }

  private static List<Note> notesOf(String text) {
    assertThat(text).startsWith("- key");
    return Sources.work(text).compile(Selection.score()).book().movements().get(0).parts().stream()
        .flatMap(Part::playedVoices)
        .flatMap(Voice::notes)
        .toList();
  }
}
