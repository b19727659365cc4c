package lydown.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lydown.engraving.Engraving;
import lydown.engraving.Link;
import lydown.engraving.Message;
import lydown.lilypond.LilyPondSource;
import lydown.text.Diagnostic.Severity;
import lydown.text.SourceFile;
import lydown.text.Span;

/** An engraving as bytes: its files, and then LilyPond's warnings. */
final class EntryFormat {
  /** It is part of every key, so an entry in another format is never found. */
  static final String VERSION = "lydown engraving 1";

  private EntryFormat() {}

  static byte[] write(Engraving engraving) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(engraving.files().size());
    for (byte[] file : engraving.files()) {
      writeBlock(file, out);
    }
    out.writeInt(engraving.messages().size());
    for (Message warning : engraving.messages()) {
      writeBlock(warning.text().getBytes(UTF_8), out);
      Link place = Objects.requireNonNullElse(warning.place(), new Link(0, 0));
      out.writeInt(place.line());
      out.writeInt(place.column());
      Span elsewhere = warning.elsewhere();
      writeBlock(elsewhere.path().toString().getBytes(UTF_8), out);
      writeBlock(elsewhere.file().text().getBytes(UTF_8), out);
      out.writeInt(elsewhere.start());
      out.writeInt(elsewhere.end());
    }
    return bytes.toByteArray();
  }

  static Engraving read(byte[] bytes, LilyPondSource source) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    List<byte[]> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(readBlock(in));
    }
    List<Message> warnings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String text = readText(in);
      Link place = new Link(in.readInt(), in.readInt());
      SourceFile file = new SourceFile(Path.of(readText(in)), readText(in));
      Span elsewhere = new Span(file, in.readInt(), in.readInt());
      warnings.add(
          new Message(Severity.WARNING, text, place.line() == 0 ? null : place, elsewhere));
    }
    return new Engraving(List.copyOf(files), List.copyOf(warnings), source);
  }

  private static void writeBlock(byte[] block, DataOutputStream out) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  private static byte[] readBlock(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(readBlock(in), UTF_8);
  }
}
