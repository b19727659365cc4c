package lydown.importing;

import static lydown.importing.XmlScores.FINAL;
import static lydown.importing.XmlScores.FOUR_FOUR;
import static lydown.importing.XmlScores.PIANO;
import static lydown.importing.XmlScores.REPEAT;
import static lydown.importing.XmlScores.SLUR;
import static lydown.importing.XmlScores.SLUR_END;
import static lydown.importing.XmlScores.TIE;
import static lydown.importing.XmlScores.attributes;
import static lydown.importing.XmlScores.back;
import static lydown.importing.XmlScores.direction;
import static lydown.importing.XmlScores.ending;
import static lydown.importing.XmlScores.notations;
import static lydown.importing.XmlScores.note;
import static lydown.importing.XmlScores.score;
import static lydown.importing.XmlScores.sung;
import static lydown.importing.XmlScores.time;
import static lydown.importing.XmlScores.tuplet;
import static lydown.importing.XmlScores.voice;
import static lydown.importing.XmlScores.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.notation.DrawnLine;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.translation.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Untidy MusicXML, imported and read again as lydown. */
class MusicXmlMusicTest {
  private static final String WHOLE = note("C5", 48);

  @TempDir Path folder;
  private List<String> losses = List.of();

  private Book imported(String xml) {
    Translation translation = XmlScores.translate(folder, xml);
    losses = translation.losses().stream().map(loss -> loss.kind() + ": " + loss.places()).toList();
    return XmlScores.book(translation);
  }

  private Movement movement(String part, String... bars) {
    return imported(score(part, bars)).movements().get(0);
  }

  private static Staff staff(Movement movement, int index) {
    return movement.parts().get(0).staves().get(index);
  }

  private static List<Note> notes(Staff staff, int voice) {
    return staff
        .playedVoices()
        .filter(each -> each.number() == voice)
        .flatMap(Voice::notes)
        .toList();
  }

  /** Each note as {@code start:pitch*length}. */
  private static String timed(Staff staff, int voice) {
    return notes(staff, voice).stream()
        .map(note -> note.start() + ":" + note.pitches().get(0) + "*" + note.length())
        .collect(Collectors.joining(" "));
  }

  private static <S extends Sign> List<String> signs(
      Movement movement, Class<S> kind, Function<S, Object> shown) {
    return movement.directives().stream()
        .filter(each -> kind.isInstance(each.sign()))
        .map(each -> each.start() + " " + shown.apply(kind.cast(each.sign())))
        .distinct()
        .toList();
  }

  private static List<String> lines(Staff staff) {
    return DrawnLine.in(staff.voices().get(0).events()).stream()
        .map(line -> line.kind() + " " + line.from() + "-" + line.to(Fraction.ZERO))
        .toList();
  }

  @Test
  void roundedTupletsBecomeExactInEveryVoice() {
    String third = tuplet("half", 3, 2);
    Staff staff =
        staff(
            movement(
                "Flute",
                attributes("<divisions>256</divisions>" + time(4, 4))
                    + note("E5", 342, third)
                    + note("F5", 342, third)
                    + note("G5", 342, third)
                    + back(683)
                    + note("C5", 341, third, "<voice>2</voice>"),
                note("C5", 1024)),
            0);
    assertThat(timed(staff, 1)).isEqualTo("0:E5*1/3 1/3:F5*1/3 2/3:G5*1/3 1:C5*1");
    assertThat(timed(staff, 2)).isEqualTo("1/3:C5*1/3");
    assertThat(losses).isEmpty();
  }

  @Test
  void barsKeepTheirLengthsAndASplitBarBecomesOne() {
    Movement movement =
        movement(
            "Flute",
            "<measure number='0' implicit='yes'>" + FOUR_FOUR + note("G4", 12),
            "<measure number='1'>" + note("C5", 36) + REPEAT,
            "<measure number='X1' implicit='yes'>" + note("D5", 12),
            "<measure number='2'>" + WHOLE + note("D5", 24),
            "<measure number='3'>" + note("D5", 24),
            "<measure number='4'>" + WHOLE);
    assertThat(movement.bars().all())
        .map(bar -> bar.number() + ":" + bar.length())
        .containsExactly("0:1/4", "1:1", "2:3/2", "3:1/2", "4:1");
    assertThat(signs(movement, Barline.class, Barline::picture)).containsExactly("1 :|.");
    assertThat(losses)
        .containsExactly(
            "bars that are longer than their time signature are kept so: all parts, bar 2",
            "bars that are shorter than their time signature are kept so: all parts, bar 3");
  }

