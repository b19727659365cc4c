package lydown.music.page;

/** A sheet's sides in millimetres. */
public record PaperSize(double width, double height) {
  private static final double INCH = 25.4;

  /** The sheet of that layout, turned as it is printed. An unknown name counts as A4. */
  public static PaperSize of(PageLayout layout) {
    PaperSize size =
        switch (layout.paper()) {
          case "a2" -> new PaperSize(420, 594);
          case "a3" -> new PaperSize(297, 420);
          case "a5" -> new PaperSize(148, 210);
          case "a6" -> new PaperSize(105, 148);
          case "b3" -> new PaperSize(353, 500);
          case "b4" -> new PaperSize(250, 353);
          case "b5" -> new PaperSize(176, 250);
          case "b6" -> new PaperSize(125, 176);
          case "letter" -> inches(8.5, 11);
          case "legal" -> inches(8.5, 14);
          case "tabloid" -> inches(11, 17);
          case "ledger" -> inches(17, 11);
          case "folio" -> inches(8.27, 13);
          case "executive" -> inches(7.25, 10.5);
          case "quarto" -> inches(8, 10);
          case "octavo" -> inches(6.75, 10.5);
          default -> new PaperSize(210, 297);
        };
    return layout.landscape()
        ? new PaperSize(/* width= */ size.height, /* height= */ size.width)
        : size;
  }

  private static PaperSize inches(double width, double height) {
    return new PaperSize(width * INCH, height * INCH);
  }
}
