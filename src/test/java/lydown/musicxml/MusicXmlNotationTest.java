package lydown.musicxml;

import static org.assertj.core.api.Assertions.assertThat;

import lydown.playback.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each notation's elements. Every document here is also checked against the schema. */
class MusicXmlNotationTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
    c\\< d e\\f\\>> f\\! => //wedge/@type | //dynamics/f | //step => crescendo,C,D,stop,,diminuendo,E,stop,F
    1c\\p\\< \\after:2 \\f\\>> \\after:1 \\! d => //measure[1]//wedge/@type | //offset => crescendo,stop,2,2,diminuendo,2,stop
    c\\cresc d e\\f => //words | //dashes/@type => cresc.,start,stop
    c\\line:"rit." d e\\endline => //words | //dashes/@type | //step => rit.,start,C,D,stop,E
    c\\bracket:solo d\\endbracket e => //words | //bracket/@type | //step => solo,start,C,D,stop,E
    c\\ped d\\ped e\\* => //pedal/@type | //step => start,C,stop,start,D,stop,E
    - part: piano⏎r: c d\\* e⏎l: 2.c\\ped => //direction[staff=2]//pedal/@type => start,stop
    c\\sostenutoOn\\unaCorda d\\sostenutoOff\\treCorde => //pedal/@type | //sound/@soft-pedal => sostenuto,yes,stop,no
    c\\startTrillSpan d e\\stopTrillSpan => //wavy-line/@type | //step => C,start,D,stop,E
    \\(c(de)f\\) => //slur/@number => 1,2,2,1
    \\ottava:1 1c' \\ottava:-2 d \\ottava:0 e => //octave-shift/@size | //measure/@number => 1,8,8,2,15,15,3
    \\ottava:1 1c' => //octave-shift/@type => down,stop
    2c\\trem:16 8d\\trem:32 => //tremolo => 2,2
    4c\\tremto:16 e => //type | //time-modification | //tremolo/@type => half,2 1,start,half,2 1,stop
    <ceg>\\arpeggiodown => //arpeggiate/@direction => down,down,down
    c\\glissando g => //glissando/@type => start,stop
    c\\3 d\\shortfermata e\\upprall => //fingering | //fermata | //other-ornament => 3,angled,upprall
    2c \\after:4 \\turn => //ornaments/delayed-turn/../../..//step => C
    c \\breathe d \\caesura e => //note[.//breath-mark or .//caesura]//step => C,D
    <c~eg><ceg> => //note[tie]//step => C,C
    c\\laissezVibrer r d\\repeatTie => //tied/@type => let-ring,stop
    |:*2 2c'g'~ |* 2g e |* 2g c, *| => //tie/@type => start,stop,stop
    c\\head:cross <cf\\harmonic> => //notehead => x,diamond
    e'\\rest => //rest => E 4
    8^d 4c 6°e 4f => //note[.//slur]//step => D,C
    (c\\editSlur d~\\editTie d) e\\editNote f+\\editAccidental => //@line-type | //@parentheses | //@bracket => dashed,dashed,yes,yes
    4°r 4d => //note[grace]/type => quarter
    1c $<6de 1f => //measure[1]//step => C,D,E
    6°d 4c\\p => //step | //dynamics/p => D,,C
    \\tiny c \\normalsize \\hideNotes d \\unHideNotes e => //note[type/@size='cue' or @print-object='no']//step => C,D
    1: c 2: e u: \\stemDown g => //stem => up,down,down
    8%g6%fe8%d => //tuplet/@type => start,stop
    4%cd8%%efg => //tuplet/@number | //note[last()]/time-modification => 1,2,9 4,2,1
    6%6/4cdefga => //note[1]/time-modification => 6 4
    1c2"Am7/G""Bb7(#9)" d"N.C." => //harmony => A minor-seventh G 1,B -1 dominant 9 1 add 2 1,C none 1
    cde⏎> Dol-ce~a-mor => //lyric => begin Dol,end ce ‿ begin a,end mor
    cd⏎> 1. While shep => //lyric/text => 1.,While,shep
    - part: continuo⏎c<6>d<_>e<_>f<5> => //extend/@type => start,continue,stop
    - part: organ⏎r: c'⏎l: c⏎p: c, => //staves | //voice => 3,1,5,9
    |:*3 1c |*(1,3) d |*(2) e *| => //ending[@type='start'] | //repeat/@direction => forward,1., 3.,backward,2.,backward
    - part: bass-clarinet⏎- instrument_key: B-⏎1c \\instrumentKey:A c => //transpose => -1 -2 -1,-2 -3 -1
    - part: snare-drum⏎b => //unpitched | //staff-lines | //midi-instrument[@id=//note/instrument/@id] => 10 39,1,E 4
    \\time:3+2/8 \\key:d:dorian c => //time | //key => 0 dorian,3+2 8
    1c \\break d \\rmark:B1 e => //measure[print/@new-system]/@number | //rehearsal => 2,B1
    \\segno 1c \\tocoda d \\dalsegnoalcoda \\codastart e => //sound/@* => segno-1-1,coda-1-2,segno-1-1,coda-1-2
    - movement: a⏎1c \\dacapo⏎- movement: b⏎1d e \\dacapo => //sound/@dacapo | //sound/@segno | //sound/@dalsegno => yes,segno-2-1,segno-2-1
    - movement: a⏎\\segno 1c \\dalsegno⏎- movement: b⏎1d \\segno e f \\dalsegno => //sound/@dalsegno => segno-1-1,segno-2-1
    - movement: a⏎1c :|⏎- movement: b⏎1d :| => //repeat/@direction => backward,forward,backward
    2s\\p\\< s\\f\\fermata⏎- part: oboe⏎2c'd => //wedge/@type | //note[.//fermata]//step => crescendo,stop,D
    - layout:⏎  - paper: a5 landscape⏎  - staff_size: 5mm⏎c => //scaling | //page-height | //page-width => 5 40,1184,1680
    """)
  void writes(String source, String path, String expected) throws Exception {
    Score score = Score.of(Source.score(source.replace('⏎', '\n')));
    assertThat(String.join(",", score.texts(path))).isEqualTo(expected);
  }
}
