package lydown.lilypond;

import java.util.List;
import java.util.Optional;
import lydown.music.Part;
import lydown.music.mark.Mark;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;

/** The LilyPond code of the signs that belong to one staff. The others are the whole score's. */
record StaffSigns(Part part, String id) {
  private static final List<String> STEMS =
      List.of("oneVoice", "voiceOne", "voiceTwo", "voiceThree", "voiceFour");

  String staffId(int index) {
    return part.staves().size() == 1 ? id : id + (index == 0 ? "/right" : "/left");
  }

  Optional<String> code(Sign sign) {
    if (sign instanceof Sign.Clef clef) {
      return Optional.of("\\clef " + Markup.string(clef.name()));
    } else if (sign instanceof Key key) {
      return Optional.of(
          "\\key " + Spellings.name(key.tonic()) + (key.minor() ? " \\minor" : " \\major"));
    } else if (sign instanceof Sign.Beaming beaming) {
      return Optional.of(beaming.manual() ? "\\autoBeamOff" : "\\autoBeamOn");
    } else if (sign instanceof Sign.Stems stems) {
      return Optional.of("\\" + STEMS.get(stems.voice()));
    } else if (sign instanceof Sign.StaffChange change) {
      return Optional.of("\\change Staff = " + Markup.string(staffId(change.staff())));
    } else if (sign instanceof Sign.CueClef clef) {
      return Optional.of(
          clef.name().isEmpty() ? "\\cueClefUnset" : "\\cueClef " + Markup.string(clef.name()));
    } else if (sign instanceof Sign.PartName name) {
      String text = name.text().isEmpty() ? part.title() : name.text();
      return Optional.of(text)
          .filter(words -> !words.isEmpty())
          .map(
              words ->
                  "<>"
                      + Spellings.text(
                              name(words, "\\column"), Mark.Placement.ABOVE, name.alignment())
                          .strip());
    }
    return sign instanceof Sign.Command command ? Optional.of(command.code()) : Optional.empty();
  }

  /** A name in the part's style, as markup. */
  String name(String text, String column) {
    return Markup.lines(text, column, part.layout().smallCaps() ? "\\smallCaps" : "");
  }
}
