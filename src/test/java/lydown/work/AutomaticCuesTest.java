package lydown.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lydown.editing.notes.CueEdits;
import lydown.editing.notes.NoteRefusal;
import lydown.music.Book;
import lydown.text.SourceFile;
import org.junit.jupiter.api.Test;

class AutomaticCuesTest {
  private static final String AUTO = "- cues: auto¶";
  private static final String FLUTE = "- part: flute¶1c''cccc 4cdef gfed 1c¶";
  private static final String CELLO = "- part: cello¶1cccccccc¶";
  private static final String OBOE = "- part: oboe¶R*7 1g'¶";

  @Test
  void aLongRestEndsWithTwoLabelledBarsOfTheTopLine() {
    Book oboe = Typed.part(AUTO + FLUTE + OBOE + CELLO, "oboe");

    assertThat(cues(oboe)).contains("Flute", "d'' e'' f'' g''4 f'' e'' d''");
    assertThat(Typed.music(oboe)).contains("R1*5", "R1*2");
  }

  @Test
  void nothingChangesUnaskedNorInTheScoreNorAfterAShortRest() {
    assertThat(Typed.text(Typed.part(FLUTE + OBOE, "oboe"))).doesNotContain("CueVoice");
    assertThat(Typed.text(Typed.score(AUTO + FLUTE + OBOE))).doesNotContain("CueVoice");
    assertThat(Typed.text(Typed.part(AUTO + FLUTE + "- part: oboe¶1g'ggg R*3 1g", "oboe")))
        .doesNotContain("CueVoice");
  }

  @Test
  void aSoloSingerIsPreferredAndBringsTheWords() {
    String tenor = "- part: tenore¶R*4 2rc' 4cdef 1e c¶> Hal-le-lu-ja, sing-ing on¶";
    Book oboe = Typed.part(AUTO + FLUTE + tenor + OBOE, "oboe");

    assertThat(cues(oboe)).contains("Tenore (8vb)", "d'' e'' f''");
    assertThat(Typed.variable(oboe, "quotes/lyrics")).contains("-le", "sing").doesNotContain("Hal");
  }

  @Test
  void theCueIsInTheReadersTranspositionAndInAClefOfTheirs() {
    String clarinet = "- part: clarinet¶- instrument_key: B-¶R*7 1g'¶";

    assertThat(cues(Typed.part(AUTO + FLUTE + clarinet, "clarinet"))).contains("e'' fis'' g'' a''");
    assertThat(cues(Typed.part(AUTO + FLUTE + "- part: cello¶R*7 1c", "cello")))
        .contains("\\cueClef \"treble\"", "\\cueClefUnset");
    assertThat(cues(Typed.part(AUTO + FLUTE + "- part: tuba¶R*7 1c", "tuba")))
        .contains("Flute (15ma)")
        .doesNotContain("cueClef");
  }

  @Test
  void anEntryJustBeforeThePlayersGetsTheBarBeforeItToo() {
    String voices = "- part: flute¶1c''cccc 4cdef gfed 1r¶- part: alto¶R*7 4g'a2g¶> Wahr--lich du¶";

    assertThat(cues(Typed.part(AUTO + voices + "- part: oboe¶R*7 2rg'", "oboe")))
        .containsSubsequence("Flute", "Alto");
  }

  @Test
  void anAccidentalInTheCueIsRestatedForThePlayer() {
    String flute = "- part: flute¶1c''cccc 4cdef f+f+2r¶";

    assertThat(Typed.music(Typed.part(AUTO + flute + "- part: oboe¶R*6 2r4f+''f+", "oboe")))
        .endsWith("fis''!4 fis''");
  }

  @Test
  void aTacetEndsWithACueForAnEntryThatFollowsAtOnce() {
    String work = AUTO + "- movement: a¶" + FLUTE + "- movement: b¶- part: oboe¶1g'¶";
    Book oboe = Typed.part(work, "oboe");

    assertThat(oboe.movements().get(0).lastBars()).isNotNull();
    assertThat(Typed.text(oboe)).containsSubsequence("tacet", "Flute", "g'1");
  }

  @Test
  void aLongRestBeforeADaCapoLeadsToAnEntryToo() throws NoteRefusal {
    String music = AUTO + FLUTE + "- part: oboe¶1g' R*7";
    Work work = Typed.work(music + " \\dacapo");
    SourceFile file = work.files().get(0);
    String refused = new CueEdits(work, file, file.text().indexOf("R*7")).refuse().text();

    assertThat(cues(Typed.part(file.text(), "oboe"))).contains("Flute");
    assertThat(Typed.text(Typed.part(refused, "oboe"))).doesNotContain("CueVoice");
    assertThat(Typed.text(Typed.part(music, "oboe"))).doesNotContain("CueVoice");
  }

  @Test
  void inARecitativeTwoBarsOfRestAreEnough() {
    String music = FLUTE + "- part: oboe¶1g'gggg R*2 1g¶";

    assertThat(cues(Typed.part(AUTO + "- mode: recitative¶" + music, "oboe"))).contains("Flute");
  }

  @Test
  void aWrittenCueIsLeftAlone() {
    String music = FLUTE + CELLO + "- part: oboe¶R*6 \\quote:cello 1r \\unquote 1g'¶";

    assertThat(Typed.text(Typed.part(AUTO + music, "oboe")))
        .isEqualTo(Typed.text(Typed.part(music, "oboe")));
  }

  @Test
  void aCueCanBeRefusedOrWrittenOut() throws NoteRefusal {
    Work work = Typed.work(AUTO + FLUTE + OBOE);
    int rest = work.files().get(0).text().indexOf("R*7");
    CueEdits edits = new CueEdits(work, work.files().get(0), rest);

    assertThat(edits.refuse().text()).endsWith("R*7 \\noCue 1g'\n");
    assertThat(Typed.text(Typed.part(edits.refuse().text(), "oboe"))).doesNotContain("CueVoice");
    assertThat(edits.writeOut().text()).endsWith("R*7 \\cueFrom:flute:2 1g'\n");
    assertThat(cues(Typed.part(edits.writeOut().text().replace("- cues: auto", ""), "oboe")))
        .isEqualTo(cues(Typed.part(AUTO + FLUTE + OBOE, "oboe")));
    assertThatThrownBy(() -> new CueEdits(work, work.files().get(0), 0))
        .hasMessageContaining("no automatic cue");
  }

  @Test
  void wishedCuesFollowEachOtherAndAWrongOneIsReported() {
    String oboe = "- part: oboe¶R*7 \\cueFrom:cello:1 \\cueFrom:flute:1:\"Fl.\" 1g'¶";

    assertThat(cues(Typed.part(FLUTE + CELLO + oboe, "oboe"))).containsSubsequence("Cello", "Fl.");
    assertThat(Typed.diagnostics(FLUTE + oboe)).singleElement().asString().contains("cello");
  }

  private static String cues(Book book) {
    return Typed.variable(book, "quotes");
  }
}
