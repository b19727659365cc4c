package lydown.text;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** JGit's diff, for any two lists. */
public final class Difference {
  private Difference() {}

  /** Two elements are the same if their keys are equal. */
  public static <T> List<Edit> between(List<T> before, List<T> after, Function<T, ?> key) {
    return new HistogramDiff().diff(new ByEquality(), keys(before, key), keys(after, key));
  }

  private static <T> Keys keys(List<T> elements, Function<T, ?> key) {
    return new Keys(elements.stream().map(key).toList());
  }

  private static final class Keys extends Sequence {
    private final List<?> all;

    Keys(List<?> all) {
      this.all = all;
    }

    @Override
    public int size() {
      return all.size();
    }
  }

  private static final class ByEquality extends SequenceComparator<Keys> {
    @Override
    public boolean equals(Keys one, int here, Keys other, int there) {
      return one.all.get(here).equals(other.all.get(there));
    }

    @Override
    public int hash(Keys keys, int index) {
      return keys.all.get(index).hashCode();
    }
  }
}
