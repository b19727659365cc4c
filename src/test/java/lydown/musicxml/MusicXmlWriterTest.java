package lydown.musicxml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.musicxml.Score.Sounding;
import lydown.playback.Source;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MusicXmlWriterTest {
  private static Score written(String text) throws Exception {
    return Score.of(Source.score(text));
  }

  private static void assertSameNotes(Book book) throws Exception {
    Score score = Score.of(book);
    for (int place = 0; place < book.parts().size(); place++) {
      List<Sounding> expected = new ArrayList<>();
      Fraction offset = Fraction.ZERO;
      for (Movement movement : book.movements()) {
        for (Voice voice :
            movement.part(book.parts().get(place).name()).stream()
                .flatMap(Part::playedVoices)
                .toList()) {
          expected.addAll(notesOf(voice, offset));
        }
        offset = offset.plus(movement.end());
      }
      assertThat(score.notesOf(place)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<Sounding> notesOf(Voice voice, Fraction offset) {
    List<Sounding> notes = new ArrayList<>();
    boolean tied = false;
    for (Note note : voice.notes().toList()) {
      for (Pitch pitch : note.pitches()) {
        Score.append(
            notes, new Sounding(offset.plus(note.start()), offset.plus(note.end()), pitch), tied);
      }
      tied = note.isTied();
    }
    return notes;
  }

  @ParameterizedTest
  @MethodSource("lydown.playback.Source#samples")
  void aSampleIsValidAndHasTheModelsNotes(Path sample) throws Exception {
    assertSameNotes(Source.scoreOf(sample));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.c' 2d 1e 0f lg",
        "2.c' 4.!d 8e",
        "8%c'de 8%5/4fgabc 4%d8%e 4r 2%cdefga 6*2/3cde",
        "6°d'e 4c 8^d 4c 6`b 2c 6°d",
        "<c'eg>~<ceg> <df>~<dg>",
        "4c' 1: 2ef 2: 4cdcs 3: 1g u: 4c",
        "- time: 3/4\n- pickup: 8\n8c' 2d :| 4e R*2 \\time:5/8 \\clef:bass \\key:E- 8efgab S c",
        "- time: unmetered\ncde | fgabc || d",
        "- part: piano\nr: 1c''d\nl: 2c \\r g' \\l 1c",
        "- part: oboe\n1c'def\n- part: violone\n2c",
        "- movement: one\n- part: oboe\n1c'\n- movement: two\n- part: piano\n- time: 3/8\nr: 8c'de\nl: 4.c"
      })
  void awkwardMusicIsValidAndHasTheModelsNotes(String text) throws Exception {
    assertSameNotes(Source.score(text));
  }

  @Test
  void cuesAreMarked() throws Exception {
    Book part =
        Source.book(
            "- part: flute\n2c''~c1d\n- part: viola\n\\quote:flute 1r \\unquote e",
            Selection.part("viola"));
    assertSameNotes(part);
    assertThat(Score.of(part).texts("//note[cue]/pitch")).containsExactly("C 5", "C 5");
  }

  @Test
  void writesKeysClefsMetresAndAccidentals() throws Exception {
    Score score = written("- part: tenore\n- key: G\n- time: 3/4\nffhf \\key:d \\clef:alto bb?b");
    assertThat(score.texts("//key")).containsExactly("1 major", "-1 minor");
    assertThat(score.texts("//clef")).containsExactly("G 2 -1", "C 3");
    assertThat(score.texts("//time")).containsExactly("3 4");
    assertThat(score.texts("//accidental")).containsExactly("natural", "sharp", "flat");
  }

  @Test
  void writesLyricsSlursAndBeams() throws Exception {
    Score score = written("- part: alto\n4c'8[de]4(fg)a\n> Glo-ri-a_ in\n>(2) one two");
    assertThat(score.texts("//lyric[@number=1]"))
        .containsExactly("begin Glo", "middle ri", "end a", "single in");
    assertThat(score.texts("//lyric[@number=2]/text")).containsExactly("one", "two");
    assertThat(score.texts("//lyric[extend]/text")).containsExactly("a");
    assertThat(score.texts("//slur/@type")).containsExactly("start", "stop");
    assertThat(score.texts("//beam")).containsExactly("begin", "end");
  }

  @Test
  void beamsEachBeatUnlessABeamIsWritten() throws Exception {
    Score score = written("8.c6d 8er [fga] b");
    assertThat(score.texts("//beam[@number=1]"))
        .containsExactly("begin", "end", "begin", "continue", "end");
    assertThat(score.texts("//beam[@number=2]")).containsExactly("backward hook");
    assertThat(written("- time: 6/8\n8cde f4g").texts("//beam"))
        .containsExactly("begin", "continue", "end");
  }

  @Test
  void writesFiguresBeforeTheirNotes() throws Exception {
    Score score = written("- part: continuo\n2c<6+4>d4<><7`#>");
    assertThat(score.texts("//figured-bass"))
        .containsExactly("6 sharp 4 2", "1", "7 back-slash sharp 1");
    assertThat(score.texts("//figured-bass[3]/following-sibling::*[1]/pitch"))
        .containsExactly("D 3");
  }

  @Test
  void writesMarksTupletsAndTempos() throws Exception {
    Score score =
        written(
            "\\tempo:Largo:4.=40 c.\\p d\\trill\\\"_dolce_\" 6%efgfed \\tempo:(4=90) 4c\\fermata");
    assertThat(score.texts("//staccato | //trill-mark | //fermata | //dynamics/p")).hasSize(4);
    assertThat(score.texts("//words")).containsExactly("Largo", "dolce");
    assertThat(score.texts("//metronome")).containsExactly("quarter 40");
    assertThat(score.texts("//sound/@tempo")).containsExactly("60", "90");
    assertThat(score.texts("//tuplet/@type")).containsExactly("start", "stop", "start", "stop");
  }

  @Test
  void everyPartGetsTheRepeatsAndEndings() throws Exception {
    Score score =
        written("- part: oboe\n1c'def\n- part: viola\n|:*2 1c |* d |* e *| \\fine f \\dacapo");
    assertThat(score.texts("//part[1]//repeat/@direction")).containsExactly("forward", "backward");
    assertThat(score.texts("//part[1]//ending/@type"))
        .containsExactly("start", "stop", "start", "discontinue");
    assertThat(score.texts("//measure[.//sound/@fine or .//sound/@dacapo]/@number"))
        .containsExactly("3", "4");
  }

  @Test
  void aRepeatSignInsideABarSplitsItsMeasure() throws Exception {
    Score score = written("- pickup: 4\nc def :| g 1a");
    assertThat(score.texts("//measure/@number")).containsExactly("0", "1", "1", "2");
    assertThat(score.texts("//measure[@implicit='yes']//step")).containsExactly("C", "G");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\"b",
        "a\\b",
        "#(exit)",
        "$x%",
        "{a}b",
        "<a>&amp;</b>",
        "]]>",
        "<!DOCTYPE",
        "Ἀλληλούϊα",
        "主よ",
        "שלום",
        "𝄞"
      })
  void usersTextStaysText(String text) throws Exception {
    String quoted = "\"" + text.replace("\"", "\\\"") + "\"";
    Score score =
        written(
            "- work:\n  - title: %1$s\n  - composer: %1$s\n- movement_title: %1$s\n- part: alto\n- title: %1$s\n\\tempo:%2$s c\\%2$s\n> %1$s"
                .formatted(text, quoted));
    assertThat(
            score.texts(
                "//work-title | //creator | //movement-title | //part-name | //words | //text"))
        .hasSize(7)
        .containsOnly(text);
  }

  @Test
  void charactersThatXmlForbidsAreLeftOut() throws Exception {
    assertThat(written("- work:\n  - title: a\033b\uFFFFc\nc").texts("//work-title"))
        .containsExactly("abc");
  }

  @Test
  void anEmptyWorkIsRefused() {
    Book empty = Source.score("c").withMovements(List.of());
    assertThatThrownBy(() -> Score.of(empty)).hasMessageContaining("no music");
  }
}
