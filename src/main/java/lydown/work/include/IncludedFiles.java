package lydown.work.include;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.code.UserCode;
import lydown.music.page.Matter;
import lydown.text.DecodedText;
import lydown.text.Diagnostic;
import lydown.text.FileProblem;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.work.settings.Declaration;

/** The files that settings name, read when the work is loaded. */
public final class IncludedFiles {
  /** Reads a file as the user has it now. */
  @FunctionalInterface
  public interface Reader {
    String read(Path file) throws IOException;
  }

  public static final List<String> KEYS =
      List.of("include", "document/include", "lyrics_markup_file");

  private static final int DEEPEST = 16;
  private static final int MOST_CHARACTERS = 4 * DecodedText.MOST_BYTES;
  private static final Pattern NESTED =
      Pattern.compile("(?m)^[ \\t]*+\\\\include\\s++\"([^\"\\n]++)\"");

  private final Map<Span, List<Span>> pieces = new LinkedHashMap<>();
  private final Map<Span, Diagnostic> problems = new LinkedHashMap<>();
  private final Reader reader;
  private int characters;

  public IncludedFiles(List<Declaration> declarations, Reader reader) {
    this.reader = reader;
    declarations.stream()
        .filter(declaration -> KEYS.contains(declaration.key()) && !declaration.isReset())
        .forEach(this::load);
  }

  /** What is wrong with the file that this declaration names. */
  public Optional<Diagnostic> problem(Declaration declaration) {
    return Optional.ofNullable(problems.get(declaration.source().valueSpan()));
  }

  /** The text of the named files, with templates filled in. */
  public List<Matter.Code> code(
      List<Declaration> declarations, Template.Values values, Consumer<Diagnostic> warnings) {
    return declarations.stream()
        .flatMap(
            declaration ->
                pieces.getOrDefault(declaration.source().valueSpan(), List.of()).stream())
        .map(
            piece ->
                new Matter.Code(
                    new UserCode(
                        isTemplate(piece.path())
                            ? Template.fill(piece, values, warnings)
                            : piece.text()),
                    piece))
        .toList();
  }

  /** Each file that was read, templates as they are written. */
  List<SourceFile> all() {
    return pieces.values().stream().flatMap(List::stream).map(Span::file).distinct().toList();
  }

  private void load(Declaration declaration) {
    Span place = declaration.source().valueSpan();
    String name = declaration.value().replaceAll("^[\"“](.*)[\"”]$", "$1");
    try {
      List<Span> found = new ArrayList<>();
      inline(place.path().resolveSibling(name).normalize(), 0, found);
      pieces.put(place, found);
    } catch (IOException unreadable) {
      problems.put(
          place,
          Diagnostic.warning(
              place, "'" + name + "' is left out: " + FileProblem.describe(unreadable)));
    } catch (InvalidPathException notAName) {
      problems.put(place, Diagnostic.warning(place, "this is not the name of a file"));
    }
  }

  /** The files that it includes in turn are taken in too, so that the written file needs none. */
  private void inline(Path path, int depth, List<Span> found) throws IOException {
    SourceFile file = new SourceFile(path, reader.read(path));
    characters += file.text().length() + 100;
    if (depth > DEEPEST) {
      throw new IOException(
          "its includes form a circle, or are over the limit of " + DEEPEST + " levels");
    } else if (characters > MOST_CHARACTERS) {
      throw new IOException("the included files are over the limit of 8 MB in all");
    }
    int done = 0;
    Matcher nested = NESTED.matcher(file.text());
    while (!isTemplate(path) && nested.find()) {
      Path inner = path.resolveSibling(nested.group(1)).normalize();
      if (Files.isRegularFile(inner)) {
        found.add(file.span(done, nested.start()));
        inline(inner, depth + 1, found);
        done = nested.end();
      }
    }
    found.add(file.span(done, file.text().length()));
  }

  private static boolean isTemplate(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".ely");
  }
}
