package lydown.preview.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.page.Matter;
import lydown.packages.lilypond.LilyPond;
import lydown.preview.Order;
import lydown.stretch.Stretches;

/**
 * One state of the previewed book, with all that it takes to engrave it.
 *
 * @param edit counts up with each new state
 * @param root the work's folder or its only file
 */
public record Basis(long edit, Book book, WriterOptions options, LilyPond lilyPond, Path root) {

  Order orderFor(LilyPondSource source) {
    return Order.of(lilyPond, root, source.text(), options.prelude());
  }

  /** Negative if the book has no music of that name. */
  int indexOf(String movement) {
    List<Movement> all = book.movements();
    return IntStream.range(0, all.size())
        .filter(at -> all.get(at).name().equals(movement) && !all.get(at).parts().isEmpty())
        .findFirst()
        .orElse(-1);
  }

  Optional<Movement> movement(String name) {
    int index = indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(book.movements().get(index));
  }

  /** All that shapes a movement's systems beside its music. */
  List<?> frameOf(Movement movement) {
    Book alone = Stretches.later(book, indexOf(movement.name()), indexOf(movement.name()) + 1);
    return List.of(
        book.layout(),
        options.prelude(),
        book.environment().definitions(),
        Stream.concat(alone.matter().includes().stream(), movement.matter().includes().stream())
            .map(Matter.Code::text)
            .toList(),
        movement.layout(),
        movement.parts().stream().map(part -> List.of(part.title(), part.layout())).toList());
  }
}
