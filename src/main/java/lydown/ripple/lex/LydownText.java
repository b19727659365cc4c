package lydown.ripple.lex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lydown text being written: as close as can be read, with comments at the ends of their lines. */
public final class LydownText {
  private static final class Line {
    final StringBuilder text = new StringBuilder();
    final List<String> comments = new ArrayList<>();

    /** Whether the original had something here that needs no words in lydown. */
    boolean used;

    /** Whether the next thing must keep its distance. */
    boolean spaced;

    String finished() {
      String notes = String.join("  ", comments);
      String remark = notes.isEmpty() ? "" : "// " + notes.replace("\n", "\n// ");
      return (text + " " + remark).strip();
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private Line line = new Line();
  private @Nullable Line lastSoundLine;
  private int lastSoundEnd;

  /** A note, rest or syllable, which later marks are attached to. */
  public void sound(String text, boolean apart) {
    append(text, apart);
    lastSoundLine = line;
    lastSoundEnd = line.text.length();
  }

  public boolean hasSound() {
    return lastSoundLine != null;
  }

  /** Glues a mark to the last note, wherever that stands. */
  public void attach(String mark) {
    Line at = lastSoundLine;
    if (at != null) {
      if (lastSoundEnd == at.text.length()) {
        at.spaced |= mark.startsWith("\\");
      }
      at.text.insert(lastSoundEnd, mark);
      lastSoundEnd += mark.length();
    }
  }

  /** Something that stands between spaces. */
  public void word(String text) {
    append(text, true);
    line.spaced = true;
  }

  /** A macro's call: the notes follow it closely. */
  public void lead(String text) {
    append(text, true);
  }

  /** Something that needs a line of its own. */
  public void wholeLine(String text) {
    if (!line.text.isEmpty()) {
      endLine();
    }
    Line own = new Line();
    own.text.append(text);
    lines.add(own);
    line.used = true;
  }

  public void comment(String text) {
    if (!text.isBlank()) {
      line.comments.add(text.strip());
    }
  }

  /** The present line is left out if nothing comes to stand on it. */
  public void markUsed() {
    line.used = true;
  }

  public void endLine() {
    if (!line.used || !line.text.isEmpty() || !line.comments.isEmpty()) {
      lines.add(line);
    }
    line = new Line();
  }

  /** With a line end after each line, and no empty ones at either end. */
  public String text() {
    endLine();
    String text = lines.stream().map(Line::finished).collect(Collectors.joining("\n")).strip();
    return text.isEmpty() ? "" : text + "\n";
  }

  private void append(String text, boolean apart) {
    line.text.append((apart || line.spaced) && !line.text.isEmpty() ? " " : "").append(text);
    line.spaced = false;
  }
}
