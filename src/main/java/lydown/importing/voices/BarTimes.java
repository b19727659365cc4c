package lydown.importing.voices;

import java.util.List;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourcePart;
import lydown.music.time.Fraction;

/**
 * Where the file's bars lie in one movement. They may be halves of the movement's own bars.
 *
 * @param first the index in the file of the movement's first bar
 * @param starts one more than there are bars
 */
public record BarTimes(int first, List<Fraction> starts) {
  public int count() {
    return starts.size() - 1;
  }

  public Fraction start(int bar) {
    return starts.get(bar);
  }

  public Fraction length(int bar) {
    return start(bar + 1).minus(start(bar));
  }

  public Fraction end() {
    return start(count());
  }

  public List<SourceBar> of(SourcePart part) {
    return part.bars().subList(first, first + count());
  }
}
