package lydown.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** Finds where a file names a part: in settings that take parts, and in quotes and cues. */
final class PartMentions {
  private static final Pattern SETTING = Pattern.compile("(\\h*)-\\h*(?:([^:\\[]+?)\\h*:)?(.*)");
  private static final Set<String> VALUES_ARE_PARTS =
      Set.of(
          "part",
          "order",
          "source",
          "music_source",
          "lyrics_source",
          "reduction",
          "include_parts",
          "empty_staves");
  private static final String EDGE = "[\\p{L}\\p{N}_-]";

  /**
   * A place where the name stands; {@code setting} is the one that takes it, or empty for a cue.
   */
  record Mention(int start, int end, String setting) {
    TextEdit replacedBy(String name) {
      return new TextEdit(start, end, name);
    }
  }

  private record Parent(int indent, String name) {}

  private PartMentions() {}

  static List<Mention> in(SourceFile file, String part) {
    String name = "(" + Pattern.quote(part) + ")(?!" + EDGE + ")";
    Pattern word = Pattern.compile("(?<![\\p{L}\\p{N}_])(?<![\\p{L}\\p{N}]-)" + name);
    Pattern cue = Pattern.compile("\\\\[_^]?(?:quote|cue|cueFrom|quoteWithClef:[^:\\s]+):" + name);
    List<Mention> mentions = new ArrayList<>();
    List<Parent> parents = new ArrayList<>();
    for (int number = 1; number <= file.lineCount(); number++) {
      String line = file.line(number).replaceFirst("//.*", "");
      int offset = file.lineStart(number);
      Matcher setting = SETTING.matcher(line);
      if (!setting.matches()) {
        collect(cue.matcher(line), offset, "", mentions);
        continue;
      }
      int indent = setting.group(1).replace("\t", "  ").length();
      parents.removeIf(outer -> outer.indent >= indent);
      String parent = parents.isEmpty() ? "" : parents.get(parents.size() - 1).name;
      String own = setting.group(2) == null ? "" : setting.group(2).toLowerCase(Locale.ROOT);
      parents.add(new Parent(indent, own));
      if (parent.equals("order") || parent.equals("colla_parte")) {
        collect(word.matcher(line), offset, parent, mentions);
      } else if (parent.equals("parts") && part.equals(setting.group(2))) {
        mentions.add(new Mention(offset + setting.start(2), offset + setting.end(2), parent));
      } else if (VALUES_ARE_PARTS.contains(own) && !parent.equals("work")) {
        collect(word.matcher(line).region(setting.start(3), line.length()), offset, own, mentions);
      }
    }
    return mentions;
  }

  private static void collect(Matcher names, int offset, String setting, List<Mention> mentions) {
    while (names.find()) {
      mentions.add(new Mention(offset + names.start(1), offset + names.end(1), setting));
    }
  }
}
