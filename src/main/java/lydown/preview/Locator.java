package lydown.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.text.Span;

/** Finds places of the source on the pages. */
public final class Locator {
  /** A rectangle on the page with this index. */
  public record Found(int page, Box box) {}

  private record Entry(Span span, Found found) {}

  private final List<Page> pages;
  private final Map<Path, List<Entry>> byFile = new HashMap<>();

  /** It takes a while for a long work, so make it in the background. */
  public Locator(List<Page> pages) {
    this.pages = List.copyOf(pages);
    for (int index = 0; index < pages.size(); index++) {
      int page = index;
      pages
          .get(page)
          .spots()
          .forEach(
              spot ->
                  byFile
                      .computeIfAbsent(spot.span().path(), path -> new ArrayList<>())
                      .add(new Entry(spot.span(), new Found(page, spot.box()))));
    }
  }

  public List<Page> pages() {
    return pages;
  }

  /** Wherever the note at the caret is drawn; nowhere if the caret's line has no music. */
  public List<Found> at(Cursor caret) {
    List<Entry> entries = entriesOf(caret);
    if (entries.isEmpty()) {
      return List.of();
    }
    Cursor then = caret.in(entries.get(0).span().file());
    Optional<Span> nearest = then.nearest(entries.stream(), Entry::span).map(Entry::span);
    return nearest
        .filter(then::isOnLineOf)
        .map(span -> from(entries, span.start()))
        .orElse(List.of());
  }

  /** Wherever these very notes are drawn. */
  public List<Found> of(Collection<Span> notes) {
    List<Found> found = new ArrayList<>();
    for (Span note : notes) {
      Cursor start = new Cursor(note.file(), note.start());
      List<Entry> entries = entriesOf(start);
      if (!entries.isEmpty()) {
        found.addAll(from(entries, start.in(entries.get(0).span().file()).offset()));
      }
    }
    return found;
  }

  private List<Entry> entriesOf(Cursor cursor) {
    return byFile.getOrDefault(cursor.file().path(), List.of());
  }

  private static List<Found> from(List<Entry> entries, int start) {
    return entries.stream()
        .filter(entry -> entry.span().start() == start)
        .map(Entry::found)
        .toList();
  }
}
