package lydown.printer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.music.Book;
import lydown.text.Diagnostic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class PrinterPropertyTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```lydown\n(.*?)```");

  @Property(tries = 150, seed = "1685", shrinking = ShrinkingMode.OFF)
  void anyScoreIsReadBackAsItWas(@ForAll long seed) throws IOException {
    assertSameAfterPrinting(RandomScore.of(seed));
  }

  @Test
  void everyExampleOfTheManualIsReadBackAsItWas() throws IOException {
    List<String> examples = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(Files::isRegularFile).sorted().toList()) {
        EXAMPLE
            .matcher(Files.readString(page))
            .results()
            .forEach(example -> examples.add(example.group(1)));
      }
    }
    assertThat(examples).hasSizeGreaterThan(30);
    assertAll(
        examples.stream().map(example -> () -> assertSameAfterPrinting(Printed.score(example))));
  }

  private static void assertSameAfterPrinting(Book book) throws IOException {
    Printed printed = Printed.of(book);
    List<String> faults =
        Stream.concat(
                printed.read().diagnostics().stream()
                    .filter(each -> Diagnostic.anyError(List.of(each)))
                    .map(String::valueOf),
                ScoreFacts.differences(book, printed.read().book()).stream())
            .limit(6)
            .toList();
    assertThat(faults)
        .withFailMessage(() -> String.join("\n", faults) + "\n" + printed.allText())
        .isEmpty();
  }
}
