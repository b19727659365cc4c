package lydown.work.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.music.DrumKit;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.text.Table;

/** The table of unpitched instruments, and the letters of their drums. */
public final class DrumKits {
  private static final Table TABLE = Table.load("work/percussion.yml");
  private static final String WHOLE_KIT = "kit";

  private DrumKits() {}

  public static List<String> names() {
    return TABLE.keys();
  }

  /** The set of that name, or else the whole kit. */
  public static DrumKit named(String name) {
    String known = names().contains(name) ? name : WHOLE_KIT;
    return new DrumKit(
        known,
        List.copyOf(letters(known).values()),
        (int) TABLE.table(known).number("lines", 5),
        Clef.DRUMS.middleLine());
  }

  /** The drums of that set by what is typed for them under {@code entry: kit}. */
  public static Map<String, DrumKit.Drum> letters(String name) {
    Map<String, DrumKit.Drum> drums = new LinkedHashMap<>();
    for (List<String> row : TABLE.table(name).rows("drums")) {
      String note = row.get(2);
      Pitch pitch = new Pitch(Integer.parseInt(note.substring(1)), Pitch.stepOf(note.charAt(0)), 0);
      drums.put(
          row.get(4),
          new DrumKit.Drum(
              row.get(0),
              Integer.parseInt(row.get(1)),
              pitch.staffPosition() - Clef.DRUMS.middleLine().staffPosition(),
              Note.Shape.named(row.get(3)).orElseThrow()));
    }
    return drums;
  }
}
