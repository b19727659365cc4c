package lydown.packages.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.packages.spec.Requirement;
import lydown.packages.store.PackageStore;
import lydown.text.SourceFile;

/**
 * What some LilyPond code and all that it includes ask for. An include that is not found is taken
 * to be one of LilyPond's own files.
 *
 * @param files the code itself and all that it includes
 * @param usesInterface whether it calls anything of the package interface
 */
public record CodeScan(
    List<Requirement> requirements, List<SourceFile> files, boolean usesInterface) {
  private static final Pattern INTERFACE =
      Pattern.compile("\\\\(require|pinclude|pcondInclude|lyp-)|lyp:|\\(pload");

  /** Includes are looked for beside the including file, then along {@code searchPath}. */
  public static CodeScan of(List<SourceFile> code, List<Path> searchPath) {
    List<Requirement> requirements = new ArrayList<>();
    List<SourceFile> files = new ArrayList<>();
    boolean usesInterface = false;
    Set<Path> seen = new HashSet<>();
    code.forEach(file -> seen.add(file.path().toAbsolutePath().normalize()));
    Deque<SourceFile> unread = new ArrayDeque<>(code);
    while (!unread.isEmpty()) {
      SourceFile file = unread.remove();
      files.add(file);
      usesInterface |= INTERFACE.matcher(file.text()).find();
      for (CodeLexer.Mention mention : CodeLexer.mentionsIn(file)) {
        if (mention.isPackage()) {
          requirements.add(mention.name());
        } else {
          locate(mention.name(), searchPath).stream()
              .filter(seen::add)
              .flatMap(found -> read(found).stream())
              .forEach(unread::add);
        }
      }
    }
    return new CodeScan(requirements, files, usesInterface);
  }

  /** Of the package in that folder. */
  public static CodeScan ofPackage(Path folder) {
    return of(read(folder.resolve(PackageStore.ENTRY_FILE)).stream().toList(), List.of(folder));
  }

  /** Empty if it cannot be read, which LilyPond will say in its turn. */
  public static Optional<SourceFile> read(Path file) {
    try {
      // Not DecodedText: LilyPond files have no size limit, and LilyPond reads only UTF-8.
      String text = new String(Files.readAllBytes(file), UTF_8);
      return Optional.of(new SourceFile(file, text.replace("\r\n", "\n")));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static List<Path> locate(Requirement include, List<Path> searchPath) {
    Path beside = include.span().path().toAbsolutePath().getParent();
    return Stream.concat(Stream.ofNullable(beside), searchPath.stream())
        .map(folder -> IncludeTargets.named(include.text(), folder))
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
