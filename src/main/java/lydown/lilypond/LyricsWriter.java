package lydown.lilypond;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.lane.Lyrics.Syllable;
import lydown.text.Span;

/** Writes one stanza for {@code \lyricsto}, with a blank for each note that has no syllable. */
final class LyricsWriter {
  private static final int LINE = 72;
  private static final String SKIP = "\\skip 1";

  private LyricsWriter() {}

  static void write(Lyrics lyrics, Voice voice, Set<Span> highlighted, Output out) {
    List<Note> notes = voice.syllabicNotes();
    List<Syllable> syllables = lyrics.syllables();
    int slot = 0;
    for (int index = 0; index < syllables.size(); index++) {
      Syllable syllable = syllables.get(index);
      for (int gap = 0;
          slot < notes.size() && notes.get(slot).start().isBefore(syllable.start());
          slot++) {
        wrapped(index == 0 ? SKIP : blank(syllables.get(index - 1), gap++), Span.NOWHERE, out);
      }
      slot++;
      if (!syllable.label().isEmpty()) {
        out.word("\\set stanza = " + Markup.string(syllable.label()));
      }
      if (highlighted.contains(syllable.span())) {
        out.word("\\changed");
      }
      boolean last = index == syllables.size() - 1;
      String link = syllable.hyphen() && !last ? " --" : syllable.extender() ? " __" : "";
      wrapped(word(syllable.text().replace(Lyrics.ELISION, "~")) + link, syllable.span(), out);
      if (last) {
        IntStream.range(slot, Math.min(notes.size(), slot + syllable.holds()))
            .forEach(held -> wrapped("_", Span.NOWHERE, out));
      }
    }
  }

  /** For the note that comes so many after the syllable's own. Only an empty word ends a line. */
  private static String blank(Syllable before, int gap) {
    if (gap < before.holds()) {
      return "_";
    }
    return gap == before.holds() && before.extender() ? "\"\"" : SKIP;
  }

  private static void wrapped(String word, Span origin, Output out) {
    out.word(word, origin);
    if (out.column() > LINE) {
      out.endLine();
    }
  }

  /** A full stop, like a digit, could be read as a duration or a property path. */
  private static String word(String text) {
    boolean plain =
        Character.isLetter(text.charAt(0))
            && text.chars()
                .allMatch(
                    c ->
                        Character.isLetter(c)
                            || Character.getType(c) == Character.NON_SPACING_MARK
                            || ",;:!?'’".indexOf(c) >= 0);
    return plain ? text : Markup.string(text);
  }
}
