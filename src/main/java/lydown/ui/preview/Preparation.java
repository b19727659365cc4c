package lydown.ui.preview;

import java.util.Optional;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.preview.live.Basis;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import org.jspecify.annotations.Nullable;

/**
 * One state of the previewed book. It is compiled once, in the background, by whoever asks first.
 */
final class Preparation {
  private final long edit;
  private final Work work;
  private final Selection selection;
  private final Packages packages;
  private @Nullable Ready ready;

  /** There is no basis without a LilyPond. */
  record Ready(Setup setup, boolean broken, Optional<Basis> basis) {}

  Preparation(long edit, Work work, Selection selection, Packages packages) {
    this.edit = edit;
    this.work = work;
    this.selection = selection;
    this.packages = packages;
  }

  Work work() {
    return work;
  }

  synchronized Ready get() {
    if (ready == null) {
      Compilation compiled = work.compile(selection);
      Setup setup = packages.setUp(compiled.book(), work.root());
      Optional<Basis> basis =
          setup
              .lilyPond()
              .map(it -> new Basis(edit, compiled.book(), setup.options(), it, work.root()));
      ready = new Ready(setup, compiled.hasErrors(), basis);
    }
    return ready;
  }
}
