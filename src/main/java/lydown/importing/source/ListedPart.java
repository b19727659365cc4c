package lydown.importing.source;

import lydown.importing.xml.Tag;

/**
 * What the list of parts says about one.
 *
 * @param instrument the name of its first instrument
 * @param sound MusicXML's name for that, such as {@code strings.violin}
 * @param program its General MIDI program, from 0; -1 if there is none
 * @param bracket the same for parts that are bracketed together; empty for none
 */
public record ListedPart(
    String id,
    String name,
    boolean nameShown,
    String instrument,
    String sound,
    int program,
    String bracket) {
  static ListedPart unlisted(String id) {
    return new ListedPart(id, "", true, "", "", -1, "");
  }

  static ListedPart read(Tag part, String bracket, Losses.Site site) {
    Tag name = part.child("part-name");
    Tag display = part.child("part-name-display");
    StringBuilder shown = new StringBuilder();
    for (Tag piece : display.children()) {
      shown.append(
          piece.name().equals("accidental-text")
              ? Wording.accidental(piece.text())
              : piece.rawText());
    }
    Tag instrument = part.child("score-instrument");
    return new ListedPart(
        part.attribute("id"),
        Wording.clean(shown.toString().isBlank() ? name.text() : shown.toString(), site),
        !(display.exists() ? display : name).is("print-object", "no"),
        Wording.clean(instrument.text("instrument-name"), site),
        Wording.clean(instrument.text("instrument-sound"), site),
        Numbers.whole(part.child("midi-instrument").text("midi-program"), 1, 128, 0) - 1,
        bracket);
  }
}
