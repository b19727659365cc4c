package lydown.printer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.MovementLayout;
import lydown.music.page.PageLayout;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Clef;
import lydown.syntax.StructureSyntax;
import lydown.work.book.ScoreOrder;
import lydown.work.book.UsualLayouts;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;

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
    page.add("page_turns", each -> each.aids().plannedTurns() ? "on" : "off");
    page.add("rest_bar_numbers", each -> shown(each.aids().restNumbers()));
    page.add("short_names", each -> word(each.aids().shortNames()));
    page.add("system_separators", each -> word(each.aids().separators()));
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

  static SettingsText of(Movement movement, List<TypedPart> parts, PageLayout page) {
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
    order(parts, lines);
    return lines;
  }

  static SettingsText of(TypedPart typed, PageLayout page) {
    SettingsText lines = typed.settings();
    Part part = typed.music();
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

  private static void order(List<TypedPart> typed, SettingsText lines) {
    Map<String, String> instruments = new LinkedHashMap<>();
    typed.forEach(part -> instruments.put(part.music().name(), part.instrumentName()));
    ScoreOrder usual =
        new ScoreOrder(
            new Settings(List.of(), Scope.WORK), name -> instruments.getOrDefault(name, name));
    List<Part> parts = typed.stream().map(TypedPart::music).toList();
    List<List<Part>> groups = runs(parts, part -> part.layout().bracket());
    if (!sizes(groups).equals(sizes(runs(parts, part -> usual.bracketOf(part.name()))))) {
      // Only an order with a bracket in it turns the usual ones off.
      boolean none = groups.size() == parts.size();
      lines.addList(
          "score/order",
          groups.stream()
              .map(group -> none || group.size() > 1 ? "[" + staves(group) + "]" : staves(group))
              .toList());
    } else if (!staves(parts).equals(String.join(", ", usual.sorted(instruments.keySet())))) {
      lines.add("score/order", staves(parts));
    }
  }

  private static String staves(List<Part> parts) {
    return runs(parts, part -> part.layout().sharedStaff()).stream()
        .map(staff -> staff.stream().map(Part::name).collect(Collectors.joining("+")))
        .collect(Collectors.joining(", "));
  }

  private static List<Integer> sizes(List<List<Part>> runs) {
    return runs.stream().map(List::size).toList();
  }

  /** The neighbours that have the same word, and each part that has none alone. */
  private static List<List<Part>> runs(List<Part> parts, Function<Part, String> wordOf) {
    List<List<Part>> runs = new ArrayList<>();
    String open = "";
    for (Part part : parts) {
      String word = wordOf.apply(part);
      if (word.isEmpty() || !word.equals(open)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(part);
      open = word;
    }
    return runs;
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