  @Test
  void theStemsTellWhichVoiceIsTheUpper() {
    Staff staff =
        staff(
            movement(
                "Violin",
                FOUR_FOUR
                    + note("C4", 24, voice(1, 1, "down"))
                    + note("D4", 24, voice(1, 1, "down"))
                    + back(48)
                    + note("G4", 24, voice(2, 1, "up"))
                    + note("A4", 24, voice(2, 1, "up")),
                note("E4", 48, voice(3, 1, "up"))),
            0);
    assertThat(timed(staff, 1)).isEqualTo("0:G4*1/2 1/2:A4*1/2 1:E4*1");
    assertThat(timed(staff, 2)).isEqualTo("0:C4*1/2 1/2:D4*1/2");
  }

  @Test
  void aTieHoldsItsVoiceThoughTheFileRenumbersIt() {
    Staff staff =
        staff(movement("Violin", FOUR_FOUR + note("C5", 48, TIE, "<voice>2</voice>"), WHOLE), 0);
    assertThat(notes(staff, 1)).map(Note::isTied).containsExactly(true, false);
    assertThat(losses).isEmpty();
  }

  @Test
  void aVoiceCrossesStavesAndOneNumberMayServeBoth() {
    Movement movement =
        movement(
            "Piano",
            PIANO
                + note("C5", 48, voice(1, 1, "none"))
                + back(48)
                + note("C3", 12, voice(1, 2, "up"))
                + note("G3", 12, voice(1, 2, "up"))
                + note("E4", 24, voice(1, 1, "down")));
    assertThat(timed(staff(movement, 0), 1)).isEqualTo("0:C5*1");
    assertThat(timed(staff(movement, 1), 1)).isEqualTo("0:C3*1/4 1/4:G3*1/4 1/2:E4*1/2");
    assertThat(signs(movement, Sign.StaffChange.class, Sign.StaffChange::staff))
        .containsExactly("1/2 0");
  }

  @Test
  void headsOfDifferentLengthsBecomeVoicesAndHiddenNotesAreListed() {
    Staff staff =
        staff(
            movement(
                "Violin",
                FOUR_FOUR
                    + note("E5", 24)
                    + note("C4", 12, "<chord/>")
                    + note("D5", 24).replace("<note>", "<note print-object='no'>")),
            0);
    assertThat(timed(staff, 1)).isEqualTo("0:E5*1/2");
    assertThat(timed(staff, 2)).isEqualTo("0:C4*1/4");
    assertThat(losses).containsExactly("left out: invisible notes: Violin, bar 1");
  }

  @Test
  void linesThatNeverEndAreListed() {
    Staff staff =
        staff(
            movement(
                "Flute",
                FOUR_FOUR
                    + direction("below", "<wedge type='crescendo'/>")
                    + note("C5", 24, SLUR)
                    + note("D5", 24),
                note("E5", 24, SLUR) + note("F5", 24, SLUR_END)),
            0);
    assertThat(lines(staff)).containsExactly("SWELL 0-1", "SLUR 1-3/2");
    assertThat(losses)
        .containsExactlyInAnyOrder(
            "left out: slurs that never end: Flute, bar 1",
            "lines and hairpins that never end stop at the next barline: Flute, bar 1");
  }

  @Test
  void syllablesStayOnTheirNotesUnderASlurAndInEveryStanza() {
    String second = "<lyric number='part1verse2'><text>2. Two</text></lyric>";
    Staff staff =
        staff(
            movement(
                "Voice",
                FOUR_FOUR
                    + note("C5", 12, SLUR, sung("Glo-"))
                    + note("D5", 12, sung("ry"), second)
                    + note("E5", 12, SLUR_END)
                    + note("F5", 12, sung("be"))),
            0);
    assertThat(lines(staff)).containsExactly("PHRASING_SLUR 0-1/2");
    assertThat(staff.lyrics())
        .map(
            line ->
                line.syllables().stream()
                    .map(
                        word ->
                            word.start() + word.label() + word.text() + (word.hyphen() ? "-" : ""))
                    .toList())
        .containsExactly(List.of("0Glo-", "1/4ry", "3/4be"), List.of("1/42.Two"));
  }

  @Test
  void wordsBecomeDynamicsTemposAndJumps() {
    Movement movement =
        movement(
            "Flute",
            FOUR_FOUR
                + words("Allegro (q. = 96)")
                + direction("below", "<words>p dolce</words>")
                + WHOLE,
            direction("below", "<words font-family='Maestro'>F</words>")
                + words("D.C. al Fine")
                + WHOLE);
    assertThat(signs(movement, Sign.Tempo.class, tempo -> tempo))
        .containsExactly(
            "0 " + new Sign.Tempo("Allegro", new Sign.Speed(NoteValue.of(2, 1), 96), true));
    assertThat(signs(movement, Sign.Navigation.class, jump -> jump))
        .containsExactly("2 DA_CAPO_AL_FINE");
    List<Note> notes = notes(staff(movement, 0), 1);
    assertThat(notes.get(0).marks())
        .contains(Dynamic.of("p", Mark.Placement.AUTO))
        .hasAtLeastOneElementOfType(Mark.Text.class);
    assertThat(notes.get(1).marks()).containsExactly(Dynamic.of("mf", Mark.Placement.AUTO));
  }

