package lydown.engraving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.packages.load.LocalCatalogue;
import lydown.text.Diagnostic.Severity;
import lydown.text.SourceFile;
import lydown.text.Span;

/** Reads the messages out of what LilyPond prints. */
final class Log {
  private static final Pattern MESSAGE =
      Pattern.compile(
          "(?:(?<file>.+?):(?<line>\\d{1,9}):(?:(?<column>\\d{1,9}):)? )?"
              + "(?<kind>warning|error|fatal error|programming error|page turn): (?<text>.*)");
  // These repeat what other messages say, or are about LilyPond's own insides.
  private static final Pattern NOISE =
      Pattern.compile(
          "failed files:.*|that Scheme code has failed|skipping assignment|ignoring unsupported formats.*|no \\\\version statement found.*|compilation failed and .*");
  private static final Pattern PROPERTY =
      Pattern.compile("(?:type.check for|property) [`']([\\w-]+)'");
  private static final Pattern VALUE = Pattern.compile("value [`':] ?(.+?)(?:' must|'?$)");
  private static final Pattern NO_GLYPH =
      Pattern.compile("no glyph for character .*?U\\+(\\p{XDigit}{4,6})");
  private static final Pattern NO_POSTSCRIPT =
      Pattern.compile("(embedded-ps|embedding EPS) only supported.*");
  private static final String SCHEME_ERROR = "Guile signaled an error";
  private static final int QUOTED_LINES = 2;
  private static final int MOST_MESSAGES = 200;
  private static final int TAB_WIDTH = 8;

  private final List<String> lines;
  private final EngravingJob job;
  private final SourceFile score;

  private Log(List<String> lines, EngravingJob job) {
    this.lines = lines;
    this.job = job;
    this.score = new SourceFile(Path.of(Scratch.SCORE), job.source().text());
  }

  static List<Message> messages(List<String> lines, EngravingJob job) {
    return new Log(lines, job).read();
  }

  private List<Message> read() {
    List<Message> messages = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Matcher found = MESSAGE.matcher(lines.get(at));
      if (!found.matches()) {
        continue;
      }
      String kind = found.group("kind");
      String text = found.group("text").strip();
      if (kind.equals("page turn")) {
        messages.add(placed(Severity.WARNING, text, found));
        continue;
      } else if (found.group("column") != null) {
        at += QUOTED_LINES;
      }
      if (text.startsWith(SCHEME_ERROR)) {
        text = "error in Scheme code" + causeAfter(at);
      }
      if (NO_POSTSCRIPT.matcher(text).matches()) {
        messages.add(Message.POSTSCRIPT_LEFT_OUT);
      } else if (!kind.equals("programming error") && !NOISE.matcher(text).matches()) {
        Severity severity = kind.equals("warning") ? Severity.WARNING : Severity.ERROR;
        if (messages.size() < MOST_MESSAGES || severity == Severity.ERROR) {
          messages.add(placed(severity, "LilyPond: " + text, found));
        }
      }
    }
    return messages.stream().distinct().toList();
  }

  private String causeAfter(int at) {
    return lines.stream()
        .skip(at + 1L)
        .filter(line -> !line.isBlank())
        .findFirst()
        .filter(line -> !MESSAGE.matcher(line).matches())
        .map(line -> ": " + line.strip())
        .orElse("");
  }

  private Message placed(Severity severity, String text, Matcher found) {
    String file = found.group("file");
    if (file == null) {
      Optional<Link> cause = settingOfPropertyIn(text).or(() -> useOfCharacterIn(text));
      return new Message(severity, text, cause.orElse(null), Span.NOWHERE);
    }
    int line = Integer.parseInt(found.group("line"));
    int column = found.group("column") == null ? 1 : Integer.parseInt(found.group("column"));
    if (file.endsWith(Scratch.SCORE)) {
      Link place = new Link(line, codePointsBefore(column, lineOf(score, line)));
      return new Message(severity, text, place, Span.NOWHERE);
    }
    Span span = spanIn(file, line, column);
    String whose = packageOf(span).map(name -> " (in the package " + name + ")").orElse("");
    return new Message(severity, text + whose, null, span);
  }

  private static Optional<Path> packageOf(Span span) {
    return Stream.iterate(span.isNowhere() ? null : span.path(), Objects::nonNull, Path::getParent)
        .filter(LocalCatalogue::isPackage)
        .findFirst()
        .map(Path::getFileName);
  }

  /** A message about a property's value has no place, so it gets the user's setting of that. */
  private Optional<Link> settingOfPropertyIn(String text) {
    Matcher named = PROPERTY.matcher(text);
    if (!named.find()) {
      return Optional.empty();
    }
    String setting = "\\b" + Pattern.quote(named.group(1)) + "\\s*=\\s*#*";
    Matcher value = VALUE.matcher(text);
    return firstOfTheUsers(
        value.find()
            ? Stream.of(setting + "'?" + Pattern.quote(value.group(1)), setting)
            : Stream.of(setting));
  }

  private Optional<Link> useOfCharacterIn(String text) {
    return firstOfTheUsers(
        NO_GLYPH.matcher(text).results().map(code -> "\\x{" + code.group(1) + "}"));
  }

  /** The first match in the LilyPond text that has a place in the user's files. */
  private Optional<Link> firstOfTheUsers(Stream<String> patterns) {
    return patterns
        .flatMap(pattern -> Pattern.compile(pattern).matcher(score.text()).results())
        .map(result -> linkAt(result.start()))
        .filter(link -> link.in(job.source()).isPresent())
        .findFirst();
  }

  private Link linkAt(int offset) {
    int line = score.lineOf(offset);
    return new Link(line, score.text().codePointCount(score.lineStart(line), offset));
  }

  private Span spanIn(String name, int line, int column) {
    try {
      Path path = job.folder().resolve(name).normalize();
      SourceFile file = new SourceFile(path, Files.readString(path).replace("\r\n", "\n"));
      String text = lineOf(file, line);
      int start = file.lineStart(Math.max(1, Math.min(line, file.lineCount())));
      return file.span(
          start + text.offsetByCodePoints(0, codePointsBefore(column, text)),
          start + text.length());
    } catch (IOException | InvalidPathException unreadable) {
      return Span.NOWHERE;
    }
  }

  private static String lineOf(SourceFile file, int line) {
    return line >= 1 && line <= file.lineCount() ? file.line(line) : "";
  }

  /** Messages count columns from 1, with tab stops. */
  private static int codePointsBefore(int column, String line) {
    int[] characters = line.codePoints().toArray();
    int count = 0;
    for (int width = 0; count < characters.length && width < column - 1; count++) {
      width += characters[count] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return count;
  }
}
