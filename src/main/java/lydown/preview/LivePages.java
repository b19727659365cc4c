package lydown.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.lilypond.WriterOptions.ContentsLine;
import lydown.music.Book;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.packages.lilypond.LilyPond;
import lydown.text.Diagnostic;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one score or part as it is edited, section by section. A section keeps its last good
 * pages until newer ones are there.
 */
public final class LivePages {
  /**
   * What can be shown now.
   *
   * @param sections the name of each page's section
   * @param next what to engrave next; empty when the pages are up to date
   * @param done the share of the sections that is up to date
   */
  public record State(
      Locator locator,
      List<String> sections,
      List<Diagnostic> diagnostics,
      Optional<Task> next,
      double done) {}

  /** One section to engrave. */
  public record Task(String section, Order order, LilyPondSource source) {}

  private record Written(Book book, WriterOptions options, LilyPondSource source) {}

  private record Result(Order order, Print print) {}

  private final RecentEngravings archive;
  private final Map<String, Written> written = new HashMap<>();
  private final Map<String, Result> results = new HashMap<>();
  private final Map<String, Print> lastGood = new HashMap<>();
  private List<ContentsLine> contents = List.of();

  public LivePages(RecentEngravings archive) {
    this.archive = archive;
  }

  public synchronized void finish(Task task, Print print) {
    archive.keep(task.order(), print);
    results.put(task.section(), new Result(task.order(), print));
  }

  /** The section with the movement named {@code urgent} is engraved first. */
  public synchronized State update(
      Book book, WriterOptions options, LilyPond lilyPond, Path root, @Nullable String urgent) {
    State state = survey(book, options, lilyPond, root, urgent);
    if (state.next().isPresent() || !book.layout().contents()) {
      return state;
    }
    contents = contentsOf(BookSections.of(book), state.sections(), state.locator());
    return survey(book, options, lilyPond, root, urgent);
  }

  private State survey(
      Book book, WriterOptions options, LilyPond lilyPond, Path root, @Nullable String urgent) {
    List<List<Movement>> sections = BookSections.of(book);
    List<EngravedPage> pages = new ArrayList<>();
    List<String> sectionOfPage = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    List<String> names = sections.stream().map(section -> section.get(0).name()).toList();
    for (int index = 0; index < sections.size(); index++) {
      String name = names.get(index);
      List<Movement> section = sections.get(index);
      LilyPondSource source =
          write(
              name,
              book.withMovements(section),
              optionsFor(options, index, sections.size(), pages.size()));
      Order order = Order.of(lilyPond, root, source.text());
      Optional<Print> current = printOf(name, order).map(print -> print.withSource(source));
      if (current.isEmpty()) {
        boolean first = section.stream().anyMatch(movement -> movement.name().equals(urgent));
        // Until the sections before it are there, its page numbers would be wrong again.
        boolean worthIt = first && (tasks.isEmpty() || !lastGood.containsKey(name));
        tasks.add(worthIt ? 0 : tasks.size(), new Task(name, order, source));
      } else {
        diagnostics.addAll(current.get().diagnostics());
        current
            .filter(print -> !print.engraving().failed())
            .ifPresent(it -> lastGood.put(name, it));
      }
      for (EngravedPage page :
          Optional.ofNullable(lastGood.get(name)).map(Print::pages).orElse(List.of())) {
        pages.add(page);
        sectionOfPage.add(name);
      }
    }
    List.of(written, results, lastGood).forEach(known -> known.keySet().retainAll(names));
    double done = 1 - tasks.size() / (double) Math.max(1, sections.size());
    return new State(
        new Locator(pages), sectionOfPage, diagnostics, tasks.stream().findFirst(), done);
  }

  private WriterOptions optionsFor(WriterOptions whole, int index, int count, int pagesBefore) {
    WriterOptions options =
        index > 0
            ? whole.continuingAt(pagesBefore + 1)
            : count > 1 ? whole.withContents(contents) : whole;
    return index < count - 1 ? options.withoutEnd() : options;
  }

  /** LilyPond sees only one section, so a movement's page is found by its first notes. */
  private static List<ContentsLine> contentsOf(
      List<List<Movement>> sections, List<String> sectionOfPage, Locator locator) {
    List<ContentsLine> lines = new ArrayList<>();
    for (List<Movement> section : sections) {
      int page = Math.max(0, sectionOfPage.indexOf(section.get(0).name()));
      for (Movement movement : section) {
        List<Span> openings =
            movement.parts().stream()
                .flatMap(Part::playedVoices)
                .flatMap(
                    voice ->
                        voice.events().stream().filter(event -> !event.length().isZero()).limit(1))
                .map(Event::span)
                .toList();
        page = locator.of(openings).stream().mapToInt(Locator.Found::page).min().orElse(page);
        if (!movement.title().isEmpty()) {
          lines.add(new ContentsLine(movement.title(), page + 1));
        }
      }
    }
    return lines;
  }

  private Optional<Print> printOf(String section, Order order) {
    Result result = results.get(section);
    if (result != null && result.order().equals(order)) {
      return Optional.of(result.print());
    }
    Optional<Print> archived = archive.find(order);
    archived.ifPresent(print -> results.put(section, new Result(order, print)));
    return archived;
  }

  private LilyPondSource write(String section, Book book, WriterOptions options) {
    Written last = written.get(section);
    if (last == null || !last.book().equals(book) || !last.options().equals(options)) {
      last = new Written(book, options, LilyPondWriter.write(book, options));
      written.put(section, last);
    }
    return last.source();
  }
}
