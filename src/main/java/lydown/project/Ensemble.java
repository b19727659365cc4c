package lydown.project;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The templates for a new work: usual sets of parts, and how they stand in the score. */
public enum Ensemble {
  CHOIR("Choir", "soprano, alto, tenore, basso"),
  HYMN("Hymn", "[soprano+alto, tenore+basso], organo"),
  CHOIR_AND_ORGAN("Choir and organ", "[soprano, alto, tenore, basso], organo"),
  CHOIR_AND_PIANO("Choir and piano", "[soprano, alto, tenore, basso], piano"),
  CHOIR_AND_CONTINUO("Choir and continuo", "soprano, alto, tenore, basso, continuo"),
  CANTATA("Cantata", "oboe, violino1, violino2, viola, soprano, alto, tenore, basso, continuo"),
  SONG("Song with piano", "voice, piano"),
  LEAD_SHEET("Lead sheet", "voice"),
  KEYBOARD("Keyboard", "cembalo"),
  TRIO_SONATA("Trio sonata", "violino1, violino2, continuo"),
  STRING_QUARTET("String quartet", "violino1, violino2, viola, violoncello"),
  WIND_BAND(
      "Wind band",
      """
      [piccolo, flute1+flute2, oboe, bassoon, clarinet1, clarinet2+clarinet3, bass-clarinet],
      [alto-sax1+alto-sax2, tenor-sax, baritone-sax],
      [trumpet1, trumpet2+trumpet3, horn1+horn2, trombone1+trombone2, euphonium, tuba],
      [timpani, drums]"""),
  ORCHESTRA(
      "Orchestra",
      """
      [flute1+flute2, oboe1+oboe2, clarinet1+clarinet2, bassoon1+bassoon2],
      [horn1+horn2, trumpet1+trumpet2, trombone1+trombone2], timpani,
      [violin1, violin2, viola, cello, double-bass]""");

  private static final List<String> VOICES = List.of("soprano", "alto", "tenore", "basso");

  private final String title;
  private final String order;

  Ensemble(String title, String order) {
    this.title = title;
    this.order = order;
  }

  public String title() {
    return title;
  }

  public List<String> parts() {
    return Seating.parse(order).parts();
  }

  /** What {@code work.ld} gets, for a work with these parts. */
  String settings(Collection<String> parts) {
    String score = order.contains("[") ? Seating.parse(order).fittedTo(parts).setting("  ") : "";
    String size = Starters.setting("    ", "staff_size", scoreStaffSize());
    score += size.isEmpty() ? "" : "  - layout:\n" + size;
    // One size for score and parts is the one that the Layout panel shows first.
    boolean asLargeAsParts = this == HYMN || this == SONG || this == LEAD_SHEET;
    return (sharesWords(parts)
            ? "- lyrics_source: soprano // for singers with no words of their own\n"
            : "")
        + (this == LEAD_SHEET ? "- instrument_names: hide\n" : "")
        + (asLargeAsParts ? "- layout:\n  - staff_size: 7mm\n" : "")
        + (score.isEmpty() ? "" : "- score:\n" + score);
  }

  /** What ends the settings of a movement. */
  String afterword() {
    return this == HYMN
        ? "\n=verses\n// Verses typed here stand as text below the music. Leave a line empty between them.\n"
        : "";
  }

  /** The first text of a part, which holds the rests unless it is made from other parts. */
  String part(String name, Collection<String> parts, String rests) {
    String voices = VOICES.stream().filter(parts::contains).collect(Collectors.joining(", "));
    String reduction = Starters.setting("", "reduction", voices);
    String usual = Starters.part(name, rests);
    if (!voices.isEmpty() && this == HYMN && name.equals("organo")) {
      return "// The organ's staves are made from the voices.\n"
          + reduction
          + "// Delete the next line to have the organ in the choir's score too.\n"
          + "- render_modes: part\n";
    } else if (!voices.isEmpty() && this == CHOIR_AND_PIANO && name.equals("piano")) {
      return "// The piano's staves are made from the voices. For an accompaniment of its own,\n"
          + "// delete the next line and type each hand after r: and l:\n"
          + reduction;
    } else if (!voices.isEmpty() && this == CHOIR_AND_ORGAN && name.equals("organo")) {
      return "// To double the voices instead, replace the rests with this line:\n// "
          + reduction
          + usual;
    }
    return hint(name, parts) + usual;
  }

  private String hint(String name, Collection<String> parts) {
    String words =
        "// > Words go in lines like this one, with hy-phens\n// >(2) and so does a sec-ond verse\n";
    if (name.equals("soprano") && sharesWords(parts)) {
      return "// Type the notes over the rests, such as 4g'abc 2d, and under them the words for all:\n"
          + words;
    } else if (name.equals("voice") && this == SONG) {
      return "// Type the notes over the rests, such as 4g'abc 2d, and under them the words:\n"
          + words;
    } else if (name.equals("voice") && this == LEAD_SHEET) {
      return "// Type the notes over the rests, each chord after its note: 2c'\"C\" 4de\"Am7\"\n"
          + words;
    }
    return "";
  }

  private boolean sharesWords(Collection<String> parts) {
    return (this == HYMN || this == CHOIR_AND_ORGAN || this == CHOIR_AND_PIANO)
        && parts.contains("soprano");
  }

  private String scoreStaffSize() {
    return switch (this) {
      case CHOIR_AND_ORGAN, CHOIR_AND_PIANO -> "5.5mm";

      case WIND_BAND -> "4.2mm";
      default -> "";
    };
  }
}
