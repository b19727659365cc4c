package lydown.importing;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import lydown.importing.book.ImportedBook;
import lydown.importing.source.Losses;
import lydown.importing.source.ScoreReader;
import lydown.importing.xml.XmlFault;
import lydown.importing.xml.XmlFile;
import lydown.printer.LydownPrinter;
import lydown.text.DecodedText;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.text.Span;
import lydown.translation.Importer;
import lydown.translation.Translation;

/** Reads MusicXML into a book, and prints that as a work in a folder beside the file. */
public final class MusicXmlImporter implements Importer {
  /** The share of the time that reading takes. */
  private static final double READING = 0.6;

  @Override
  public String format() {
    return "MusicXML";
  }

  @Override
  public List<String> endings() {
    return List.of(".musicxml", ".mxl", ".xml");
  }

  @Override
  public boolean readsFolders() {
    return false;
  }

  @Override
  public Translation read(Path given, DoubleConsumer progress) throws InterruptedException {
    Path file = given.toAbsolutePath().normalize();
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("\\.[^.]*$", "").replaceAll("^[. ]+|[. ]+$", "");
    Path folder =
        file.resolveSibling(stem.isEmpty() || stem.equals(name) ? stem + "imported" : stem);
    try {
      ImportedBook imported = book(file, done -> progress.accept(READING * done));
      progress.accept((1 + READING) / 2);
      Map<Path, String> texts = LydownPrinter.printAsNewWork(imported.book());
      texts.forEach(MusicXmlImporter::requireWithinLimit);
      return new Translation(folder, texts, Path.of(""), List.of(), imported.losses());
    } catch (XmlFault fault) {
      return failed(folder, fault.describe(name));
    } catch (ArithmeticException overflow) {
      return failed(folder, name + ": its durations divide time too finely");
    } catch (InterruptedIOException | ClosedByInterruptException cancelled) {
      throw new InterruptedException();
    } catch (IOException problem) {
      return failed(folder, name + " cannot be read: " + FileProblem.describe(problem));
    }
  }

  private static ImportedBook book(Path file, DoubleConsumer progress)
      throws IOException, InterruptedException {
    Losses losses = new Losses();
    return ImportedBook.of(
        XmlFile.read(file, progress, xml -> ScoreReader.read(xml, losses)), losses);
  }

  private static void requireWithinLimit(Path file, String text) {
    if (text.getBytes(StandardCharsets.UTF_8).length > DecodedText.MOST_BYTES) {
      throw new XmlFault(file + " would be larger than the limit of 2 MB for one file");
    }
  }

  private static Translation failed(Path folder, String message) {
    return Translation.failed(folder, Diagnostic.error(Span.NOWHERE, message));
  }
}
