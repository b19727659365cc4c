package lydown.ui.preview;

import java.util.Collections;
import java.util.List;
import lydown.preview.EngravedPage;
import lydown.preview.Locator;

/**
 * The pages of a view.
 *
 * @param sections for each page, a name that it shares with the others that were engraved with it
 */
record Leaves(Locator locator, List<String> sections) {
  static final Leaves NONE = of(List.of());

  /** A page by a name that holds when pages come or go in the sections before it. */
  record Name(String section, int page) {}

  static Leaves of(List<EngravedPage> pages) {
    return new Leaves(new Locator(pages), Collections.nCopies(pages.size(), ""));
  }

  List<EngravedPage> pages() {
    return locator.pages();
  }

  Name nameOf(int index) {
    String section = sections.get(index);
    return new Name(section, index - sections.indexOf(section));
  }

  /** That page, or the last of its section; negative if the section is gone. */
  int indexOf(Name name) {
    int first = sections.indexOf(name.section());
    return Math.min(first + name.page(), sections.lastIndexOf(name.section()));
  }
}
