package lydown.preview;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/**
 * Draws only some systems of a page. It knows them by the specks of {@code preview/systems.ily}.
 */
final class SystemDrawer extends PageDrawer {
  private static final Set<String> PATH_PAINTERS =
      Set.of("f", "f*", "F", "B", "B*", "b", "b*", "S", "s");
  private static final Set<String> OTHER_PAINTERS = Set.of("Tj", "TJ", "'", "Do", "sh", "BI");
  // A speck's colour in 255ths: this red, one of these greens, and the system's index as its blue.
  private static final int RED = 7;
  private static final int BEGINS = 11;
  private static final int ENDS = 13;
  // In points.
  private static final double LARGEST_SPECK = 0.5;

  private final Set<Integer> shown;
  private boolean drawing;

  SystemDrawer(PageDrawerParameters parameters, Set<Integer> shown) throws IOException {
    super(parameters);
    this.shown = shown;
    this.drawing = shown.contains(Sheet.NO_SYSTEM);
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (PATH_PAINTERS.contains(operator.getName()) && (followSpeck() || !drawing)) {
      endPath();
    } else if (drawing || !OTHER_PAINTERS.contains(operator.getName())) {
      super.processOperator(operator, operands);
    }
  }

  private boolean followSpeck() {
    float[] colour = getGraphicsState().getNonStrokingColor().getComponents();
    // Barlines are stroked, so the speck's colour may still be the one to fill with.
    if (colour.length != 3 || level(colour[0]) != RED || !isTiny(getLinePath().getBounds2D())) {
      return false;
    }
    int green = level(colour[1]);
    if (green == BEGINS || green == ENDS) {
      drawing = shown.contains(green == BEGINS ? level(colour[2]) : Sheet.NO_SYSTEM);
    }
    return green == BEGINS || green == ENDS;
  }

  private static boolean isTiny(Rectangle2D bounds) {
    return Math.max(bounds.getWidth(), bounds.getHeight()) < LARGEST_SPECK;
  }

  private static int level(float component) {
    return Math.round(component * 255);
  }
}
