package lydown.project;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Instrument;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;

/** The first text of new files. */
public final class Starters {
  /** Not the default, since that would change the parts of works that are already printed. */
  static final String CUES = "- cues: auto\n";

  /** A new file that is a work by itself. */
  public static final String LONE_FILE =
      "- work:\n  - title: Untitled\n- key: c major\n- time: 4/4\n"
          + CUES
          + "\n"
          + Opening.USUAL.rests()
          + "\n";

  /** Rests for as long as the other parts play. */
  static final String UP_TO_THE_END = "(end):";

  private static final Pattern RESTS =
      Pattern.compile("(?m)(?<=^|^r: )(?:(?:\\S+r )?R\\*4|\\(end\\):)$");

  private Starters() {}

  /** The first rests from that offset on that a new part holds until the user types over them. */
  public static Optional<Span> placeholder(SourceFile file, int from) {
    Matcher rests = RESTS.matcher(file.text());
    return rests.find(Math.min(from, file.text().length()))
        ? Optional.of(file.span(rests.start(), rests.end()))
        : Optional.empty();
  }

  /** The same, if the file has no music but such rests. */
  public static Optional<Span> untouchedPlaceholder(SourceFile file) {
    boolean untouched =
        RESTS
            .matcher(file.text().replaceAll("(?m)^[rlp]: |^(//|- ).*", ""))
            .replaceAll("")
            .isBlank();
    return placeholder(file, 0).filter(rests -> untouched);
  }

  static String part(String name, String rests) {
    Instrument instrument = Instruments.of(name);
    String hint =
        instrument.name().isEmpty()
            ? "// For a clef, a sound and a place in the score, say what this part is:\n// - instrument: basso\n"
            : "";
    return hint
        + setting("", "instrument_key", InstrumentKeys.usualKey(instrument))
        + setting("", "entry", instrument.kit() == null ? "" : "kit")
        + onStaves(usualStaves(instrument), rests);
  }

  static String onStaves(int staves, String rests) {
    return staves < 2
        ? rests + "\n"
        : Stream.of("r: ", "l: ", "p: ")
            .limit(staves)
            .map(hand -> hand + rests + "\n")
            .collect(Collectors.joining());
  }

  private static int usualStaves(Instrument instrument) {
    return instrument.name().equals("organo") ? 3 : instrument.group().equals("keyboards") ? 2 : 1;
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
