package lydown.printer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.lane.Lyrics.Syllable;
import lydown.music.time.Fraction;

/** The words of one stanza, handed out a line at a time as their notes are written. */
final class StanzaText {
  private static final int LONGEST_LINE = 100;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,2}\\.");

  /** A syllable with its hyphens and lines, or the sign for a note that has none. */
  private record Word(Fraction time, String text, boolean opensLine, boolean joinsNext) {}

  private final Deque<Word> words = new ArrayDeque<>();
  private final String prefix;

  StanzaText(Lyrics lyrics, Voice voice) {
    prefix = lyrics.stanza() == 1 ? ">" : ">(" + lyrics.stanza() + ")";
    List<Note> notes = voice.syllabicNotes().stream().filter(note -> !note.isHeldOver()).toList();
    List<Syllable> syllables =
        lyrics.syllables().stream().filter(each -> !each.text().isEmpty()).toList();
    int slot = 0;
    for (int at = 0; at < syllables.size(); at++) {
      Syllable syllable = syllables.get(at);
      for (; slot < notes.size() && notes.get(slot).start().isBefore(syllable.start()); slot++) {
        words.add(new Word(notes.get(slot).start(), "_", false, false));
      }
      slot++;
      int holds = 0;
      while (holds < syllable.holds()
          && (syllable.hyphen() || syllable.extender())
          && slot < notes.size()
          && (at + 1 == syllables.size()
              || notes.get(slot).start().isBefore(syllables.get(at + 1).start()))) {
        holds++;
        slot++;
      }
      words.add(word(syllable, holds));
    }
  }

  /** The lines for the notes that start before this time; none if they have no words. */
  List<String> linesBefore(Fraction time) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    boolean joined = false;
    while (!words.isEmpty() && words.element().time.isBefore(time)) {
      Word word = words.remove();
      if (!line.isEmpty() && (word.opensLine || line.length() > LONGEST_LINE)) {
        lines.add(prefix + line);
        line.setLength(0);
      }
      line.append(joined && !line.isEmpty() && !word.text.equals("_") ? "" : " ").append(word.text);
      joined = word.joinsNext;
    }
    if (!line.isEmpty()) {
      lines.add(prefix + line);
    }
    return lines;
  }

  private static Word word(Syllable syllable, int holds) {
    String label = syllable.label();
    boolean numbered = NUMBER.matcher(label).matches();
    String text =
        numbered
            ? label + " " + Literals.syllable(syllable.text())
            : Literals.syllable(label.isEmpty() ? syllable.text() : label + " " + syllable.text());
    if (syllable.extender()) {
      text += "_".repeat(1 + holds) + (syllable.hyphen() ? "-" : "");
    } else if (syllable.hyphen()) {
      text += "-".repeat(1 + holds);
    }
    return new Word(syllable.start(), text, numbered, syllable.hyphen());
  }
}
