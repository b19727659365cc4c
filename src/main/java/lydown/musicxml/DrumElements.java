package lydown.musicxml;

import lydown.music.DrumKit;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;

/** The notes of the unpitched part at that place in the score. */
record DrumElements(DrumKit kit, int place) {
  private static final int TREBLE_LOWEST_LINE = new Pitch(4, 2, 0).staffPosition();

  /** Under a percussion clef the lowest line is a treble staff's, however many there are. */
  void addPlace(Element note, Note.Head head) {
    Pitch shown =
        kit.middleLine().equals(Clef.DRUMS.middleLine())
            ? Pitch.atPosition(TREBLE_LOWEST_LINE + kit.lines() - 1 + kit.placeOf(head.pitch()), 0)
            : head.pitch();
    NoteElements.addHeight(note.add("unpitched"), shown);
  }

  void addInstrument(Element note, Note.Head head) {
    note.add("instrument").set("id", PartList.idOf(place, kit.struckBy(head)));
  }
}
