package lydown.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lydown.preview.EngravedPage.Spot;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Finds places of the source on the pages, which may have been made from older states of it. */
public final class Locator {
  /** A rectangle on the page with this index. */
  public record Found(int page, Box box) {}

  private record OnPage(int page, List<Spot> spots) {}

  private final List<EngravedPage> pages;
  private final Map<Path, Map<SourceFile, List<OnPage>>> byFile = new HashMap<>();

  /** It takes a while for pages that no locator has had yet, so make it in the background. */
  public Locator(List<EngravedPage> pages) {
    this.pages = List.copyOf(pages);
    for (int page = 0; page < pages.size(); page++) {
      for (var spots : pages.get(page).spotsByFile().entrySet()) {
        byFile
            .computeIfAbsent(spots.getKey().path(), path -> new LinkedHashMap<>())
            .computeIfAbsent(spots.getKey(), state -> new ArrayList<>())
            .add(new OnPage(page, spots.getValue()));
      }
    }
  }

  public List<EngravedPage> pages() {
    return pages;
  }

  /** Wherever the note at the caret is drawn; nowhere if the caret's line has no music. */
  public List<Found> at(FileCaret caret) {
    Stream<Span> nearestOfEachState =
        inEachState(caret)
            .flatMap(
                then ->
                    then
                        .nearest(spotsIn(then.file()).map(Spot::span), span -> span)
                        .filter(then::isOnLineOf)
                        .stream());
    return caret.nearest(nearestOfEachState, span -> moved(span, caret.file())).stream()
        .flatMap(note -> of(List.of(note)).stream())
        .toList();
  }

  /** Wherever these very notes are drawn. */
  public List<Found> of(Collection<Span> notes) {
    return notes.stream()
        .flatMap(note -> inEachState(new FileCaret(note.file(), note.start())))
        .flatMap(this::startingAt)
        .toList();
  }

  private static Span moved(Span span, SourceFile state) {
    int start = new FileCaret(span.file(), span.start()).in(state).offset();
    return state.span(start, start);
  }

  private Stream<FileCaret> inEachState(FileCaret cursor) {
    return statesOf(cursor.file()).keySet().stream().map(cursor::in);
  }

  /** Without what is attached, since a slur's box would cover half a line. */
  private Stream<Found> startingAt(FileCaret place) {
    List<Found> notes = new ArrayList<>();
    List<Found> attached = new ArrayList<>();
    for (OnPage drawn : statesOf(place.file()).getOrDefault(place.file(), List.of())) {
      for (Spot spot : drawn.spots()) {
        if (spot.span().start() == place.offset()) {
          (spot.attached() ? attached : notes).add(new Found(drawn.page(), spot.box()));
        }
      }
    }
    return (notes.isEmpty() ? attached : notes).stream();
  }

  private Stream<Spot> spotsIn(SourceFile state) {
    return statesOf(state).getOrDefault(state, List.of()).stream()
        .flatMap(it -> it.spots().stream());
  }

  private Map<SourceFile, List<OnPage>> statesOf(SourceFile file) {
    return byFile.getOrDefault(file.path(), Map.of());
  }
}
