package lydown.work.include;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.page.Matter;
import lydown.syntax.Item;
import lydown.syntax.TextSyntax;

/** Turns the lines of an {@code =intro} or {@code =outro} stream into paragraphs. */
public final class TextPages {
  private static final int MOST_EMPTY_LINES = 200;
  private static final Pattern COMMAND =
      Pattern.compile("\\\\(?:pageBreak\\b|centered\\b|n(?::(\\d{1,9}))?)");

  private final List<Matter.Block> blocks = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private boolean centred;

  private TextPages() {}

  public static List<Matter.Block> of(List<Item.Prose> lines) {
    TextPages pages = new TextPages();
    lines.forEach(line -> pages.read(line.text()));
    pages.endParagraph();
    while (!pages.blocks.isEmpty()
        && pages.blocks.get(pages.blocks.size() - 1).equals(new Matter.Space(1))) {
      pages.blocks.remove(pages.blocks.size() - 1);
    }
    return List.copyOf(pages.blocks);
  }

  private void read(String line) {
    Matcher command = COMMAND.matcher(line);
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
