package lydown.cli.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.cli.console.Console;
import lydown.cli.console.Failure;
import lydown.editing.BarFinder;
import lydown.export.BarExtract;
import lydown.export.ExportException;
import lydown.export.WorkNames;
import lydown.music.Bar;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.cut.BarRange;
import lydown.music.time.Fraction;
import lydown.text.DecodedText;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.Work;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;

/** The lines of a file from {@code start} to {@code lastLine}, which a word in the shell means. */
record SourceLines(Span start, int lastLine) {
  /** The word is a file's name or an {@link Address}. */
  static SourceLines find(String word, Work work, String edition, Console here)
      throws Failure, ExportException, IOException {
    for (String ending : word.contains(":") ? List.<String>of() : List.of("", ".ld")) {
      Path file = here.resolve(word + ending);
      if (!Files.exists(file) && (word + ending).equals("work.ld")) {
        file = work.root().resolve("work.ld");
      }
      if (Files.isRegularFile(file)) {
        return toEnd(new SourceFile(file, DecodedText.read(file).text()).span(0, 0));
      }
    }
    Address address = Address.parse(word, work);
    String movement = new WorkNames(work).inWork(address.oneMovement(work));
    PartOutline part =
        work.movements().stream()
            .filter(outline -> outline.name().equals(movement))
            .flatMap(outline -> outline.parts().stream())
            .filter(outline -> address.part().isEmpty() || outline.name().equals(address.part()))
            .findFirst()
            .orElseThrow(() -> Failure.wrongCall("there is no music for '" + word + "' here"));
    if (address.bars().isEmpty()) {
      return ofPart(part, work);
    }
    BarRange range = address.bars().get();
    Selection selection =
        Selection.proof(List.of(part.name())).inMovements(List.of(movement)).inEdition(edition);
    for (Movement music : work.compile(selection).book().movements()) {
      List<Bar> bars = BarExtract.among(range, music.bars());
      Span start =
          music
              .part(part.name())
              .flatMap(played -> BarFinder.at(played, bars.get(0).start()))
              .orElseThrow(() -> Failure.wrongCall("the part ends before bar " + range.first()));
      return new SourceLines(start, lastLineBefore(bars.get(bars.size() - 1).end(), music, start));
    }
    throw Failure.wrongCall("there is no music for '" + word + "' here");
  }

  void print(PrintWriter out) {
    for (int line = start.line(); line <= lastLine; line++) {
      out.printf("%4d  %s%n", line, start.file().line(line));
    }
  }

  /** In a file with several parts, up to where the next one starts. */
  private static SourceLines ofPart(PartOutline part, Work work) {
    Span start = part.span();
    return work.movements().stream()
        .flatMap(movement -> movement.parts().stream())
        .map(PartOutline::span)
        .filter(other -> other.path().equals(start.path()) && other.line() > start.line())
        .map(Span::line)
        .min(Integer::compare)
        .map(next -> new SourceLines(start, next - 1))
        .orElseGet(() -> toEnd(start));
  }

  private static SourceLines toEnd(Span start) {
    SourceFile file = start.file();
    return new SourceLines(start, file.lineOf(Math.max(0, file.text().length() - 1)));
  }

  private static int lastLineBefore(Fraction end, Movement music, Span start) {
    return music.parts().stream()
        .flatMap(part -> part.playedVoices())
        .flatMap(voice -> voice.events().stream())
        .filter(event -> !(event instanceof Directive) && event.start().isBefore(end))
        .map(event -> event.span())
        .filter(span -> span.path().equals(start.path()))
        .mapToInt(Span::line)
        .reduce(start.line(), Math::max);
  }
}
