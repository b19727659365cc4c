package lydown.preview;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lydown.lilypond.LilyPondSource;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** An engraved document, with its pages' sizes and links read out. Two are equal only if same. */
public final class Pdf {
  private final byte[] bytes;
  private final List<Sheet> sheets;

  private Pdf(byte[] bytes, List<Sheet> sheets) {
    this.bytes = bytes;
    this.sheets = List.copyOf(sheets);
  }

  static Pdf read(byte[] bytes, LilyPondSource source) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    String[] lines = source.text().split("\n", -1);
    try (PDDocument document = Loader.loadPDF(bytes)) {
      for (PDPage page : document.getPages()) {
        sheets.add(Sheet.of(page, source, lines));
      }
    }
    return new Pdf(bytes, sheets);
  }

  /** The document, and then what was read out of it. */
  List<byte[]> stored() throws IOException {
    ByteArrayOutputStream links = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(links);
    for (Sheet sheet : sheets) {
      sheet.write(out);
    }
    return List.of(bytes, links.toByteArray());
  }

  static Pdf restore(List<byte[]> stored) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored.get(1)));
    while (in.available() > 0) {
      sheets.add(Sheet.read(in));
    }
    return new Pdf(stored.get(0), sheets);
  }

  /** Its pages, linked by the map of a source that has the same LilyPond text. */
  List<EngravedPage> pages(LilyPondSource source) {
    return IntStream.range(0, sheets.size())
        .mapToObj(index -> new EngravedPage(this, index, source.origins()))
        .toList();
  }

  Sheet sheet(int index) {
    return sheets.get(index);
  }

  int byteCount() {
    return bytes.length;
  }

  PDDocument open() throws IOException {
    return Loader.loadPDF(bytes);
  }
}
