package lydown.lilypond;

import java.util.function.BiConsumer;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;

/** How one lane is named, what its variable holds, and which context shows it. */
final class LaneWriter implements Lane.Visitor {
  private final Staff staff;
  private final String staffId;
  private String suffix = "";
  private String mode = "";
  private String context = "";
  private boolean above;
  private LilyPondWriter.Variables kind = LilyPondWriter.Variables.MUSIC;
  private BiConsumer<MovementContext, Output> body = (movement, out) -> {};
  private final int fontSize;

  LaneWriter(Lane lane, Staff staff, String staffId, int fontSize) {
    this.staff = staff;
    this.staffId = staffId;
    this.fontSize = fontSize;
    lane.accept(this);
  }

  String variable() {
    return staffId + suffix;
  }

  LilyPondWriter.Variables kind() {
    return kind;
  }

  /** Whether its context is made before the staff's. */
  boolean comesFirst() {
    return above;
  }

  String mode() {
    return mode;
  }

  void writeBody(MovementContext movement, Output out) {
    body.accept(movement, out);
  }

  String context() {
    return "\\new " + context + " \\" + Markup.string(variable());
  }

  @Override
  public void visit(Lyrics lyrics) {
    if (lyrics.isOfCues()) {
      cueWords(lyrics);
      return;
    }
    Voice sung =
        staff
            .playedVoices()
            .filter(voice -> voice.number() == lyrics.voice())
            .findFirst()
            .orElseThrow();
    boolean upper =
        lyrics.voice() % 2 == 1
            && staff.lyrics().stream()
                .anyMatch(other -> !other.isOfCues() && other.voice() != lyrics.voice());
    String with =
        (upper
                ? "alignAboveContext = "
                    + Markup.string(staffId)
                    + " \\override VerticalAxisGroup.staff-affinity = #DOWN "
                : "")
            + (fontSize == 0 ? "" : "fontSize = #" + fontSize + " ");
    suffix =
        (lyrics.voice() == 1 ? "" : "/voice" + lyrics.voice())
            + "/lyrics"
            + (lyrics.stanza() == 1 ? "" : lyrics.stanza());
    kind = LilyPondWriter.Variables.LYRICS;
    mode = "\\lyricmode ";
    context =
        "Lyrics "
            + (with.isEmpty() ? "" : "\\with { " + with + "} ")
            + "\\lyricsto "
            + Markup.string(MovementVariables.voice(staffId, Voice.Role.PLAYED, lyrics.voice()));
    body = (movement, out) -> LyricsWriter.write(lyrics, sung, movement.highlighted(), out);
  }

  @Override
  public void visit(FiguredBass figures) {
    suffix = "/figures";
    kind = LilyPondWriter.Variables.FIGURES;
    mode = "\\figuremode ";
    context = "FiguredBass";
    body = (movement, out) -> FiguresWriter.write(figures.entries(), movement, out);
  }

  @Override
  public void visit(ChordSymbols chords) {
    suffix = "/chords";
    context = "ChordNames";
    above = true;
    body = (movement, out) -> ChordSymbolsWriter.write(chords, movement, out);
  }

  private void cueWords(Lyrics lyrics) {
    Voice quotes =
        staff.voices().stream()
            .filter(voice -> voice.role() == Voice.Role.CUE && voice.number() > 1)
            .findFirst()
            .orElseThrow();
    suffix = "/quotes/lyrics";
    kind = LilyPondWriter.Variables.LYRICS;
    mode = "\\lyricmode ";
    context =
        "Lyrics \\with { fontSize = #-3 } \\lyricsto "
            + Markup.string(MovementVariables.voice(staffId, Voice.Role.CUE, quotes.number()));
    body = (movement, out) -> LyricsWriter.write(lyrics, quotes, movement.highlighted(), out);
  }
}
