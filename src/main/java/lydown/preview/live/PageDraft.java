package lydown.preview.live;

import lydown.engraving.Engraver;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.WriterOptions;
import lydown.preview.EngravedSystem;
import lydown.preview.Print;
import lydown.text.Resource;

/** A little music to engrave now, to stand in for the true layout until that is there. */
public abstract sealed class PageDraft permits Patch, Sketch {
  private static final String DEFINITIONS = Resource.text("preview/drafts.ily");

  final Basis basis;
  final LiveSection section;

  PageDraft(Basis basis, LiveSection section) {
    this.basis = basis;
    this.section = section;
  }

  /** Waits for LilyPond; an interrupt stops it. */
  public Print engrave(Engraver engraver) throws InterruptedException {
    LilyPondSource source = EngravedSystem.reportedIn(source());
    return basis.orderFor(source).engrave(engraver, source);
  }

  /** The name of the section whose pages it is for. */
  public String section() {
    return section.name();
  }

  abstract LilyPondSource source();

  /** Puts the result on the pages, unless those that it was meant for are gone. */
  abstract void apply(Print print);

  /** The book's own options, after which comes this setting for its scores' layout. */
  WriterOptions optionsWith(String layout) {
    WriterOptions own = basis.options();
    String more = "\n" + DEFINITIONS + "\\layout { \\context { \\Score " + layout + " } }";
    return own.withPrelude(own.prelude() + more, own.builtInHouseStyle());
  }

  /** LilyPond spaces notes by the length that is most common in the whole movement. */
  static String spacedAs(EngravedSystem system) {
    return "\\override SpacingSpanner.common-shortest-duration = #(ly:make-moment %s) "
        .formatted(system.shortest());
  }

  /** For the end of the text, where it overrules the user's own settings. */
  static String paper(String breaking, boolean dropsFirst, boolean dropsLast, String more) {
    return "\\paper { page-breaking = #(lydown:draft-pages %s %d %d)\n"
            .formatted(breaking, dropsFirst ? 1 : 0, dropsLast ? 1 : 0)
        + "page-count = ##f page-post-process = ##f "
        + more
        + " }\n";
  }
}
