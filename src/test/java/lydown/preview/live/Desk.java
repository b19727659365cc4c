package lydown.preview.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lydown.cache.EngravingCache;
import lydown.engraving.Engraver;
import lydown.host.UserFolders;
import lydown.packages.Packages;
import lydown.packages.load.Setup;
import lydown.preview.EngravedPage;
import lydown.preview.FileCaret;
import lydown.preview.KeptPrints;
import lydown.preview.Locator;
import lydown.preview.PagePainter;
import lydown.text.SourceFile;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;

/** One previewed book without a window: a test edits it, and says when LilyPond may work. */
public final class Desk {
  private final Path file;
  private final Engraver engraver;
  private final Packages packages;
  private final WorkLoader loader = new WorkLoader();
  private final Selection selection;
  private final LivePages pages;
  private Basis basis;
  private FileCaret caret;
  private long edits;

  /** Its cache is in the folder of the file. */
  public Desk(Path file, Selection selection, Engraver engraver) {
    UserFolders folders = UserFolders.under(file.resolveSibling("home"));
    this.file = file;
    this.engraver = engraver;
    this.selection = selection;
    this.packages = new Packages(folders);
    this.pages = new LivePages(new KeptPrints(new EngravingCache(folders)));
  }

  /** The caret stands at the sign ‸, or else at the start. */
  public Desk type(String marked) {
    String text = marked.replace("‸", "");
    caret = new FileCaret(new SourceFile(file, text), Math.max(0, marked.indexOf('‸')));
    return open(loader.load(file, Map.of(file, text)));
  }

  Desk open(Work work) {
    Compilation compiled = work.compile(selection);
    if (compiled.hasErrors()) {
      throw new IllegalArgumentException(compiled.diagnostics().toString());
    }
    Setup setup = packages.setUp(compiled.book(), file);
    basis =
        new Basis(++edits, compiled.book(), setup.options(), setup.lilyPond().orElseThrow(), file);
    return this;
  }

  /** Gives the sections that had to be engraved. */
  public List<String> layOut() throws IOException, InterruptedException {
    List<String> engraved = new ArrayList<>();
    for (var next = lookUp(); next.isPresent(); next = lookUp()) {
      pages.engrave(next.get(), engraver);
      engraved.add(next.get().section());
    }
    return engraved;
  }

  Optional<LivePages.Task> lookUp() {
    return pages.update(basis).next();
  }

  /** Drafts with these pages in view, and gives the kinds of draft that it took. */
  List<Class<?>> draft(int... inView) throws InterruptedException {
    List<Class<?>> kinds = new ArrayList<>();
    while (true) {
      List<PageName> names = IntStream.of(inView).mapToObj(leaves()::nameOf).toList();
      Optional<PageDraft> draft = pages.nextDraft(basis, new LivePages.Attention(caret, "", names));
      if (draft.isEmpty()) {
        return kinds;
      }
      pages.finish(draft.get(), draft.get().engrave(engraver));
      kinds.add(draft.get().getClass());
    }
  }

  public Leaves leaves() {
    return pages.view().leaves();
  }

  List<Locator.Found> atCaret() {
    return leaves().locator().at(caret);
  }

  /** The pixels that are ink on one page, and have no ink near them on the other. */
  static int difference(EngravedPage one, EngravedPage other) throws IOException {
    PagePainter painter = new PagePainter();
    PagePainter.Picture first = painter.paint(one, one.size(), 2);
    PagePainter.Picture second = painter.paint(other, other.size(), 2);
    return onlyIn(first, second) + onlyIn(second, first);
  }

  private static int onlyIn(PagePainter.Picture one, PagePainter.Picture other) {
    int[] pixels = one.pixels().array();
    int[] others = other.pixels().array();
    int width = one.width();
    return (int)
        IntStream.range(width, pixels.length - width)
            .filter(at -> (pixels[at] & 0xff) < 100)
            .filter(
                at ->
                    IntStream.of(0, -1, 1, -width, width)
                        .allMatch(step -> (others[at + step] & 0xff) > 200))
            .count();
  }
}
