package lydown.printer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lydown.music.Instrument;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.MovementLayout;
import lydown.music.page.PageLayout;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Clef;
import lydown.syntax.StructureSyntax;
import lydown.work.book.ScoreOrder;
import lydown.work.book.UsualLayouts;
import lydown.work.settings.Instruments;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;
import lydown.work.settings.Titles;

/** The settings for the look of a book, a movement and a part, where it is not the usual one. */
final class LookSettings {
  private LookSettings() {}

  static SettingsText of(PageLayout own) {
    SettingsText lines = new SettingsText();
    Changes<PageLayout> page = new Changes<>(lines, UsualLayouts.page(), own);
    page.add("layout/paper", each -> each.paper() + (each.landscape() ? " landscape" : ""));
    page.add("layout/staff_size", each -> length(each.staffHeight()));
    page.add("layout/vertical_align", each -> word(each.vertical()));
    page.add("style", each -> each.houseStyle() ? "house" : "plain");
    page.add("cover", each -> shown(each.cover()));
    page.add("contents", each -> shown(each.contents()));
    page.add("document/page_break", each -> word(each.start()).replace('_', ' '));
    if (own.margins().twoSided()) {
      page.add("layout/margin_inner", each -> length(each.margins().left()));
      page.add("layout/margin_outer", each -> length(each.margins().right()));
    } else {
      lines.add("layout/left_margin", length(own.margins().left()));
      lines.add("layout/right_margin", length(own.margins().right()));
    }
    PageLayout.Margins usual = page.usual.margins();
    PageLayout.Margins margins = own.margins();
    page.add("layout/margin_top", each -> length(each.margins().top()));
    page.add("layout/margin_bottom", each -> length(each.margins().bottom()));
    lines.addChanged(
        "layout/margin_top_content",
        LookSettings::length,
        margins.top() + usual.musicTop() - usual.top(),
        margins.musicTop());
    lines.addChanged(
        "layout/margin_bottom_content",
        LookSettings::length,
        margins.bottom() + usual.musicBottom() - usual.bottom(),
        margins.musicBottom());
    return lines;
  }

  static SettingsText of(Movement movement, PageLayout page) {
    SettingsText lines = new SettingsText();
    Changes<MovementLayout> look =
        new Changes<>(
            lines, UsualLayouts.movement().withStaffHeight(page.staffHeight()), movement.layout());
    look.add("movement_source", MovementLayout::source);
    look.add("page_break", each -> word(each.pageBreak()).replace('_', ' '));
    look.add("bar_numbers", each -> shown(each.barNumbers()));
    look.add(
        "end_barline",
        each -> each.endBarline() == null ? "none" : StructureSyntax.written(each.endBarline()));
    look.add("variability", each -> each.variability() ? "on" : "off");
    look.add("layout/indent", each -> each.indent() == null ? "" : length(each.indent()));
    look.add("layout/staff_size", each -> length(each.staffHeight()));
    look.add("layout/system_count", each -> Integer.toString(each.systemCount()));
    look.add("layout/horizontal_align", each -> word(each.horizontal()));
    look.add("layout/vspace_after", each -> number(each.spaceAfter()));
    order(movement.parts(), lines);
    return lines;
  }

  static SettingsText of(Part part, PageLayout page) {
    SettingsText lines = new SettingsText();
    lines.addChanged("title", String::valueOf, Titles.ofPart(part.name()), part.title());
    lines.addChanged(
        "midi_instrument", Instrument::sound, Instruments.of(part.name()), part.instrument());
    Changes<StaffLayout> look =
        new Changes<>(lines, UsualLayouts.staff(part.name()), part.layout());
    look.add("instrument_names", each -> names(each.name()));
    lines.addChanged(
        "instrument_name_style",
        caps -> caps ? "smallcaps" : "normal",
        page.houseStyle(),
        part.layout().smallCaps());
    look.add("empty_staves", each -> emptyStaves(each.whenEmpty()));
    if (part.layout().whenEmpty() != StaffLayout.WhenEmpty.SHOW && part.instrument().isContinuo()) {
      lines.add("remove_empty", "true");
    }
    look.add("notation_size", each -> Integer.toString(each.notationSize()));
    look.add("staff_size", each -> Integer.toString(each.staffSize()));
    look.add("note_head_style", StaffLayout::noteHeads);
    Clef incipit = part.layout().incipitClef();
    if (incipit != null) {
      lines.add("original_clef", incipit.name());
      lines.add("layout/original_clefs", "show");
    }
    return lines;
  }

  private record Changes<T>(SettingsText lines, T usual, T own) {
    void add(String key, Function<T, String> value) {
      lines.addChanged(key, value, usual, own);
    }
  }

  private static void order(List<Part> parts, SettingsText lines) {
    List<String> names = parts.stream().map(Part::name).toList();
    List<List<String>> groups = groups(parts, part -> part.layout().bracket());
    if (!groups.equals(groups(parts, part -> UsualLayouts.staff(part.name()).bracket()))) {
      // Only an order with a bracket in it turns the usual ones off.
      boolean none = groups.size() == parts.size();
      lines.addList(
          "score/order",
          groups.stream()
              .map(group -> none || group.size() > 1 ? group.toString() : group.get(0))
              .toList());
    } else if (!new ScoreOrder(new Settings(List.of(), Scope.WORK), UnaryOperator.identity())
        .sorted(names)
        .equals(names)) {
      lines.add("score/order", String.join(", ", names));
    }
  }

  /** The names of the neighbours under each bracket, and of each other part alone. */
  private static List<List<String>> groups(List<Part> parts, Function<Part, String> bracketOf) {
    List<List<String>> groups = new ArrayList<>();
    String open = "";
    for (Part part : parts) {
      String bracket = bracketOf.apply(part);
      if (bracket.isEmpty() || !bracket.equals(open)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(part.name());
      open = bracket;
    }
    return groups;
  }

  private static String names(StaffLayout.Name name) {
    return switch (name) {
      case HIDDEN -> "hide";
      case MARGIN -> "show";
      case INLINE_LEFT -> "inline";
      case INLINE_CENTRE -> "inline-center-align";
      case INLINE_RIGHT -> "inline-right-align";
    };
  }

  private static String emptyStaves(StaffLayout.WhenEmpty rule) {
    return switch (rule) {
      case SHOW -> "show";
      case HIDE -> "hide";
      case HIDE_AFTER_FIRST_SYSTEM -> "hide except first";
    };
  }

  private static String shown(boolean shown) {
    return shown ? "show" : "hide";
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String length(double millimetres) {
    return number(millimetres) + "mm";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
