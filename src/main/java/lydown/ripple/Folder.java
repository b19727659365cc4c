package lydown.ripple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.YamlEntry;
import lydown.text.DecodedText;
import lydown.text.FileProblem;
import lydown.text.SourceFile;
import lydown.text.Span;

/** One folder of a Ripple work. What cannot be read is reported, and counts as absent. */
final class Folder {
  static final String WORK = "_work.yml";
  static final String MOVEMENT = "_movement.yml";

  private final Path path;
  private final RippleFindings findings;
  private final List<Path> entries;
  private final Map<String, YamlEntry> yaml = new LinkedHashMap<>();

  Folder(Path path, RippleFindings findings) {
    this.path = path;
    this.findings = findings;
    entries = list(path, findings);
  }

  Path path() {
    return path;
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  List<String> files() {
    return entries.stream().filter(entry -> !Files.isDirectory(entry)).map(Folder::nameOf).toList();
  }

  List<String> parts() {
    return files().stream().filter(name -> name.endsWith(".rpl")).map(Folder::partOf).toList();
  }

  static String partOf(String file) {
    return file.substring(0, file.lastIndexOf('.'));
  }

  Optional<String> figuresOf(String part) {
    return Stream.of(part + ".fig", part + ".figures").filter(files()::contains).findFirst();
  }

  /** The folders in it that hold music. */
  List<Folder> movements() {
    return entries.stream()
        .filter(entry -> Files.isDirectory(entry) && Files.isReadable(entry))
        .map(entry -> new Folder(entry, findings))
        .filter(folder -> !folder.parts().isEmpty() || folder.files().contains(MOVEMENT))
        .toList();
  }

  YamlEntry settings(String name) {
    return yaml.computeIfAbsent(
        name,
        absent ->
            files().contains(name)
                ? read(name).map(file -> YamlEntry.read(file, findings)).orElse(YamlEntry.NONE)
                : YamlEntry.NONE);
  }

  /** The comments that have a line to themselves in a YAML file. */
  List<String> commentsIn(String name) {
    return Optional.of(name).filter(files()::contains).flatMap(this::read).stream()
        .flatMap(file -> file.text().lines())
        .map(String::strip)
        .filter(line -> line.startsWith("#"))
        .map(line -> line.substring(1))
        .toList();
  }

  Optional<SourceFile> read(String name) {
    Path file = path.resolve(name).normalize();
    try {
      DecodedText content = DecodedText.read(file);
      if (!content.format().charset().name().startsWith("UTF")) {
        findings.warn(
            Span.of(file),
            "this file is not in UTF-8 and was read as Western European: check its accents");
      }
      // Word processors put these for a space.
      String text = content.text().replaceAll("[\\p{Zs}\\x{200B}\\x{FEFF}]", " ");
      return Optional.of(new SourceFile(file, text));
    } catch (IOException problem) {
      findings.error(Span.of(file), "this file cannot be read: " + FileProblem.describe(problem));
      return Optional.empty();
    }
  }

  private static List<Path> list(Path folder, RippleFindings findings) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(entry -> !nameOf(entry).startsWith(".")).sorted().toList();
    } catch (IOException problem) {
      findings.error(
          Span.of(folder), "this folder cannot be read: " + FileProblem.describe(problem));
      return List.of();
    }
  }
}
