package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.music.Book;
import lydown.music.Directive;
import lydown.music.lane.Lyrics;
import lydown.music.sign.Sign;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lydown on the left, the LilyPond that it means on the right. */
class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          4c8de2f => c4 d8 e f2
          6c3d64e8..f2*3/2g => c16 d32 e64 f8.. g2*3/2
          lc0d => c\\longa d\\breve
          8%cdefga => \\tuplet 3/2 { c8 d e } \\tuplet 3/2 { f g a }
          6%6/4cdefga => \\tuplet 6/4 { c16 d e f g a }
          4%c8%d 8%e6%fg8%a => \\tuplet 3/2 { c4 d8 } \\tuplet 3/2 { e f16 g a8 }
          6°d8e 6^d8c => \\grace { d16 } e8 \\appoggiatura { d16 } c8
          $6d8e $/6d8c => \\grace { d16 } e8 \\acciaccatura { d16 } c8
          - key: G¶f f# fh fß => fis4 fisis f f
          - key: G¶- accidentals: manual¶ff+ => f4 fis
          f \\key:G f => f4 \\key g \\major fis4
          c'g'c,f,' => c'4 g' c' f'
          c!d?e+'r => c!4 d? eis' r
          c+!@r& => cis!4 cis r cis
          <ac>e => <a, c>4 e,
          c'<fd>g => c'4 <f' d'> g'
          8(cdef)g[6fe] => c8( d e f) g f16[ e]
          4g6&f => g4~ g16 f
          c~~c => c4~ c
          c_e.g`c\\^ => c4-- e-. g-! c'-^
          c\\trill \\f de\\_p => c4\\trill d\\f e_\\p
          (cd)\\p e<6>\\f f \\fermata => c4( d)\\p e\\f f\\fermata
          c\\_"_it_ #1" => c4_\\markup \\concat { \\italic "it" " #1" }
          c\\"{ \\bold x }" => c4^\\markup { \\bold x }
          ::Jesus:: c => c4^\\markup \\italic "Jesus:"
          - time: 3/4¶8R*2Rc => R2.*3 c8
          {8._6_}cdef => c8. d16 e8. f16
          {4_~6@(_._._.)}cdef => c4~ c16 d(-. e-. f)-.
          {4r8r_4_}g'g, => r4 r8 g' g4
          {.}cd {\\tenuto}e {}f => c4-. d-. e-- f
          {4_8r_}c 2d => c4 r8 d2
          {8_@}c\\p d => c8\\p c d d
          {8r_}(cd) => r8 c( r d)
          {8._6_}c \\clef:bass d 4e => c8. \\clef "bass" d16 e4
          {8._6_}cd \\clef:bass 4ef => c8. d16 \\clef "bass" e4 f
          - macros:¶  - dotted: 8._6_¶{dotted}cd => c8. d16
          \\mode:part c''' \\all d \\score e => d4 e
          \\!\\Stem.thickness:5.0 c => \\once \\override Stem.thickness = #5.0 c4
          \\\\Stem.transparent:t c => \\override Stem.transparent = ##t c4
          \\override:"Stem #'length = #3" c => \\override Stem.length = #3 c4
          \\sR:0.5 c(de) => c4 \\once \\override Slur.ratio = #0.5 d4( e)
          \\slur:_(,0.2)(1,)_ (cd) => \\shape #'((0 . 0) (0 . 0.2) (1 . 0) (0 . 0)) Slur c4( d)
          \\ficta f+ => \\ficta fis!4
          c\\cresc d => c4\\cresc d
          c (3:2): d => c4 r r2 R1 r4 d
          (2): \\time:3/4 c (3): \\partial:4 d (5): e => R1 c4 r2 d4 R2. e4
          - transpose: f g¶cf+ => d4 gis
          """)
  void notes(String source, String lilyPond) {
    Book book = Typed.work(source).compile(Selection.score()).book();
    assertThat(Typed.music(book)).isEqualTo(lilyPond);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          1c => \\time 4/4 s1 \\bar "|."
          - time: 3/6¶- pickup: 6¶- end_barline: none¶6c => \\time 3/16 \\partial 16 s16
          \\time:c/ 1c \\time:5/(4) R => \\time 2/2 s1 \\upperNumberOnly "5" \\time 5/4 s1*5/4 \\bar "|."
          1c |: d :|: e :| => \\time 4/4 s1 \\bar ".|:" s1 \\bar ":|.|:" s1 \\bar ":|."
          \\rmark 1c \\mark:#7 d \\rmark e => \\time 4/4 \\mark #1 s1 \\mark #7 s1 \\mark #8 s1 \\bar "|."
          \\tempo:Lento \\tempo:(4=50) 1c => \\time 4/4 \\once \\set Score.tempoHideNote = ##t \\tempo "Lento" 4 = 50 s1 \\bar "|."
          1c \\partBreak d \\scorePageBreak e => \\time 4/4 s1*2 \\pageBreak s1 \\bar "|."
          1c \\time:3/4 => \\time 4/4 s1 \\bar "|."
          1c || \\insertTimeSignature:3/4 => \\time 4/4 s1 \\time 3/4 \\bar "||"
          - start_measure_number: 9¶1c\\fine => \\time 4/4 \\set Score.currentBarNumber = #9 s1 \\bar "|." \\textEndMark \\markup \\italic "Fine"
          """)
  void structure(String source, String lilyPond) {
    assertThat(Typed.variable(Typed.score(source), "structure")).isEqualTo(lilyPond);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          c<6>d<64>re<7#> => <6>4 <6 4>4 s4 <7 _+>4
          1c2<6><7-> => <6>2 <7->2
          1c2<><b> => s2 <_->2
          2c<6><5> => <6>4 <5>4
          8c<74>dec<_3> => \\bassFigureExtendersOn <7 4>4. <7 3>8
          c<6>d<6>e<_> => \\bassFigureExtendersOn <6>4 <6\\!>4 <6>4
          4c2<6><5><4>d<3> => <6>1*1/12 <5>1*1/12 <4>1*1/12 <3>4
          2c4<7>4d2<6> => <7>4 <6>2
          """)
  void figures(String source, String lilyPond) {
    assertThat(Typed.variable(Typed.score(source), "figures")).isEqualTo(lilyPond);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          cdef¶> Ly-down is fun => 0 Ly 1/4 down 1/2 is 3/4 fun
          cdef¶> a--men so => 0 a 1/2 men 3/4 so
          (cd)e~e f >"one two three" => 0 one 1/2 two 1 three
          8[cd]e¶> a b => 0 a 1/8 b
          - part: alto¶8[c'd]e¶> a b => 0 a 1/4 b
          6^(d4ce)f¶=lyrics¶a well\\-known => 0 a 1/2 well-known
          """)
  void lyrics(String source, String laid) {
    Lyrics lyrics =
        Typed.score(source).movements().get(0).parts().get(0).staves().get(0).lyrics().get(0);
    assertThat(lyrics.syllables().stream().map(each -> each.start() + " " + each.text()))
        .containsExactly(laid.split("(?<=\\D) (?=\\d)"));
  }

  @Test
  void voicesStartTogetherAndShareTheOctaveChain() {
    Book book = Typed.score("c' 1: de 2: 2g, u: 4f");
    assertThat(Typed.music(book)).isEqualTo("c'4 \\voiceOne d' e' \\oneVoice f");
    assertThat(Typed.variable(book, "voice2")).isEqualTo("s4 \\voiceTwo g2");
  }

  @Test
  void theFirstEndingTakesThePassesThatTheOthersLeave() {
    assertThat(
            Typed.score("|:*3 1c |* d |* e *|").movements().get(0).directives().stream()
                .map(Directive::sign))
        .containsSubsequence(
            new Sign.RepeatStart(3),
            new Sign.Ending(1, 2),
            new Sign.Ending(3, 3),
            new Sign.RepeatEnd(true));
  }

  @Test
  void eachHandHasItsOwnTimeAndOctavesButBothHaveTheKey() {
    Book book = Typed.score("- part: organo¶r: 1c'' \\key:G f l: c, f r: g l: \\r g");
    assertThat(Typed.variable(book, "right/music"))
        .isEqualTo("\\clef \"treble\" \\key c \\major c''1 \\key g \\major fis''1 g''1");
    assertThat(Typed.variable(book, "left/music"))
        .endsWith("c,1 fis,1 \\change Staff = \"organo/right\" g,1");
    assertThat(Typed.variable(book, "left/shared")).isEqualTo("s1 \\key g \\major");
  }

  @Test
  void theHabitsOfOlderScoresAreReadWithAWarning() {
    assertThat(Typed.diagnostics("cr@")).singleElement().asString().contains("repeats the rest");
    String resumed = "{6._3_}cd \\clef:bass 6ef";
    assertThat(Typed.diagnostics(resumed)).singleElement().asString().contains("put {} before");
    assertThat(Typed.music(Typed.work(resumed).compile(Selection.score()).book()))
        .endsWith("e16. f32");
  }
}
