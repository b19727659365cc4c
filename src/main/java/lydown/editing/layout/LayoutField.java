package lydown.editing.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lydown.work.settings.KnownSetting;
import lydown.work.settings.PlainValues;
import lydown.work.settings.SettingsTable;

/** What the Layout panel offers, in its order. Further keys are other ways to say the same. */
public enum LayoutField {
  STAFF_SIZE(Section.MUSIC, "Staff size", "layout/staff_size"),
  INDENT(Section.MUSIC, "First-line indent", "layout/indent"),
  SYSTEM_COUNT(Section.MUSIC, "Number of systems", "layout/system_count"),
  LINE_ALIGNMENT(
      Section.MUSIC,
      "Line alignment",
      "layout/horizontal_align",
      "layout/ragged_right",
      "layout/ragged_last"),
  INSTRUMENT_NAMES(Section.MUSIC, "Instrument names", "instrument_names"),
  EMPTY_STAVES(Section.MUSIC, "Empty staves", "empty_staves"),
  BAR_NUMBERS(Section.MUSIC, "Bar numbers", "bar_numbers"),
  CUES(Section.MUSIC, "Automatic cues", "cues"),
  PAGE_BREAK(Section.MUSIC, "Page break", "page_break"),
  NOTE_HEADS(Section.MUSIC, "Note heads", "note_head_style"),
  PAPER_SIZE(Section.PAGES, "Paper size", "layout/paper"),
  ORIENTATION(Section.PAGES, "Orientation", "layout/paper"),
  INNER_MARGIN(Section.PAGES, "Inner or left margin", "layout/margin_inner", "layout/left_margin"),
  OUTER_MARGIN(
      Section.PAGES, "Outer or right margin", "layout/margin_outer", "layout/right_margin"),
  TOP_MARGIN(Section.PAGES, "Top margin", "layout/margin_top"),
  BOTTOM_MARGIN(Section.PAGES, "Bottom margin", "layout/margin_bottom"),
  MUSIC_TOP(Section.PAGES, "Top edge to music", "layout/margin_top_content"),
  MUSIC_BOTTOM(Section.PAGES, "Bottom edge to music", "layout/margin_bottom_content"),
  PAGE_ALIGNMENT(Section.PAGES, "Page alignment", "layout/vertical_align"),
  PAGE_TURNS(Section.PAGES, "Planned page turns", "page_turns"),
  REST_BAR_NUMBERS(Section.PAGES, "Bar numbers at long rests", "rest_bar_numbers"),
  SHORT_NAMES(Section.PAGES, "Short names", "short_names"),
  SHORT_TITLE(Section.PAGES, "This part's short name", "short_title"),
  SEPARATORS(Section.PAGES, "System separators", "system_separators"),
  STYLE(Section.PAGES, "Style", "style"),
  COVER(Section.PAGES, "Cover", "cover", "set/title_page"),
  CONTENTS(Section.PAGES, "Table of contents", "contents"),
  BOOKLET(Section.PAGES, "Export as a booklet", "booklet"),
  COPIES(Section.PAGES, "Copies in the set", "copies"),
  TITLE(Section.CREDITS, "Title", "work/title"),
  SUBTITLE(Section.CREDITS, "Subtitle", "work/subtitle"),
  COMPOSER(Section.CREDITS, "Composer", "work/composer"),
  LYRICIST(Section.CREDITS, "Lyricist", "work/lyricist"),
  TRANSLATOR(Section.CREDITS, "Translator", "work/translator"),
  ARRANGER(Section.CREDITS, "Arranger", "work/arranger");

  /** How far a field can be narrowed down. */
  public enum Section {
    /** To a movement, and to the score or to parts. */
    MUSIC,
    /** To the score or to parts: a book has one kind of page. */
    PAGES,
    /** Not at all. */
    CREDITS
  }

  private static final List<String> PAPERS =
      List.of("A3", "A4", "A5", "B4", "B5", "letter", "legal", "tabloid");

  private final Section section;
  private final String label;
  private final String keys;

  LayoutField(Section section, String label, String... keys) {
    this.section = section;
    this.label = label;
    this.keys = String.join(" ", keys);
  }

  public Section section() {
    return section;
  }

  public String label() {
    return label;
  }

  /** It makes no sense for several parts at once. */
  public boolean needsOnePart() {
    return this == SHORT_TITLE;
  }

  public String help() {
    return setting().help();
  }

  /** Empty for a field that is typed in. */
  public List<String> choices() {
    return switch (this) {
      case PAPER_SIZE -> PAPERS;
      case ORIENTATION -> List.of("portrait", "landscape");
      case STAFF_SIZE -> List.of();
      default -> setting().values();
    };
  }

  List<String> keys() {
    return List.of(keys.split(" "));
  }

  KnownSetting setting() {
    return SettingsTable.named(keys().get(0)).orElseThrow();
  }

  /** The field's value, given that of one of its keys. */
  String read(String key, String value) {
    boolean on = PlainValues.flag(value).orElse(false);
    Optional<PlainValues.Paper> paper = PlainValues.paper(value);
    if (this == PAPER_SIZE) {
      String size = paper.map(PlainValues.Paper::size).orElse(value);
      return size.length() == 2 ? size.toUpperCase(Locale.ROOT) : size;
    } else if (this == ORIENTATION) {
      return paper.filter(PlainValues.Paper::landscape).isPresent() ? "landscape" : "portrait";
    }
    return switch (key) {
      case "layout/ragged_right" -> on ? "ragged" : "justify";
      case "layout/ragged_last" -> on ? "ragged_last" : "justify";
      case "set/title_page" -> on ? "show" : "hide";
      default -> value;
    };
  }

  /** What to write for a value of the field, where {@code present} is the setting's so far. */
  String write(String value, String present) {
    return switch (this) {
      case PAPER_SIZE -> value + " " + ORIENTATION.read("", present);
      case ORIENTATION -> PAPER_SIZE.read("", present) + " " + value;
      default -> value;
    };
  }
}
