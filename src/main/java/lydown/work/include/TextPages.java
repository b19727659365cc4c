package lydown.work.include;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.music.page.Matter;
import lydown.syntax.Escapes;
import lydown.syntax.Item;
import lydown.syntax.TextSyntax;

/** Turns the lines of an {@code =intro}, {@code =outro} or {@code =verses} stream into blocks. */
public final class TextPages {
  private static final int MOST_EMPTY_LINES = 200;
  private static final Pattern COMMAND =
      Pattern.compile("\\\\(?:pageBreak\\b|centered\\b|n(?::(\\d{1,9}))?)");

  private static final Pattern VERSE_NUMBER = Pattern.compile("(\\d{1,2}\\.)(?:\\s+|$)");

  private final List<Matter.Block> blocks = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private boolean centred;

  private TextPages() {}

  public static List<Matter.Block> of(List<Item.Prose> lines) {
    TextPages pages = new TextPages();
    List<String> verses =
        lines.stream()
            .filter(line -> line.stream() == Item.Prose.Stream.VERSES)
            .map(Item.Prose::text)
            .toList();
    pages.verses(verses);
    lines.stream()
        .filter(line -> line.stream() != Item.Prose.Stream.VERSES)
        .forEach(line -> pages.read(line.text()));
    pages.endParagraph();
    while (!pages.blocks.isEmpty()
        && pages.blocks.get(pages.blocks.size() - 1).equals(new Matter.Space(1))) {
      pages.blocks.remove(pages.blocks.size() - 1);
    }
    return List.copyOf(pages.blocks);
  }

  /** An empty line or a number starts the next verse. */
  private void verses(List<String> lines) {
    List<Matter.Verse> verses = new ArrayList<>();
    boolean open = false;
    for (String line : lines) {
      Matcher number = VERSE_NUMBER.matcher(line);
      boolean numbered = number.lookingAt();
      if (numbered || (!open && !line.isEmpty())) {
        verses.add(new Matter.Verse(numbered ? number.group(1) : "", List.of()));
      }
      String words = numbered ? line.substring(number.end()) : line;
      if (!words.isEmpty()) {
        Matter.Verse last = verses.remove(verses.size() - 1);
        verses.add(
            new Matter.Verse(
                last.label(),
                Stream.concat(last.lines().stream(), Stream.of(TextSyntax.styled(words)))
                    .toList()));
      }
      open = !line.isEmpty();
    }
    if (!verses.isEmpty()) {
      blocks.add(new Matter.Verses(List.copyOf(verses)));
    }
  }

  private void read(String line) {
    Matcher command = COMMAND.matcher(Escapes.masked(line));
    int done = 0;
    while (command.find()) {
      paragraph.append(line, done, command.start());
      done = command.end();
      boolean hadText = endParagraph();
      if (command.group().equals("\\pageBreak")) {
        blocks.add(new Matter.NewPage());
      } else if (command.group().equals("\\centered")) {
        centred = true;
      } else {
        int breaks =
            command.group(1) == null
                ? 1
                : Math.min(MOST_EMPTY_LINES, Integer.parseInt(command.group(1)));
        space(hadText ? breaks - 1 : breaks);
      }
    }
    paragraph.append(line, done, line.length()).append(' ');
    if (centred || line.isEmpty()) {
      endParagraph();
      centred = false;
    }
    if (line.isEmpty()
        && !blocks.isEmpty()
        && blocks.get(blocks.size() - 1) instanceof Matter.Paragraph) {
      space(1);
    }
  }

  private void space(int lines) {
    if (lines > 0) {
      blocks.add(new Matter.Space(lines));
    }
  }

  private boolean endParagraph() {
    String text = paragraph.toString().strip();
    paragraph.setLength(0);
    if (!text.isEmpty()) {
      blocks.add(new Matter.Paragraph(TextSyntax.styled(text), centred));
    }
    return !text.isEmpty();
  }
}