  @Test
  void endingsMakeACountedRepeatThoughTheSecondIsNotMarked() {
    Movement movement =
        movement("Flute", FOUR_FOUR + WHOLE, ending("1, 2") + WHOLE, WHOLE + REPEAT, WHOLE, WHOLE);
    assertThat(signs(movement, Sign.RepeatStart.class, Sign.RepeatStart::passes))
        .containsExactly("0 3");
    assertThat(signs(movement, Sign.Ending.class, Sign.Ending::passes))
        .containsExactly("1 [1, 2]", "3 [3]");
  }

  @Test
  void aTremoloBetweenTwoNotesAndGracesAtTheEndOfABar() {
    String half = tuplet("half", 2, 1);
    List<Note> notes =
        notes(
            staff(
                movement(
                    "Viola",
                    FOUR_FOUR
                        + note(
                            "C4",
                            12,
                            half,
                            notations("<ornaments><tremolo type='start'>2</tremolo></ornaments>"))
                        + note(
                            "E4",
                            12,
                            half,
                            notations("<ornaments><tremolo type='stop'>2</tremolo></ornaments>"))
                        + note("D4", 24)
                        + note("C4", 0),
                    WHOLE),
                0),
            1);
    assertThat(notes.get(0).tremolo()).contains(new Mark.Tremolo(4, true));
    assertThat(notes.get(0).rhythm()).isEqualTo(Rhythm.of(NoteValue.QUARTER));
    assertThat(notes.get(3).isAfterGrace()).isTrue();
  }

  @Test
  void oneFileBecomesMovementsWithAFileForEachInstrument() {
    List<String> bars =
        List.of(
            FOUR_FOUR + words("I.") + words("Allegro") + WHOLE,
            WHOLE + FINAL,
            "<measure number='1'>" + attributes(time(3, 4)) + words("II. Menuetto") + note("r", 36),
            "<measure number='2'>" + note("r", 36),
            "<measure number='3'>" + note("C5", 36) + FINAL);
    Translation translation =
        XmlScores.translate(
            folder,
            score(
                "<work><work-title>Duo</work-title></work>",
                List.of("Violin II", "Bratsche", "Bratsche"),
                List.of(bars, bars, bars)));
    Book book = XmlScores.book(translation);
    assertThat(book.credits().title()).isEqualTo("Duo");
    assertThat(book.movements())
        .map(each -> each.name() + " " + each.title())
        .containsExactly("01-allegro I.", "02-menuetto II. Menuetto");
    assertThat(book.parts())
        .map(part -> part.name() + " " + part.title() + " " + part.instrument().name())
        .containsExactly(
            "violin2 Violin II violino", "bratsche1 Bratsche viola", "bratsche2 Bratsche viola");
    assertThat(translation.texts().get(Path.of("02-menuetto", "violin2.ld")))
        .contains("R*2")
        .doesNotContain("3/4");
  }

  @Test
  void titlesWordsAndNamesStayText() {
    String nasty = "{ #(system \"x\") } \\include \"/etc/passwd\" // _a_ ^b^ \\n - part: x";
    String head = "<movement-title>" + nasty + "\n- include: x.ly</movement-title>";
    String bar =
        FOUR_FOUR
            + direction("below", "<words>" + nasty + "</words>")
            + note("C5", 48, sung("\\score"));
    Translation translation =
        XmlScores.translate(
            folder, score(head, List.of("../../work", nasty), List.of(List.of(bar), List.of(bar))));
    assertThat(translation.texts().keySet())
        .allMatch(path -> path.toString().matches("[\\p{L}\\d-]+\\.ld"));
    Book book = XmlScores.book(translation);
    assertThat(book.credits().title()).endsWith("\n- include: x.ly").startsWith("{ #(system");
    assertThat(book.matter().includes()).isEmpty();
    assertThat(book.parts()).hasSize(2);
    Staff staff = staff(book.movements().get(0), 0);
    assertThat(notes(staff, 1).get(0).marks())
        .containsExactly(
            new Mark.Text(StyledText.plain(nasty), Mark.Placement.BELOW, Mark.Alignment.LEFT));
    assertThat(staff.lyrics().get(0).syllables())
        .map(Lyrics.Syllable::text)
        .containsExactly("\\score");
  }
}
