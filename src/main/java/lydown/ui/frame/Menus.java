package lydown.ui.frame;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import lydown.ui.state.MenuSection;

/** Gathers the features' items and lays them out as a menu bar. */
final class Menus {
  private final Map<MenuSection, List<MenuItem>> sections = new EnumMap<>(MenuSection.class);

  void add(MenuSection section, MenuItem item) {
    sections.computeIfAbsent(section, empty -> new ArrayList<>()).add(item);
  }

  MenuBar bar() {
    Map<String, Menu> menus = new LinkedHashMap<>();
    sections.forEach(
        (section, items) -> {
          List<MenuItem> shown =
              menus.computeIfAbsent(section.menu(), title -> new Menu(title)).getItems();
          if (!shown.isEmpty()) {
            shown.add(new SeparatorMenuItem());
          }
          shown.addAll(items);
        });
    MenuBar bar = new MenuBar(menus.values().toArray(Menu[]::new));
    bar.setUseSystemMenuBar(true);
    return bar;
  }
}
