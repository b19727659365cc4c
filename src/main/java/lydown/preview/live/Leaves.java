package lydown.preview.live;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lydown.preview.EngravedPage;
import lydown.preview.Locator;

/** The pages of a view, each with its name. */
public record Leaves(Locator locator, List<PageName> names) {
  public static final Leaves NONE = of(List.of());

  public static Leaves of(List<EngravedPage> pages) {
    return new Leaves(
        new Locator(pages),
        IntStream.range(0, pages.size()).mapToObj(page -> new PageName("", page)).toList());
  }

  public List<EngravedPage> pages() {
    return locator.pages();
  }

  public PageName nameOf(int index) {
    return names.get(index);
  }

  /** That page, or the nearest of its section; negative if the section is gone. */
  public int indexOf(PageName name) {
    return names.stream()
        .filter(other -> other.section().equals(name.section()))
        .min(Comparator.comparingInt(other -> Math.abs(other.page() - name.page())))
        .map(names::indexOf)
        .orElse(-1);
  }
}
