package lydown.work.book;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.music.page.Justification;
import lydown.music.page.MovementLayout;
import lydown.music.page.PageBreak;
import lydown.music.page.PageLayout;
import lydown.music.page.ReadingAids;
import lydown.music.page.StaffLayout;
import lydown.music.page.StaffLayout.Name;
import lydown.music.page.StaffLayout.WhenEmpty;
import lydown.music.sign.Clef;
import lydown.syntax.StructureSyntax;
import lydown.work.settings.Declaration;
import lydown.work.settings.Instruments;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Settings;
import lydown.work.settings.Titles;

/** Reads the look of a book, a movement and a staff from their settings. */
final class Layouts {
  private static final double SCORE_STAFF = 4.8;
  private static final double PART_STAFF = 7;

  private Layouts() {}

  static PageLayout page(Settings settings, boolean score) {
    PlainValues.Paper paper = settings.get("layout/paper", PlainValues::paper).orElseThrow();
    Optional<Declaration> left = settings.findAny("layout/margin_inner", "layout/left_margin");
    Optional<Declaration> right = settings.findAny("layout/margin_outer", "layout/right_margin");
    boolean oneSided =
        Stream.concat(left.stream(), right.stream())
            .anyMatch(margin -> margin.key().endsWith("_margin"));
    double top = length(settings, "layout/margin_top");
    double bottom = length(settings, "layout/margin_bottom");
    PageLayout.Margins margins =
        new PageLayout.Margins(
            !oneSided,
            length(settings, left.map(Declaration::key).orElse("layout/margin_inner")),
            length(settings, right.map(Declaration::key).orElse("layout/margin_outer")),
            top,
            bottom,
            musicMargin(settings, "layout/margin_top_content", top),
            musicMargin(settings, "layout/margin_bottom_content", bottom));
    Optional<Declaration> cover = settings.findAny("cover", "set/title_page");
    return new PageLayout(
        paper.size(),
        paper.landscape(),
        margins,
        staffHeight(settings, score),
        constant(Justification.class, settings.text("layout/vertical_align")),
        settings.is("style", "house"),
        cover
            .filter(line -> PlainValues.flag(line.value()).orElse(line.value().equals("show")))
            .isPresent(),
        settings.is("contents", "show"),
        constant(PageBreak.class, settings.text("document/page_break")),
        new ReadingAids(
            settings.get("page_turns", PlainValues::flag).orElse(true),
            settings.is("rest_bar_numbers", "show"),
            constant(ReadingAids.Showing.class, settings.text("short_names")),
            constant(ReadingAids.Showing.class, settings.text("system_separators"))));
  }

  static MovementLayout movement(Settings settings, boolean score, String endBarline) {
    return new MovementLayout(
        settings.text("movement_source"),
        constant(PageBreak.class, settings.text("page_break")),
        settings.get("layout/indent", PlainValues::length).orElse(null),
        staffHeight(settings, score),
        settings.get("layout/system_count", PlainValues::count).orElse(0),
        horizontal(settings),
        settings.get("layout/vspace_after", PlainValues::number).orElse(0.0),
        settings.is("bar_numbers", "show"),
        StructureSyntax.barline(endBarline).orElse(null),
        settings.get("variability", PlainValues::flag).orElse(false));
  }

  /** A player's own staff in a part is never hidden, and needs no name when it is the only one. */
  static StaffLayout staff(Settings settings, String part, ScoreOrder order, Seat seat) {
    boolean recitative = isRecitative(settings, "instrument_names");
    Name name =
        switch (recitative || seat == Seat.ALONE_IN_PART
            ? "hide"
            : settings.text("instrument_names")) {
          case "hide" -> Name.HIDDEN;
          case "inline" -> Name.INLINE_LEFT;
          case "inline-right-align" -> Name.INLINE_RIGHT;
          case "inline-center-align" -> Name.INLINE_CENTRE;
          default -> Name.MARGIN;
        };
    boolean player = seat == Seat.ALONE_IN_PART || seat == Seat.OWN_IN_PART;
    return new StaffLayout(
        seat.isInScore() ? order.bracketOf(part) : "",
        seat.isInScore() ? order.staffOf(part) : "",
        name,
        settings
            .find("short_title")
            .map(Declaration::value)
            .orElseGet(
                () ->
                    Instruments.abbreviation(
                        part,
                        settings
                            .find("title")
                            .map(Declaration::value)
                            .orElse(Titles.ofPart(part)))),
        settings
            .find("instrument_name_style")
            .map(style -> style.value().equals("smallcaps"))
            .orElse(settings.is("style", "house")),
        player ? WhenEmpty.SHOW : whenEmpty(settings, part),
        settings.get("notation_size", PlainValues::size).orElse(0),
        settings.get("staff_size", PlainValues::size).orElse(0),
        settings.is("note_head_style", "default") ? "" : settings.text("note_head_style"),
        seat.isInScore() && settings.is("layout/original_clefs", "show")
            ? settings.get("original_clef", Clef::named).orElse(null)
            : null);
  }

  private static WhenEmpty whenEmpty(Settings settings, String part) {
    String rule = isRecitative(settings, "empty_staves") ? "hide" : settings.text("empty_staves");
    Optional<Boolean> removable = settings.get("remove_empty", PlainValues::flag);
    if (!removable.orElse(
        !rule.equals("show") && !Instruments.of(Instruments.nameOf(part, settings)).isContinuo())) {
      return WhenEmpty.SHOW;
    } else if (rule.equals("hide except first")) {
      return WhenEmpty.HIDE_AFTER_FIRST_SYSTEM;
    }
    return PlainValues.names(rule.replace("hide except ", "")).contains(part)
        ? WhenEmpty.SHOW
        : WhenEmpty.HIDE;
  }

  /**
   * Whether {@code mode: recitative} holds and is more specific than the setting that it implies.
   */
  private static boolean isRecitative(Settings settings, String implied) {
    return settings.is("mode", "recitative")
        && settings.find(implied).map(Declaration::specificity).orElse(-1)
            < settings.find("mode").map(Declaration::specificity).orElse(0);
  }

  private static Justification horizontal(Settings settings) {
    String strongest =
        settings
            .findAny("layout/horizontal_align", "layout/ragged_right", "layout/ragged_last")
            .map(Declaration::key)
            .orElse("");
    if (!strongest.startsWith("layout/ragged")) {
      return constant(Justification.class, settings.text("layout/horizontal_align"));
    } else if (settings.get("layout/ragged_right", PlainValues::flag).orElse(false)) {
      return Justification.RAGGED;
    }
    return settings.get("layout/ragged_last", PlainValues::flag).orElse(false)
        ? Justification.RAGGED_LAST
        : Justification.JUSTIFY;
  }

  /** Unless it is set itself, the music keeps its distance from a margin that was moved. */
  private static double musicMargin(Settings settings, String key, double margin) {
    return settings.find(key).isPresent()
        ? length(settings, key)
        : margin + length(settings, key) - 10;
  }

  private static double staffHeight(Settings settings, boolean score) {
    return settings
        .get("layout/staff_size", PlainValues::staffHeight)
        .orElse(score ? SCORE_STAFF : PART_STAFF);
  }

  private static double length(Settings settings, String key) {
    return settings.get(key, PlainValues::length).orElseThrow();
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String words) {
    return Enum.valueOf(type, words.toUpperCase(Locale.ROOT).replace(' ', '_'));
  }
}
