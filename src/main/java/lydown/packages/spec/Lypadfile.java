package lydown.packages.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.text.AtomicFile;
import lydown.text.DecodedText;
import lydown.text.SourceFile;

/** A project's list of packages: one reference a line, and comments after {@code #}. */
public record Lypadfile(Path file) {
  private static final String NAME = "Lypadfile";
  private static final Pattern ENTRY = Pattern.compile("^\\h*([^#\\s].*?)\\h*(?:\\h#.*)?$");

  /** The one in this folder or the nearest above it. */
  public static Optional<Lypadfile> find(Path folder) {
    return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .map(above -> above.resolve(NAME))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Lypadfile::new);
  }

  /** The one that applies in this folder, or else one that is yet to be written there. */
  public static Lypadfile findOrNew(Path folder) {
    return find(folder).orElse(new Lypadfile(folder.toAbsolutePath().resolve(NAME)));
  }

  public List<Requirement> requirements() throws PackageException {
    return entriesOf(read().text());
  }

  /** Adds a line, or puts it in place of the one for the same package. */
  public void add(String written, Path writtenIn) throws PackageException {
    PackageReference reference = PackageReference.parse(written, writtenIn);
    Path folder = Objects.requireNonNull(file.getParent());
    String line =
        PackageReference.parse(written, folder).equals(reference)
            ? written.strip()
            : reference.toString();
    DecodedText stored = read();
    String text = stored.text();
    String changed = text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + line + "\n";
    for (Requirement entry : entriesOf(text)) {
      if (entry.names(reference.name())) {
        changed =
            text.substring(0, entry.span().start()) + line + text.substring(entry.span().end());
      }
    }
    try {
      AtomicFile.write(file, stored.format().encode(changed));
    } catch (IOException problem) {
      throw new PackageException(file + " could not be written", problem);
    }
  }

  private List<Requirement> entriesOf(String text) {
    SourceFile source = new SourceFile(file, text);
    List<Requirement> entries = new ArrayList<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      String content = source.line(line);
      Matcher entry = ENTRY.matcher(content.substring(0, Math.min(content.length(), 2048)));
      if (entry.matches()) {
        int start = source.lineStart(line);
        entries.add(
            new Requirement(
                entry.group(1), source.span(start + entry.start(1), start + entry.end(1))));
      }
    }
    return entries;
  }

  private DecodedText read() throws PackageException {
    try {
      return Files.exists(file) ? DecodedText.read(file) : DecodedText.decode(new byte[0]);
    } catch (IOException problem) {
      throw new PackageException(file + " could not be read", problem);
    }
  }
}
