package lydown.preview;

import java.util.List;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;

/**
 * The shape of the edited bars' paper, whose lines fill the view's width.
 *
 * @param width in points
 * @param oneLine the music stays on one line, even if it has to run beyond that width
 */
public record Strip(int width, boolean oneLine) {
  /** Pixels for each point, below which the notes are hard to read. */
  public static final double LEAST_SCALE = 0.65;

  private static final double MOST_SCALE = 1.5;
  // In points.
  private static final int USUAL_WIDTH = 560;
  private static final int WIDEST_PAPER = 2400;
  private static final int MARGINS = 34;
  private static final int OPENING_SIGNS = 110;
  private static final int MOMENT_WIDTH = 16;
  private static final int AROUND_STAVES = 50;
  private static final int STAFF_HEIGHT = 62;
  private static final int LANE_HEIGHT = 18;
  // So that dragging the window's edge does not engrave at every pixel.
  private static final int STEP = 20;

  static Strip of(
      double viewWidth, double viewHeight, int staves, int lanes, long moments, boolean oneLine) {
    double height = AROUND_STAVES + STAFF_HEIGHT * staves + LANE_HEIGHT * lanes;
    double scale = Math.min(Math.min(viewHeight / height, viewWidth / USUAL_WIDTH), MOST_SCALE);
    double filling = viewWidth > 0 ? viewWidth / Math.max(scale, LEAST_SCALE) : USUAL_WIDTH;
    double needed = MARGINS + OPENING_SIGNS + MOMENT_WIDTH * moments;
    int width =
        (int) Math.min(Math.max(Math.max(filling, needed), USUAL_WIDTH / 2.0), WIDEST_PAPER);
    return new Strip(width / STEP * STEP, oneLine);
  }

  /** The paper is wider than the lines, so that a line that is too full is not cut off. */
  public LilyPondSource write(Book book, WriterOptions bare) {
    String breaks =
        "\n\\layout { \\context { \\Score \\override NonMusicalPaperColumn.line-break-permission = ##f } }";
    WriterOptions options =
        oneLine ? bare.withPrelude(bare.prelude() + breaks, bare.builtInHouseStyle()) : bare;
    return LilyPondWriter.write(book, options)
        .followedBy(
            "\\paper { paper-width = %d\\pt line-width = %d\\pt right-margin = %d\\pt check-consistency = ##f ragged-right = ##f }\n"
                .formatted(2 * width, width - MARGINS, width));
  }

  public List<EngravedPage> pagesOf(Print print) {
    return print.pages().stream().map(page -> page.trimmed(width)).toList();
  }
}
