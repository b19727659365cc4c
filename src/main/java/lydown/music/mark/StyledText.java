package lydown.music.mark;

import java.util.List;

/** Words with italic, bold and small-capital stretches. A {@code \n} in a run breaks the line. */
public record StyledText(List<Run> runs) {
  /** A stretch of one style. */
  public record Run(String text, boolean italic, boolean bold, boolean smallCaps) {}

  public static StyledText plain(String text) {
    return new StyledText(List.of(new Run(text, false, false, false)));
  }
}
