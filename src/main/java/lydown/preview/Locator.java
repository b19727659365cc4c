package lydown.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Finds places of the source on the pages, which may have been made from older states of it. */
public final class Locator {
  /** A rectangle on the page with this index. */
  public record Found(int page, Box box) {}

  private record Entry(Span span, boolean attached, Found found) {}

  private final List<EngravedPage> pages;
  private final Map<Path, Map<SourceFile, List<Entry>>> entries = new HashMap<>();

  /** It takes a while for a long work, so make it in the background. */
  public Locator(List<EngravedPage> pages) {
    this.pages = List.copyOf(pages);
    for (int page = 0; page < pages.size(); page++) {
      for (EngravedPage.Spot spot : pages.get(page).spots().toList()) {
        entries
            .computeIfAbsent(spot.span().path(), path -> new HashMap<>())
            .computeIfAbsent(spot.span().file(), state -> new ArrayList<>())
            .add(new Entry(spot.span(), spot.attached(), new Found(page, spot.box())));
      }
    }
  }

  public List<EngravedPage> pages() {
    return pages;
  }

  /** Wherever the note at the caret is drawn; nowhere if the caret's line has no music. */
  public List<Found> at(FileCaret caret) {
    return inEachState(caret)
        .flatMap(
            then ->
                then
                    .nearest(entriesIn(then.file()), Entry::span)
                    .filter(entry -> then.isOnLineOf(entry.span()))
                    .stream())
        .flatMap(entry -> startingAt(new FileCaret(entry.span().file(), entry.span().start())))
        .toList();
  }

  /** Wherever these very notes are drawn. */
  public List<Found> of(Collection<Span> notes) {
    return notes.stream()
        .flatMap(note -> inEachState(new FileCaret(note.file(), note.start())))
        .flatMap(this::startingAt)
        .toList();
  }

  private Stream<FileCaret> inEachState(FileCaret cursor) {
    return statesOf(cursor.file()).keySet().stream().map(cursor::in);
  }

  /** Without what is attached, since a slur's box would cover half a line. */
  private Stream<Found> startingAt(FileCaret place) {
    List<Entry> drawn =
        entriesIn(place.file()).filter(entry -> entry.span().start() == place.offset()).toList();
    boolean onlyAttached = drawn.stream().allMatch(Entry::attached);
    return drawn.stream().filter(entry -> onlyAttached || !entry.attached()).map(Entry::found);
  }

  private Stream<Entry> entriesIn(SourceFile state) {
    return statesOf(state).getOrDefault(state, List.of()).stream();
  }

  private Map<SourceFile, List<Entry>> statesOf(SourceFile file) {
    return entries.getOrDefault(file.path(), Map.of());
  }
}
