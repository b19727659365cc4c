package lydown.editing.notes;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.cue.CueWish;
import lydown.work.cue.PlacedCue;

/** Puts into the text a word about the automatic cue at the caret. */
public final class CueEdits {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*");
  // What belongs to the note after it: a duration, and the start of a slur or beam.
  private static final Pattern LEAD = Pattern.compile("(?<=^|\\s)[\\d.(\\[]+$");

  private final SourceFile file;
  private final PlacedCue cue;

  /** The caret is in the rest before the entry, or at the entry. */
  public CueEdits(Work work, SourceFile file, int caret) throws NoteRefusal {
    this.file = file;
    String part = work.placeOf(file.path(), caret).part();
    if (work.files().stream().noneMatch(known -> known.text().equals(file.text()))) {
      throw new NoteRefusal("The text is still being read; try again.");
    }
    cue =
        (part == null ? List.<PlacedCue>of() : work.automaticCues(part))
            .stream()
                .filter(each -> each.entry().path().equals(file.path()) && holds(each, caret))
                .findFirst()
                .orElseThrow(() -> new NoteRefusal("There is no automatic cue at the caret."));
  }

  public NoteEdit refuse() {
    return inserting("\\noCue");
  }

  /** The same cue, which then stays as it is written. */
  public NoteEdit writeOut() {
    return inserting(cue.wishes().stream().map(CueEdits::command).collect(Collectors.joining(" ")));
  }

  private static String command(CueWish wish) {
    String part = String.valueOf(wish.part());
    String name = PLAIN_NAME.matcher(part).matches() ? part : '"' + part + '"';
    return "\\cueFrom:" + name + ":" + wish.bars();
  }

  private boolean holds(PlacedCue each, int caret) {
    int from = each.rest().path().equals(file.path()) ? each.rest().start() : each.entry().start();
    return Math.min(from, startOf(each)) <= caret && caret <= each.entry().end();
  }

  private int startOf(PlacedCue each) {
    int line = file.lineStart(each.entry().line());
    Matcher lead = LEAD.matcher(file.text().substring(line, each.entry().start()));
    return lead.find() ? line + lead.start() : each.entry().start();
  }

  private NoteEdit inserting(String command) {
    int at = startOf(cue);
    String space = at == 0 || Character.isWhitespace(file.text().charAt(at - 1)) ? "" : " ";
    TextEdit edit = TextEdit.insertion(at, space + command + " ");
    return new NoteEdit(TextEdit.apply(file.text(), List.of(edit)), at + space.length(), List.of());
  }
}
