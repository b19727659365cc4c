package lydown.export;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lydown.work.book.Selection;

/** Names one export's files {@code NAME[-EDITION][-MOVEMENT][-WHAT]}, each one differently. */
final class FileNames {
  private static final int LONGEST_PIECE = 60;

  private final Path folder;
  private final String name;
  private final WorkNames known;
  private final Set<String> taken = new HashSet<>();

  FileNames(Path folder, String name, WorkNames known) {
    this.known = known;
    this.folder = folder;
    this.name = name;
  }

  Path next(Selection selection, String what, ExportFormat format) {
    String stem =
        name
            + Stream.of(selection.edition(), movements(selection.movements()), what)
                .filter(piece -> !piece.isEmpty())
                .map(piece -> "-" + safe(piece))
                .collect(joining());
    String file = stem + "." + format.extension();
    // Most desktops' disks take Viola and viola for one name.
    for (int copy = 2; !taken.add(file.toLowerCase(Locale.ROOT)); copy++) {
      file = stem + "-" + copy + "." + format.extension();
    }
    return folder.resolve(file);
  }

  private String movements(List<String> chosen) {
    List<String> names = chosen.stream().map(known::called).toList();
    String joined = String.join("+", names);
    return joined.length() <= LONGEST_PIECE
        ? joined
        : names.stream()
            .map(name -> name.replaceFirst("^(\\d+[a-z]?)-.*", "$1"))
            .collect(joining("+"));
  }

  /** Names in the source may hold anything, but must not lead out of the folder. */
  private static String safe(String piece) {
    String plain = piece.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_");
    return plain.codePointCount(0, plain.length()) <= LONGEST_PIECE
        ? plain
        : plain.substring(0, plain.offsetByCodePoints(0, LONGEST_PIECE));
  }
}
