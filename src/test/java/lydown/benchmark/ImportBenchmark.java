package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lydown.host.UserFolders;
import lydown.importing.book.ImportedBook;
import lydown.importing.source.Losses;
import lydown.importing.source.ScoreReader;
import lydown.importing.source.SourceScore;
import lydown.importing.xml.XmlFile;
import lydown.music.Book;
import lydown.printer.LydownPrinter;

/**
 * Times {@code lydown import}, the JVM's start included: on a quartet against LilyPond's
 * musicxml2ly, and on ten quartets in one file against one. A file's path may be given in place of
 * the generated quartet.
 */
public final class ImportBenchmark {
  private static final int MOVEMENTS = 4;

  private ImportBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(UserFolders.current().cache().resolve("import"));
    Path one = GeneratedQuartet.write(scratch.resolve("one.musicxml"), MOVEMENTS);
    Path ten = GeneratedQuartet.write(scratch.resolve("ten.musicxml"), 10 * MOVEMENTS);
    Path file = arguments.length > 0 ? Path.of(arguments[0]).toAbsolutePath() : one;
    List<String> peer = List.of("musicxml2ly", "-o", "peer.ly", file.toString());
    boolean met = CompileBenchmark.race("import", importing(file), peer, scratch, 0.35);
    met &=
        CompileBenchmark.race("import-tenfold-time", importing(ten), importing(one), scratch, 10);
    megabytes(one);
    met &=
        CompileBenchmark.report("import-tenfold-memory", megabytes(ten), megabytes(one), "MB", 10);
    System.exit(met ? 0 : 1);
  }

  private static List<String> importing(Path file) {
    return List.of(
        System.getProperty("lydown.launcher"),
        "import",
        file.toString(),
        "--force",
        "-o",
        file.getFileName() + "-work");
  }

  /** The heap in use while what the file says, its book and the lydown texts are all held. */
  private static double megabytes(Path file) throws IOException, InterruptedException {
    Losses losses = new Losses();
    SourceScore score = XmlFile.read(file, done -> {}, xml -> ScoreReader.read(xml, losses));
    Book book = ImportedBook.of(score, losses).book();
    return CompileBenchmark.megabytesHolding(List.of(score, book, LydownPrinter.print(book)));
  }
}
