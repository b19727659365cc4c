package lydown.importing.source;

import java.util.regex.Pattern;
import lydown.text.Table;

/** The table of what MusicXML's names, and the words in scores, mean. */
final class MusicXmlWords {
  static final Table TABLE = Table.load("importing/musicxml.yml");

  private MusicXmlWords() {}

  /** A pattern for any of the list's entries, in capitals or not. */
  static Pattern anyOf(String list) {
    return Pattern.compile(
        "(?iu)(?<!\\p{L})(?:" + String.join("|", TABLE.list(list)) + ")(?!\\p{L})");
  }
}
