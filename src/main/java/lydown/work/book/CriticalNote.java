package lydown.work.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.mark.Remark;
import lydown.music.mark.StyledText;
import lydown.music.page.Matter;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * A remark, with the place that it speaks of.
 *
 * @param movement its title
 * @param part its title; empty for global music
 * @param span that of the note
 */
public record CriticalNote(String movement, int bar, String part, StyledText text, Span span) {

  /** By time, and then in the order of the score. Music that several parts share counts once. */
  public static List<CriticalNote> in(List<Movement> movements) {
    List<CriticalNote> all = new ArrayList<>();
    for (Movement movement : movements) {
      NavigableMap<Fraction, List<CriticalNote>> byTime = new TreeMap<>();
      var unused =
          rewritten(
              movement,
              (note, time) -> {
                byTime.computeIfAbsent(time, any -> new ArrayList<>()).add(note);
                return "";
              });
      byTime.values().forEach(all::addAll);
    }
    return List.copyOf(all);
  }

  /** The book with its remarks where the setting {@code remarks} wants them. */
  static Book printed(Book book, String where) {
    return switch (where) {
      case "end" -> withTable(book);
      case "footnotes" ->
          book.withMovements(
              book.movements().stream()
                  .map(it -> rewritten(it, (note, time) -> note.place()))
                  .toList());
      default -> book;
    };
  }

  public String plainText() {
    return text.runs().stream().map(StyledText.Run::text).collect(Collectors.joining());
  }

  private String place() {
    return "Bar " + bar + (part.isEmpty() ? "" : ", " + part) + ":";
  }

  private static Book withTable(Book book) {
    List<List<StyledText>> rows = new ArrayList<>();
    rows.add(Stream.of("Movement", "Bar", "Part", "Remark").map(StyledText::plain).toList());
    for (CriticalNote note : in(book.movements())) {
      rows.add(
          List.of(
              StyledText.plain(note.movement),
              StyledText.plain(String.valueOf(note.bar)),
              StyledText.plain(note.part),
              note.text));
    }
    if (rows.size() == 1) {
      return book;
    }
    // A piece of one movement, or of one part, may have no title for it.
    List<Integer> used =
        IntStream.range(0, rows.get(0).size())
            .filter(
                column ->
                    rows.stream()
                        .skip(1)
                        .anyMatch(row -> !row.get(column).equals(StyledText.plain(""))))
            .boxed()
            .toList();
    Matter.Block table =
        new Matter.Columns(
            "Critical notes",
            rows.stream().map(row -> used.stream().map(row::get).toList()).toList());
    Matter old = book.matter();
    return book.withMatter(
        new Matter(
            old.includes(),
            old.underTitle(),
            old.intro(),
            Stream.concat(Stream.of(table), old.outro().stream()).toList()));
  }

  /** Gives each remark, where it first appears, the footnote that is made for it. */
  private static Movement rewritten(
      Movement movement, BiFunction<CriticalNote, Fraction, String> footnote) {
    Set<List<?>> seen = new HashSet<>();
    List<Part> parts = new ArrayList<>();
    for (Part part : movement.parts()) {
      Function<Voice, Voice> rewrite =
          voice -> {
            String title = voice.role() == Voice.Role.SHARED ? "" : part.title();
            BiFunction<Event, Mark, Mark> footnoted =
                (event, mark) ->
                    mark instanceof Remark it && seen.add(List.of(event.span(), event.start(), it))
                        ? new Remark(
                            it.text(),
                            footnote.apply(
                                new CriticalNote(
                                    movement.title(),
                                    movement.bars().at(event.start()).number(),
                                    title,
                                    it.text(),
                                    event.span()),
                                event.start()))
                        : mark;
            return voice.role() == Voice.Role.CUE ? voice : withMarks(voice, footnoted);
          };
      parts.add(
          part.withStaves(
              part.staves().stream()
                  .map(
                      staff ->
                          new Staff(staff.voices().stream().map(rewrite).toList(), staff.lanes()))
                  .toList()));
    }
    return movement.withParts(parts);
  }

  private static Voice withMarks(Voice voice, BiFunction<Event, Mark, Mark> change) {
    return voice.withEvents(
        voice.events().stream()
            .map(
                event ->
                    event.marks().isEmpty()
                        ? event
                        : event.withMarks(
                            event.marks().stream().map(mark -> change.apply(event, mark)).toList()))
            .toList());
  }
}
