package lydown.musicxml;

import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.PageLayout;
import lydown.music.page.PaperSize;

/** The page and the staff size. MusicXML measures in tenths of a staff space. */
record PageDefaults(PageLayout page, double staffHeight) {
  private static final int TENTHS_IN_A_STAFF = 40;

  void addTo(Element score) {
    Element defaults = score.add("defaults");
    defaults
        .add("scaling")
        .with("millimeters", Element.decimal(staffHeight))
        .with("tenths", TENTHS_IN_A_STAFF);
    PaperSize paper = PaperSize.of(page);
    Element layout =
        defaults
            .add("page-layout")
            .with("page-height", tenths(paper.height()))
            .with("page-width", tenths(paper.width()));
    PageLayout.Margins margins = page.margins();
    addMargins(layout, margins.twoSided() ? "odd" : "both", margins.left(), margins.right());
    if (margins.twoSided()) {
      addMargins(layout, "even", margins.right(), margins.left());
    }
  }

  /** How large a part's staves are in that movement, in percent of the usual. */
  long percentOf(Part part, Movement movement) {
    // Six of LilyPond's font size steps double the size.
    return Math.round(
        100
            * Math.pow(2, part.layout().staffSize() / 6.0)
            * movement.layout().staffHeight()
            / staffHeight);
  }

  private void addMargins(Element layout, String pages, double left, double right) {
    layout
        .add("page-margins")
        .set("type", pages)
        .with("left-margin", tenths(left))
        .with("right-margin", tenths(right))
        .with("top-margin", tenths(page.margins().top()))
        .with("bottom-margin", tenths(page.margins().bottom()));
  }

  private String tenths(double millimetres) {
    return Element.decimal(millimetres * TENTHS_IN_A_STAFF / staffHeight);
  }
}
