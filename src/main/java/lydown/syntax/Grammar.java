package lydown.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.Spelling;

/** Parses a file a line at a time, so that a fault costs only the rest of its line. */
public final class Grammar {
  private static final int MOST_ITEMS = 400_000;
  private static final int LONGEST_LINE = 50_000;
  private static final Pattern SETTING =
      Pattern.compile(
          "([ \\t]*+)([-–])[ \\t]*+(?:([^:\\[\\]\"]++):)?[ \\t]*+(.*+)", Pattern.DOTALL);
  private static final Pattern SETTING_AMONG_WORDS =
      Pattern.compile("[ \\t]*+-[ \\t]*+[\\p{L}\\d_-]++:");
  private static final Pattern STREAM =
      Pattern.compile(
          "[ \\t]*+(=[ \\t]*+(\\w*+)(?:\\(([1-9]\\d?)\\))?(?:[ \\t]++([1-4]):)?)(.*+)",
          Pattern.DOTALL);
  private static final Pattern LYRIC_LINE =
      Pattern.compile("[ \\t]*+(>)(?:\\(([1-9]\\d?)\\))?+(?![\"“„])");
  private static final List<String> STREAMS =
      List.of("music", "lyrics", "intro", "outro", "verses");

  private final SourceFile file;
  private final KnownLines known;
  private final Reading reading = new Reading();
  private final Matcher lyricLine = LYRIC_LINE.matcher("");
  private final List<Item> items = new ArrayList<>();
  private String stream = "music";
  private int stanza = 1;
  private int voice = 1;

  private Grammar(SourceFile file, KnownLines known) {
    this.file = file;
    this.known = known;
  }

  /** Never throws: what it cannot read is among the tree's diagnostics. */
  public static SyntaxTree parse(SourceFile file) {
    return parse(file, 1, file.lineCount(), KnownLines.NONE);
  }

  /** Only these lines, both included, as if the file began with them. */
  public static SyntaxTree parse(SourceFile file, int firstLine, int lastLine, KnownLines known) {
    Grammar grammar = new Grammar(file, known);
    for (int number = firstLine; number <= lastLine; number++) {
      int start = file.lineStart(number);
      if (grammar.items.size() > MOST_ITEMS) {
        grammar.reading.error(
            file.span(start, start),
            "this file is over the limit of " + MOST_ITEMS + " notes and signs");
        break;
      } else if (file.lineEnd(number) - start > LONGEST_LINE) {
        grammar.reading.error(
            file.span(start, start + 1),
            "this line is over the limit of " + LONGEST_LINE + " characters");
      } else {
        grammar.read(start, file.lineEnd(number));
      }
    }
    return grammar.reading.tree(file, grammar.items);
  }

  /** The pattern that is the value of a named macro, with or without its braces. */
  public static SyntaxTree parsePattern(Span value) {
    int brace = value.text().startsWith("{") ? 1 : 0;
    Reading reading = new Reading();
    List<Item> pattern = new ArrayList<>();
    MusicSyntax.readPattern(
        Line.of(value.file(), value.start() + brace, value.end(), true), reading, pattern);
    return reading.tree(value.file(), pattern);
  }

  private void read(int start, int end) {
    Line line = Line.of(file, start, end, false);
    String text = line.text().stripLeading();
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    Matcher lyrics = lyricLine.reset(line.text());
    if (first == '=') {
      switchStream(line);
    } else if ((first == '-' || first == '–')
        && (stream.equals("music") || SETTING_AMONG_WORDS.matcher(line.text()).lookingAt())) {
      setting(line);
    } else if (!stream.equals("music") && !stream.equals("lyrics")) {
      prose(line);
    } else if (first == '>' && lyrics.lookingAt()) {
      int number = lyrics.group(2) == null ? 1 : Integer.parseInt(lyrics.group(2));
      words(line, lyrics.start(1), lyrics.end(), number, 0);
    } else if (stream.equals("lyrics")) {
      words(line, 0, 0, stanza, voice);
    } else if (!text.isEmpty()) {
      MusicSyntax.read(Line.of(file, start, end, true), known, reading, items);
    }
    reading.highlight(Token.Kind.COMMENT, line.span(line.text().length(), line.length()));
  }

  private void switchStream(Line line) {
    Matcher matcher = STREAM.matcher(line.text());
    String name = matcher.matches() ? matcher.group(2).toLowerCase(Locale.ROOT) : "";
    Span span = line.span(matcher.start(1), matcher.end(1));
    reading.highlight(Token.Kind.STRUCTURE, span);
    if (!STREAMS.contains(name)) {
      reading.error(span, "the streams are =music, =lyrics, =verses, =intro and =outro");
    } else if (!matcher.group(5).isBlank()
        || (matcher.group(4) != null && !name.equals("lyrics"))) {
      reading.error(span, "=" + name + " must stand on a line of its own");
    }
    stream = Spelling.nearest(name, STREAMS).orElse(stream);
    stanza = matcher.group(3) == null ? 1 : Integer.parseInt(matcher.group(3));
    voice = matcher.group(4) == null ? 1 : Integer.parseInt(matcher.group(4));
  }

  private void setting(Line line) {
    Matcher matcher = SETTING.matcher(line.text().stripTrailing());
    if (!matcher.matches()) {
      return;
    }
    String name = matcher.group(3) == null ? "" : matcher.group(3).stripTrailing();
    int nameStart = matcher.start(name.isEmpty() ? 4 : 3);
    Item.Setting setting =
        new Item.Setting(
            matcher.group(1).replace("\t", "  ").length(),
            Line.composed(name),
            Escapes.resolvedInSetting(Line.composed(matcher.group(4))),
            line.span(nameStart, nameStart + name.length()),
            line.span(matcher.start(4), matcher.end(4)),
            line.span(matcher.start(2), matcher.end(4)));
    items.add(setting);
    int nameEnd = matcher.group(3) == null ? matcher.end(2) : matcher.end(3) + 1;
    reading.highlight(Token.Kind.SETTING_NAME, line.span(matcher.start(2), nameEnd));
    reading.highlight(Token.Kind.SETTING_VALUE, setting.valueSpan());
    if (name.equalsIgnoreCase("part") || name.equalsIgnoreCase("movement")) {
      stream = "music";
    }
  }

  private void prose(Line line) {
    Span span = line.span(0, line.text().length());
    if (!line.text().isBlank() || !line.hasComment()) {
      items.add(
          new Item.Prose(
              Commands.constant(Item.Prose.Stream.class, stream),
              Line.composed(line.text().strip()),
              span));
      reading.highlight(Token.Kind.TEXT, span);
    }
  }

  private void words(Line line, int start, int wordsStart, int number, int singer) {
    Span span = line.span(start, line.text().length());
    List<Item.Word> words = LyricSyntax.words(line, wordsStart, line.text().length());
    if (!words.isEmpty()) {
      items.add(new Item.Words(number, singer, words, false, span));
    }
    reading.highlight(Token.Kind.LYRIC, span);
  }
}
