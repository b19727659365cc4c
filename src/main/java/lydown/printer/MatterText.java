package lydown.printer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lydown.music.Book;
import lydown.music.Event;
import lydown.music.Part;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.mark.Remark;
import lydown.music.page.Matter;

/** Writes what stands around the music: text pages, and the user's own LilyPond files. */
final class MatterText {
  private MatterText() {}

  /** The streams that end a file. */
  static String pages(Matter matter) {
    StringBuilder out = new StringBuilder(stream("intro", matter.intro()));
    List<Matter.Block> outro = new ArrayList<>();
    for (Matter.Block block : matter.outro()) {
      if (block instanceof Matter.Verses verses) {
        out.append("=verses\n");
        out.append(
            verses.verses().stream().map(MatterText::verse).collect(Collectors.joining("\n")));
      } else if (!(block instanceof Matter.Columns)) {
        // The table of remarks is made from the notes that have them.
        outro.add(block);
      }
    }
    return out.append(stream("outro", outro)).toString();
  }

  private static String verse(Matter.Verse verse) {
    String lines = verse.lines().stream().map(Literals::prose).collect(Collectors.joining("\n"));
    return (verse.label() + " " + lines).strip() + "\n";
  }

  /** Where the critical notes are printed, which only what was made of them tells. */
  static void placeRemarks(Book book, SettingsText settings) {
    if (book.matter().outro().stream().anyMatch(Matter.Columns.class::isInstance)) {
      settings.add("remarks", "end");
    } else if (book.movements().stream()
        .flatMap(movement -> movement.parts().stream())
        .flatMap(Part::playedVoices)
        .anyMatch(MatterText::hasFootnote)) {
      settings.add("remarks", "footnotes");
    }
  }

  private static boolean hasFootnote(Voice voice) {
    for (Event event : voice.events()) {
      for (Mark mark : event.marks()) {
        if (mark instanceof Remark remark && !remark.footnote().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds a file for each piece of code, and the setting that names it. */
  static void include(
      String key,
      List<Matter.Code> codes,
      Path folder,
      SettingsText settings,
      Map<Path, String> files) {
    for (int at = 0; at < codes.size(); at++) {
      String name = key.replaceAll("[/_]", "-") + (at + 1) + ".ily";
      files.put(folder.resolve(name), codes.get(at).text());
      settings.add(key, name);
    }
  }

  private static String stream(String name, List<Matter.Block> blocks) {
    if (blocks.isEmpty()) {
      return "";
    }
    StringBuilder out = new StringBuilder("=").append(name).append('\n');
    for (int at = 0; at < blocks.size(); at++) {
      Matter.Block block = blocks.get(at);
      if (block instanceof Matter.Paragraph paragraph) {
        boolean flowsOn = !paragraph.centred() && at + 1 < blocks.size() && !isGap(blocks, at + 1);
        out.append(paragraph.centred() ? "\\centered " : "")
            .append(Literals.prose(paragraph.text()));
        out.append(flowsOn ? "\\n" : "");
      } else if (block instanceof Matter.Space space) {
        out.append(isGap(blocks, at) ? "" : "\\n:" + space.lines());
      } else {
        out.append("\\pageBreak");
      }
      out.append('\n');
    }
    return out.toString();
  }

  /** Whether an empty line says it. */
  private static boolean isGap(List<Matter.Block> blocks, int at) {
    return blocks.get(at).equals(new Matter.Space(1))
        && at > 0
        && blocks.get(at - 1) instanceof Matter.Paragraph;
  }
}
