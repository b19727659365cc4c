package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.music.Book;
import lydown.music.Staff;
import lydown.music.lane.Harmony;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notation of the centuries after Bach, from its spelling to the LilyPond that it means. */
class CommonNotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    \\((cd)e\\) => c4\\(( d) e\\)
    c\\1 <ce>\\1\\3 => c4-1 <c e>-1 -3
    (2c\\trem:16\\p d\\trem:8) => c2:16 (\\p d:8 )
    4c\\tremto:16 e => \\repeat tremolo 4 { c16 e }
    <c~eg> <cfa> => <c~ e g>4 <c f a>
    <c~e~> <ce> => <c e>4~ <c e>
    4c\\sustainOn g'e'g,\\sustainOff 1c, => c4\\sustainOn g e' g\\sustainOff c1
    2c d \\sustainOn 1e \\sustainOff => c2 d\\sustainOn e1\\sustainOff
    2c d \\breakDynamicSpan 1e => c2 d\\breakDynamicSpan e1
    c\\ped d\\ped \\* e => c4\\sustainOn d\\sustainOff \\sustainOn e\\sustainOff
    1c\\ped\\* => \\after 2.. <>\\sustainOff c1\\sustainOn
    1c \\after:2 \\f => \\after 2 <>\\f c1
    {1_\\after:2\\f}cd => \\after 2 <>\\f c1 \\after 2 <>\\f d1
    8%c 6%%def 8%g => \\tuplet 3/2 { c8 \\tuplet 3/2 { d16 e f } g8 }
    6%=4 cdefga => \\tuplet 3/2 { c16 d e f g a }
    8%g6%fe8%d => \\tuplet 3/2 { g8 f16 e d8 }
    2c $<6de 2f => \\afterGrace 15/16 { c2 } { d16 e } f2
    c\\harmonic <cf\\harmonic> d\\head:cross => <c\\harmonic>4 <c f\\harmonic> <\\tweak style #'cross d>
    c e\\rest f => c4 e4\\rest f4
    \\tiny c \\!hideNotes d e => \\tiny c4 \\hideNotes d \\unHideNotes e
    \\ottava:1 c \\breathe d\\glissando g => \\ottava #1 c4 \\breathe d\\glissando g
    c \\key:d:dorian b => c4 \\key d \\dorian b,4
    c\\sffz => c4-#(make-dynamic-script "sffz")
    |:*2 2c'g'~ |* 2g e |* 2g c, *| => c'2 g'~ g'2 e' <g'\\repeatTie>2 c'
    - transpose: c d¶c f\\rest => d4 g4\\rest
    """)
  void notes(String source, String lilyPond) {
    assertThat(Typed.music(Typed.score(source))).isEqualTo(lilyPond);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    cdefgab¶> Eve-ning is _ _ at last => Eve -- ning is \\skip 1 \\skip 1 at last
    cde¶> a_ _ b => a __ "" b
    cde¶> Dol-ce~a-mo => Dol -- "ce~a" -- mo
    cd¶> 1. While shep => \\set stanza = "1." While shep
    cd¶> 1\\. 2. => "1." "2."
    |:*2 2c'g'~ |* 2g e |* 2g c, *|¶> a b c d => a b c \\skip 1 d
    1: 1c 2: 2gg u:¶=lyrics 2:¶a b => a b
    """)
  void lyrics(String source, String lilyPond) {
    assertThat(Typed.variable(Typed.score(source), "lyrics")).isEqualTo(lilyPond);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    2c:16 c => 1:3 warning: this is a dotted barline and a duration; a tremolo is written c\\trem:16
    \\repeat:tremolo:4 8g' => 1:1 error: this would print other time than is counted and played; write c\\trem:16
    \\grace 8c => 1:1 error: this would print other time
    \\set:"Timing.measureLength = #1/2" c => 1:1 error: this would print other time
    6c\\trem:8 => 1:3 warning: a tremolo needs a note that is longer
    4c\\tremto:16 8e => 1:3 warning: a tremolo between two notes needs the same duration
    c\\trem:7 => 1:2 error: write this command like \\trem:16
    c \\after:2 \\f => 1:12 warning: the note before is over by then
    c \\after:8 d => 1:3 error: a dynamic or another mark must follow
    c"dolce" => 1:2 error: this is not a chord symbol
    c\\|trill => 1:2 error: only a dynamic or a hairpin
    \\(cd => 1:1 warning: this phrasing slur is never closed
    |:*3 1c |*(1,4) d |* e *| => 1:9 error: each of the passes 1 to 3 has one ending
    $<6c 4d => 1:4 warning: graces after a note need a note before them
    """)
  void slips(String source, String start) {
    assertThat(Typed.diagnostics(source)).singleElement().asString().startsWith(start);
  }

  @Test
  void eachEndingStartsAtTheSamePlaceInTheBar() {
    assertThat(barStarts("- pickup: 4¶|:*2 4c' efga |* 2.g |* 1c *| 4cbag 1c,"))
        .containsExactly("0", "1/4", "5/4", "2", "3", "4");
    assertThat(barStarts("|:*2 2c |* 2d |* 2e *| 1f")).containsExactly("0", "1", "3/2");
    assertThat(barStarts("- pickup: 4¶|:*2 4s S |* 2.s |* S *| S¶- part: oboe¶4c'' R 2.g R R"))
        .containsExactly("0", "1/4", "5/4", "2", "3");
  }

  @Test
  void anEndingMayNameItsPasses() {
    assertThat(Typed.variable(Typed.score("|:*3 1c |*(1,3) d |* e *|"), "structure"))
        .contains("1., 3.", "2.");
  }

  @Test
  void chordSymbolsShareTheirNoteAndMoveWithATransposition() {
    Staff staff =
        Typed.score("- transpose: c d¶1c\"C\"\"Am7/G\" d2.\"Bb7(#9)\"\"N.C.\"")
            .movements()
            .get(0)
            .parts()
            .get(0)
            .staves()
            .get(0);
    assertThat(staff.chordSymbols().stream().map(symbol -> symbol.start() + " " + symbol.harmony()))
        .containsExactly("0 D", "1/2 Bm7/A", "1 C7(#9)", "7/4 N.C.");
  }

  @ParameterizedTest
  @CsvSource({
    "C, 0 4 7",
    "Cm7b5, 0 3 6 10",
    "C6/9, 0 4 7 9 14",
    "C7sus4, 0 5 7 10",
    "Cmaj7#11/E, 0 4 7 11 18",
    "Cdim7, 0 3 6 9",
    "Cadd9, 0 4 7 14"
  })
  void aChordSymbolKnowsItsNotes(String symbol, String semitones) {
    assertThat(Harmony.parse(symbol).orElseThrow().semitones())
        .map(String::valueOf)
        .containsExactly(semitones.split(" "));
  }

  @Test
  void dynamicsBetweenTheStavesHaveALineOfTheirOwn() {
    Book book = Typed.score("- part: organo¶r: 2c'\\|p\\|< d 1e\\f l: 1cc p: 1c,c");
    assertThat(Typed.variable(book, "dynamics")).isEqualTo("s1\\p \\cr s1\\endcr");
    assertThat(Typed.variable(book, "right/music")).endsWith("c'2 d' e'1\\f");
    assertThat(Typed.variable(book, "pedal/music")).endsWith("c,1 c,1");
  }

  private static List<String> barStarts(String source) {
    return Typed.score(source).movements().get(0).bars().all().stream()
        .map(bar -> bar.start().toString())
        .toList();
  }
}
