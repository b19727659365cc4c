package lydown.project;

import lydown.music.Instrument;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;

/** The first text of new files. */
public final class Starters {
  /** What a new part holds until the user types over it. */
  public static final String PLACEHOLDER = "R*4";

  /** A new file that is a work by itself. */
  public static final String LONE_FILE =
      "- work:\n  - title: Untitled\n- key: c major\n- time: 4/4\n\n" + PLACEHOLDER + "\n";

  private Starters() {}

  static String part(String name) {
    Instrument instrument = Instruments.of(name);
    if (instrument.group().equals("keyboards")) {
      return "r: " + PLACEHOLDER + "\nl: " + PLACEHOLDER + "\n";
    }
    return setting("", "instrument_key", InstrumentKeys.usualKey(instrument))
        + setting("", "entry", instrument.kit() == null ? "" : "kit")
        + PLACEHOLDER
        + "\n";
  }

  /** One line, or nothing for an empty value. */
  static String setting(String indent, String name, String value) {
    // Two slashes would start a comment; a word joiner between them prints as nothing.
    String line = value.strip().replaceAll("\\R", " ").replaceAll("/(?=/)", "/\u2060");
    return line.isEmpty() ? "" : indent + "- " + name + ": " + line + "\n";
  }

  /** Folder names lose capitals and punctuation, so a title that has them is set as well. */
  static String movementTitle(String name, String typed) {
    String words = typed.strip().replaceFirst("^\\d+[a-z]?[.)\\s-]+", "");
    if (words.matches("\\p{L}\\p{Ll}*|[\\p{Ll}\\d-]*")) {
      return "";
    }
    String number = Names.prefixOf(name).replaceFirst("^0+(?=\\d)", "");
    return setting("", "movement_title", number.isEmpty() ? words : number + ". " + words);
  }
}
