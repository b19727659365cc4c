package lydown.preview.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lydown.engraving.Engraver;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.WriterOptions.ContentsLine;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.time.Fraction;
import lydown.preview.EngravedPage;
import lydown.preview.FileCaret;
import lydown.preview.KeptPrints;
import lydown.preview.Locator;
import lydown.preview.Order;
import lydown.preview.Print;
import lydown.stretch.BookStretch;
import lydown.stretch.PageEstimate;
import lydown.stretch.Stretches;
import lydown.text.Diagnostic;

/**
 * The pages of one score or part as it is edited. Drafts keep those in view up with the keys, and
 * the true layout replaces them section by section. Any thread may use it.
 */
public final class LivePages {
  /**
   * How the true layout stands.
   *
   * @param next what to engrave next; empty when it is up to date
   * @param done the share of the sections that is up to date
   * @param pages about how many the whole book has
   */
  public record Progress(
      List<Diagnostic> diagnostics, Optional<Task> next, double done, double pages) {}

  /** One section to engrave. */
  public record Task(String section, Order order, LilyPondSource source) {}

  /** Where the user is: the caret with its movement, and the pages in view. */
  public record Attention(FileCaret caret, String movement, List<PageName> inView) {}

  /** The pages at one moment; a later one has a higher number. */
  public record View(long number, Leaves leaves) {}

  private final KeptPrints kept;
  private final IdentityHashMap<Movement, Double> estimates = new IdentityHashMap<>();
  private Map<String, LiveSection> sections = Map.of();
  private List<ContentsLine> contents = List.of();
  private volatile boolean isNew = true;
  private View view = new View(0, Leaves.NONE);

  public LivePages(KeptPrints kept) {
    this.kept = kept;
  }

  /** Whether there has been no {@link #update} yet. It never waits. */
  public boolean isNew() {
    return isNew;
  }

  public synchronized View view() {
    List<EngravedPage> pages = new ArrayList<>();
    List<PageName> names = new ArrayList<>();
    for (LiveSection section : sections.values()) {
      for (int index = 0; index < section.pages().size(); index++) {
        pages.add(section.pages().get(index).page());
        names.add(section.nameOf(index));
      }
    }
    if (!pages.equals(view.leaves().pages()) || !names.equals(view.leaves().names())) {
      view = new View(view.number() + 1, new Leaves(new Locator(pages), List.copyOf(names)));
    }
    return view;
  }

  /** Empty when all that is in view shows this state of the book, as far as drafts can. */
  public synchronized Optional<PageDraft> nextDraft(Basis basis, Attention attention) {
    return isNew
        ? Optional.empty()
        : new DraftChoice(basis, attention).among(sections.values(), attention.inView());
  }

  public synchronized void finish(PageDraft draft, Print print) {
    draft.apply(print);
  }

  /** Waits for LilyPond; an interrupt stops it. The next {@link #update} shows the result. */
  public void engrave(Task task, Engraver engraver) throws IOException, InterruptedException {
    Print print = kept.engrave(task.order(), task.source(), engraver);
    synchronized (this) {
      Optional.ofNullable(sections.get(task.section()))
          .ifPresent(it -> it.keep(task.order(), print));
    }
  }

  /** Shows whatever has been engraved of this state of the book. */
  public synchronized Progress update(Basis basis) {
    isNew = false;
    Book book = basis.book();
    estimates.keySet().removeIf(old -> book.movements().stream().noneMatch(it -> isSame(it, old)));
    ToDoubleFunction<Movement> estimate =
        movement ->
            estimates.computeIfAbsent(movement, it -> PageEstimate.pages(it, book.layout()));
    List<BookStretch> stretches =
        Stretches.of(book, basis.options().prelude(), Order.folderOf(basis.root()), 0, estimate);
    Map<String, LiveSection> known = sections;
    sections = new LinkedHashMap<>();
    stretches.forEach(
        it -> sections.put(it.name(), known.getOrDefault(it.name(), new LiveSection(it.name()))));
    if (contents.isEmpty()) {
      contents = contentsOf(book);
    }
    Progress progress = survey(stretches, basis, estimate);
    if (progress.next().isPresent() || !stretches.get(0).needsContents()) {
      return progress;
    }
    contents = contentsOf(book);
    return survey(stretches, basis, estimate);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing their notes would take longer than estimating.
  private static boolean isSame(Movement one, Movement other) {
    return one == other;
  }

  /** In the book's order, since a section's page numbers depend on those before it. */
  private Progress survey(
      List<BookStretch> stretches, Basis basis, ToDoubleFunction<Movement> estimate) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    int pagesBefore = 0;
    for (BookStretch stretch : stretches) {
      LiveSection section = Objects.requireNonNull(sections.get(stretch.name()));
      LilyPondSource source =
          section.write(
              stretch,
              stretch.options(basis.options(), pagesBefore, contents),
              stretch.book().movements().stream().mapToDouble(estimate).sum(),
              basis.edit());
      Order order = basis.orderFor(source);
      Optional<Print> current =
          section
              .resultOf(order)
              .map(it -> it.withSource(source))
              .or(() -> kept.find(order, source));
      if (current.isEmpty()) {
        tasks.add(new Task(section.name(), order, source));
      } else {
        section.keep(order, current.get());
        diagnostics.addAll(current.get().diagnostics());
        if (!current.get().engraving().failed()) {
          section.adopt(current.get(), stretch, basis);
        }
      }
      pagesBefore += section.pages().size();
    }
    double done = 1 - tasks.size() / (double) stretches.size();
    double pages = basis.book().movements().stream().mapToDouble(estimate).sum();
    return new Progress(diagnostics, tasks.stream().findFirst(), done, pages);
  }

  /** LilyPond sees only one section, so a movement's page is found by its first system. */
  private List<ContentsLine> contentsOf(Book book) {
    List<LivePage> pages = sections.values().stream().flatMap(it -> it.pages().stream()).toList();
    List<ContentsLine> lines = new ArrayList<>();
    int page = 0;
    for (Movement movement : book.movements()) {
      MusicPlace start = new MusicPlace(movement.name(), Fraction.ZERO);
      page =
          IntStream.rangeClosed(1, pages.size())
              .filter(number -> pages.get(number - 1).holds(start))
              .findFirst()
              .orElse(page);
      if (!movement.title().isEmpty()) {
        lines.add(new ContentsLine(movement.title(), page));
      }
    }
    return lines;
  }
}
