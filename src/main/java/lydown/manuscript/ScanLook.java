package lydown.manuscript;

import java.util.HashMap;
import java.util.Map;
import lydown.preview.Box;

/**
 * How a source's pages are shown.
 *
 * @param turn clockwise, in degrees, for all pages
 * @param pageTurns what single pages are turned by besides
 * @param contrast from 0, as scanned, to 100
 * @param crop in fractions of the upright page
 */
public record ScanLook(int turn, Map<Integer, Integer> pageTurns, int contrast, Box crop) {
  public static final Box WHOLE_PAGE = new Box(0, 0, 1, 1);
  public static final ScanLook PLAIN = new ScanLook(0, Map.of(), 0, WHOLE_PAGE);

  public int turnOf(int page) {
    return (turn + pageTurns.getOrDefault(page, 0)) % 360;
  }

  public ScanLook withTurn(int degrees) {
    return new ScanLook(Math.floorMod(degrees, 360), pageTurns, contrast, crop);
  }

  public ScanLook withPageTurn(int page, int degrees) {
    Map<Integer, Integer> turns = new HashMap<>(pageTurns);
    turns.put(page, Math.floorMod(degrees, 360));
    turns.remove(page, 0);
    return new ScanLook(turn, Map.copyOf(turns), contrast, crop);
  }

  public ScanLook withContrast(int percent) {
    return new ScanLook(turn, pageTurns, percent, crop);
  }

  public ScanLook withCrop(Box area) {
    return new ScanLook(turn, pageTurns, contrast, area);
  }
}
