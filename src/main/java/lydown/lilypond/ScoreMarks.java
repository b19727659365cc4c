package lydown.lilypond;

import java.util.Comparator;
import java.util.List;
import lydown.music.Directive;
import lydown.music.sign.Sign;

/** The tempo, rehearsal letter and navigation marks of one moment. */
final class ScoreMarks {
  private static final String SEGNO = "\\musicglyph \"scripts.segno\"";

  private static final String CODA = "\\musicglyph \"scripts.coda\"";

  private ScoreMarks() {}

  static void write(List<Directive> here, boolean atEnd, Output out) {
    for (Sign.Navigation navigation : StructureWriter.all(here, Sign.Navigation.class)) {
      out.word(navigation(navigation, atEnd));
    }
    if (!atEnd) {
      StructureWriter.all(here, Sign.RehearsalMark.class).stream()
          .findFirst()
          .ifPresent(
              mark ->
                  out.word(
                      "\\mark "
                          + (mark.isLetter()
                              ? "#" + mark.number()
                              : "\\markup \\box \\bold " + Markup.string(mark.text()))));
      tempo(StructureWriter.all(here, Sign.Tempo.class), out);
    }
  }

  /** LilyPond takes one tempo at a time, so the words and the playback speed are joined. */
  private static void tempo(List<Sign.Tempo> tempos, Output out) {
    String words =
        tempos.stream()
            .map(Sign.Tempo::text)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Sign.Tempo timed =
        tempos.stream()
            .filter(tempo -> tempo.speed() != null)
            .max(Comparator.comparing(Sign.Tempo::printed))
            .orElse(null);
    Sign.Speed speed = timed == null ? null : timed.speed();
    if (timed != null && !timed.printed()) {
      out.word("\\once \\set Score.tempoHideNote = ##t");
    }
    if (speed != null || !words.isEmpty()) {
      String text =
          words.isEmpty()
              ? ""
              : " "
                  + (words.contains("\n") ? "\\markup " : "")
                  + Markup.lines(words, "\\column", "");
      out.word(
          "\\tempo"
              + text
              + (speed == null
                  ? ""
                  : " " + Spellings.value(speed.beat()) + " = " + speed.perMinute()));
    }
  }

  private static String navigation(Sign.Navigation navigation, boolean atEnd) {
    String words = "\\italic " + Markup.string(navigation.words());
    String markup =
        switch (navigation) {
          case SEGNO, SEGNO_BELOW -> SEGNO;
          case CODA ->
              "{ \\hspace #1 \\raise #0.8 "
                  + CODA
                  + " \\bold "
                  + Markup.string(navigation.words())
                  + " }";
          case TO_CODA -> "{ " + words + " \\raise #0.8 \\small " + CODA + " }";
          case DAL_SEGNO -> "{ " + words + " \\raise #0.8 \\tiny " + SEGNO + " }";
          case DAL_SEGNO_AD_LIB,
              DAL_SEGNO_AL_FINE,
              DAL_SEGNO_AL_CODA,
              DA_CAPO,
              DA_CAPO_AL_FINE,
              DA_CAPO_AL_CODA,
              FINE,
              END_OF_FIRST_PART ->
              words;
        };
    String tweaks =
        (markup.equals(SEGNO) ? "\\tweak self-alignment-X #CENTER " : "")
            + (navigation == Sign.Navigation.SEGNO_BELOW ? "\\tweak direction #DOWN " : "");
    return tweaks
        + (navigation.isTarget() && !atEnd ? "\\textMark" : "\\textEndMark")
        + " \\markup "
        + markup;
  }
}
