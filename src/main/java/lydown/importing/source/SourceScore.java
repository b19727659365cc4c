package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Credits;
import lydown.music.page.Matter;

/** What a MusicXML file says. All its parts have the same number of bars, and at least one. */
public record SourceScore(Credits credits, Matter matter, List<SourcePart> parts) {
  public int barCount() {
    return parts.get(0).bars().size();
  }

  /** The bar with this index in each part. */
  public List<SourceBar> column(int index) {
    List<SourceBar> column = new ArrayList<>(parts.size());
    for (SourcePart part : parts) {
      column.add(part.bars().get(index));
    }
    return column;
  }
}
