package lydown.engraving;

import java.util.Locale;

/** What LilyPond can draw into. */
public enum DrawingFormat {
  PDF,
  PNG,
  SVG;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
