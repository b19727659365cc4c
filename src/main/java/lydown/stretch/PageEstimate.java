package lydown.stretch;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Bars;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.page.PageLayout;
import lydown.music.page.StaffLayout;
import lydown.music.time.Fraction;

/**
 * How much of a page music takes, from the model alone. It errs on the low side, by taking notes
 * and staves to stand as close as LilyPond ever sets them.
 */
public final class PageEstimate {
  private static final Pattern SERIES = Pattern.compile("([abc])(\\d)");
  private static final Pattern DOUBLE_LETTER = Pattern.compile("tabloid|ledger|11x17|17x11");
  // In millimetres.
  private static final double A4_WIDTH = 210;
  // In staff spaces.
  private static final double MOMENT_WIDTH = 2.4;
  private static final double BARLINE_WIDTH = 2;
  private static final double STAFF_PITCH = 9;
  private static final double BETWEEN_SYSTEMS = 3;

  private PageEstimate() {}

  public static double pages(Movement movement, PageLayout page) {
    return Arrays.stream(ofEachBar(movement, page)).sum();
  }

  public static double[] ofEachBar(Movement movement, PageLayout page) {
    Bars bars = movement.bars();
    int[] moments = new int[bars.all().size()];
    int[] staves = new int[moments.length];
    Set<Fraction> seen = new HashSet<>();
    for (Part part : movement.parts()) {
      for (Staff staff : part.staves()) {
        boolean[] shown = new boolean[moments.length];
        Arrays.fill(shown, part.layout().whenEmpty() == StaffLayout.WhenEmpty.SHOW);
        for (Note note : staff.playedVoices().flatMap(Voice::notes).toList()) {
          int bar = bars.indexAt(note.start());
          shown[bar] = true;
          moments[bar] += seen.add(note.start()) ? 1 : 0;
        }
        Arrays.setAll(staves, bar -> staves[bar] + (shown[bar] ? 1 : 0));
      }
    }
    double space = movement.layout().staffHeight() / 4;
    double shorter = shorterSide(page.paper());
    double longer = shorter * Math.sqrt(2);
    PageLayout.Margins margins = page.margins();
    double width = (page.landscape() ? longer : shorter) - margins.left() - margins.right();
    double height =
        (page.landscape() ? shorter : longer) - margins.musicTop() - margins.musicBottom();
    double[] shares = new double[moments.length];
    for (int bar = 0; bar < shares.length; bar++) {
      double ofLine = space * (BARLINE_WIDTH + MOMENT_WIDTH * Math.max(2, moments[bar])) / width;
      double system = space * (BETWEEN_SYSTEMS + STAFF_PITCH * Math.max(1, staves[bar]));
      shares[bar] = Math.max(0, Math.min(1, ofLine)) / Math.max(1, Math.floor(height / system));
    }
    return shares;
  }

  private static double shorterSide(String paper) {
    Matcher series = SERIES.matcher(paper);
    if (!series.matches()) {
      return DOUBLE_LETTER.matcher(paper).matches() ? A4_WIDTH * Math.sqrt(2) : A4_WIDTH;
    }
    double halvings = Integer.parseInt(series.group(2)) - (series.group(1).equals("a") ? 4 : 4.5);
    return A4_WIDTH / Math.pow(Math.sqrt(2), halvings);
  }
}
