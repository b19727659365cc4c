package lydown.packages.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that an include may mean, by the rules of {@code lyp:find} in the interface. */
final class IncludeTargets {
  private static final List<String> EXTENSIONS = List.of(".ly", ".ily", ".scm");
  private static final Pattern WILDCARD = Pattern.compile("[*?]");

  private IncludeTargets() {}

  /** One file, the code in a folder, or the code that wildcards match. */
  static List<Path> named(String name, Path folder) {
    boolean wild = WILDCARD.matcher(name).find();
    try {
      Optional<Path> one =
          Stream.concat(Stream.of(""), EXTENSIONS.stream())
              .filter(extension -> !wild)
              .map(extension -> folder.resolve(name + extension))
              .filter(Files::isRegularFile)
              .findFirst();
      if (one.isPresent()) {
        return List.of(one.get().toRealPath());
      }
      String pattern = wild ? name : name + "/*";
      int plain = pattern.lastIndexOf('/', WILDCARD.split(pattern, -1)[0].length()) + 1;
      List<String> steps = List.of(pattern.substring(plain).split("/", -1));
      List<Path> files = new ArrayList<>();
      for (Path file : expand(folder.resolve(pattern.substring(0, plain)), steps).toList()) {
        if (Files.isRegularFile(file) && EXTENSIONS.stream().anyMatch(file.toString()::endsWith)) {
          files.add(file.toRealPath());
        }
      }
      return files;
    } catch (IOException | InvalidPathException unusable) {
      return List.of();
    }
  }

  private static Stream<Path> expand(Path from, List<String> steps) {
    if (steps.isEmpty()) {
      return Stream.of(from);
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    if (step.equals("**")) {
      return Stream.concat(
          expand(from, rest.isEmpty() ? List.of("*") : rest),
          entries(from, "*")
              .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
              .flatMap(entry -> expand(entry, steps)));
    }
    return WILDCARD.matcher(step).find()
        ? entries(from, step).flatMap(entry -> expand(entry, rest))
        : expand(from.resolve(step), rest);
  }

  private static Stream<Path> entries(Path folder, String pattern) {
    String form = Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> !name.startsWith(".") && name.matches(form))
        .sorted()
        .map(folder::resolve);
  }
}
