package lydown.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.SourceFile;
import lydown.text.TextEdit;

/** A work that is one file, cut at its {@code - movement:} and {@code - part:} lines. */
record FileSections(SourceFile file, List<Section> all) {
  private static final Pattern HEADING =
      Pattern.compile("(?im)^\\h*-\\h*(movement|part)\\h*:\\h*(\\S.*?)\\h*(?://.*)?$");

  /** From a heading up to the next. A movement's own settings have an empty part. */
  record Section(String movement, String part, int start, int end, int nameStart, int nameEnd) {
    TextEdit renamed(String name) {
      return new TextEdit(nameStart, nameEnd, name);
    }
  }

  static FileSections of(SourceFile file) {
    List<Section> all = new ArrayList<>();
    Matcher heading = HEADING.matcher(file.text());
    String movement = "";
    for (boolean found = heading.find(); found; ) {
      boolean isPart = heading.group(1).equalsIgnoreCase("part");
      movement = isPart ? movement : heading.group(2);
      String part = isPart ? heading.group(2) : "";
      int start = heading.start();
      int nameStart = heading.start(2);
      int nameEnd = heading.end(2);
      found = heading.find();
      all.add(
          new Section(
              movement,
              part,
              start,
              found ? heading.start() : file.text().length(),
              nameStart,
              nameEnd));
    }
    return new FileSections(file, all);
  }

  List<Section> ofMovement(String movement) {
    return where(section -> section.movement.equals(movement));
  }

  List<Section> ofPart(String movement, String part) {
    return where(section -> section.movement.equals(movement) && section.part.equals(part));
  }

  /** Where more can be added to a movement. */
  int endOf(String movement) {
    List<Section> own = ofMovement(movement);
    if (own.isEmpty()) {
      return all.isEmpty() ? file.text().length() : all.get(0).start;
    }
    return own.get(own.size() - 1).end;
  }

  /** Puts a block in with an empty line on each side of it. */
  TextEdit insertion(int offset, String block) {
    String before = file.text().substring(0, offset);
    String gap =
        before.isEmpty() || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    return TextEdit.insertion(offset, gap + block + (offset < file.text().length() ? "\n" : ""));
  }

  /** The text of these sections, without the empty lines at its end. */
  String textOf(List<Section> sections) {
    StringBuilder text = new StringBuilder();
    sections.forEach(section -> text.append(file.text(), section.start, section.end));
    return text.toString().stripTrailing() + "\n";
  }

  static List<TextEdit> removal(List<Section> sections) {
    return sections.stream().map(section -> new TextEdit(section.start, section.end, "")).toList();
  }

  Change edited(List<TextEdit> edits) {
    return new Change.Rewrite(file.path(), file.text(), TextEdit.apply(file.text(), edits));
  }

  private List<Section> where(Predicate<Section> test) {
    return all.stream().filter(test).toList();
  }
}
