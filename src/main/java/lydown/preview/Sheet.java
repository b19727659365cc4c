package lydown.preview;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.engraving.Link;
import lydown.lilypond.LilyPondSource;
import lydown.lilypond.LilyPondSource.Origin;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** What the links of one page of a PDF say; a report is the address that tells of a system. */
record Sheet(Box size, List<Anchor> anchors, List<String> reports) {
  static final int NO_SYSTEM = -1;

  /**
   * Something drawn that came from the source.
   *
   * @param origin its index in the source map, which stays true when the source only moves
   * @param attached whether it only hangs on what stands there, as a slur does on its note
   * @param system its index on the page, or {@link #NO_SYSTEM}
   */
  record Anchor(Box box, int origin, boolean attached, int system) {}

  /** The lines are those of the source's text. */
  static Sheet of(PDPage page, LilyPondSource source, String[] lines) {
    PDRectangle paper = page.getCropBox();
    List<Anchor> anchors = new ArrayList<>();
    List<String> reports = new ArrayList<>();
    boolean inSystem = false;
    COSArray links = page.getCOSObject().getCOSArray(COSName.ANNOTS);
    for (int at = 0; links != null && at < links.size(); at++) {
      if (links.getObject(at) instanceof COSDictionary link
          && link.getDictionaryObject(COSName.A) instanceof COSDictionary action
          && link.getDictionaryObject(COSName.RECT) instanceof COSArray area) {
        String address = action.getString(COSName.URI, "");
        Box box = boxOf(new PDRectangle(area), paper);
        if (EngravedSystem.isAddress(address)) {
          inSystem = !inSystem;
          if (inSystem) {
            reports.add(address);
          }
        } else {
          int system = inSystem ? reports.size() - 1 : NO_SYSTEM;
          Link.parse(address)
              .flatMap(place -> anchorOf(place, box, system, source, lines))
              .ifPresent(anchors::add);
        }
      }
    }
    return new Sheet(new Box(0, 0, paper.getWidth(), paper.getHeight()), anchors, reports);
  }

  private static Optional<Anchor> anchorOf(
      Link link, Box box, int system, LilyPondSource source, String[] lines) {
    return source
        .originAt(link.line(), link.column())
        .map(at -> new Anchor(box, at, isAttached(link, source.origins().get(at), lines), system));
  }

  /** A note stands at its origin, and a chord's heads and figures within the brackets there. */
  private static boolean isAttached(Link link, Origin origin, String[] lines) {
    if (link.column() == origin.column()) {
      return false;
    }
    int[] between =
        lines[link.line() - 1].codePoints().limit(link.column()).skip(origin.column()).toArray();
    String text = new String(between, 0, between.length);
    return !text.startsWith("<") || text.contains(">");
  }

  private static Box boxOf(PDRectangle area, PDRectangle paper) {
    return new Box(
        area.getLowerLeftX() - paper.getLowerLeftX(),
        paper.getUpperRightY() - area.getUpperRightY(),
        area.getUpperRightX() - paper.getLowerLeftX(),
        paper.getUpperRightY() - area.getLowerLeftY());
  }

  /** For the cache: reading the links out of a long PDF again would take a second. */
  void write(DataOutput out) throws IOException {
    write(size, out);
    out.writeInt(anchors.size());
    for (Anchor anchor : anchors) {
      write(anchor.box(), out);
      out.writeInt(anchor.origin());
      out.writeBoolean(anchor.attached());
      out.writeShort(anchor.system());
    }
    out.writeInt(reports.size());
    for (String report : reports) {
      out.writeUTF(report);
    }
  }

  static Sheet read(DataInput in) throws IOException {
    Box size = readBox(in);
    List<Anchor> anchors = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      anchors.add(new Anchor(readBox(in), in.readInt(), in.readBoolean(), in.readShort()));
    }
    List<String> reports = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      reports.add(in.readUTF());
    }
    return new Sheet(size, anchors, reports);
  }

  private static void write(Box box, DataOutput out) throws IOException {
    for (double edge : new double[] {box.left(), box.top(), box.right(), box.bottom()}) {
      out.writeDouble(edge);
    }
  }

  private static Box readBox(DataInput in) throws IOException {
    return new Box(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }
}
