package lydown.work.include;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.Environment;
import lydown.syntax.Commands;
import lydown.text.SourceFile;
import lydown.work.settings.Declaration;
import org.jspecify.annotations.Nullable;

/** The names of our commands that a work's own code defines, and that so stay the work's. */
public final class DefinedNames {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "%\\{(?s:.*?)%\\}|%.*|(?<![-\\w.\\\\\"])(\"?)([A-Za-z]++)\\1\\s*+="
              + "|\\((?:define[-\\w*!]*+\\s++\\(?|ly:parser-define!\\s++')([A-Za-z]++)(?![^\\s)])"
              + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

  private record Question(Path root, List<String> requires, List<SourceFile> included) {}

  private final PackageCode packages;
  private @Nullable Question asked;
  private Set<String> answer = Set.of();

  public DefinedNames(PackageCode packages) {
    this.packages = packages;
  }

  /** Packages are read again only if the disk may have changed, or the work asks for others. */
  public Set<String> in(
      Path root, List<Declaration> declarations, IncludedFiles files, boolean diskIsKnown) {
    List<Environment.Reference> requires =
        declarations.stream()
            .filter(line -> line.key().equals("require"))
            .map(line -> new Environment.Reference(line.value(), line.source().valueSpan()))
            .toList();
    List<SourceFile> included = files.all();
    Question question =
        new Question(root, requires.stream().map(Environment.Reference::text).toList(), included);
    if (requires.isEmpty() && included.isEmpty()) {
      return Set.of();
    } else if (!diskIsKnown || !question.equals(asked)) {
      asked = question;
      answer =
          Stream.concat(included.stream(), packages.of(root, requires, included).stream())
              .distinct()
              .flatMap(file -> DEFINITION.matcher(file.text()).results())
              .map(found -> Objects.toString(found.group(2), Objects.toString(found.group(3), "")))
              .filter(name -> Commands.named(name).filter(Commands.Entry::yields).isPresent())
              .collect(Collectors.toUnmodifiableSet());
    }
    return answer;
  }
}
