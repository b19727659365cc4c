package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.lane.Lyrics.Syllable;
import lydown.syntax.Item;

/** Lays the words of one stanza under the notes of its voice. */
final class LyricLine {
  private LyricLine() {}

  static Lyrics lay(List<Item.Word> words, int stanza, Voice voice, Findings findings) {
    List<Note> notes = voice.syllabicNotes().stream().filter(note -> !note.isHeldOver()).toList();
    String label = "";
    List<Syllable> syllables = new ArrayList<>();
    int slot = 0;
    for (int index = 0; index < words.size(); index++) {
      Item.Word word = words.get(index);
      if (word.kind() == Item.Word.Kind.LABEL) {
        label = word.text();
      } else if (word.kind() == Item.Word.Kind.SKIP) {
        slot++;
      } else if (word.kind() != Item.Word.Kind.SYLLABLE) {
        link(syllables, word);
        slot += word.count() - 1;
      } else if (slot < notes.size()) {
        syllables.add(
            new Syllable(
                notes.get(slot++).start(), word.text(), false, false, 0, label, word.span()));
        label = "";
      } else {
        long surplus =
            words.stream()
                .skip(index)
                .filter(left -> left.kind() == Item.Word.Kind.SYLLABLE)
                .count();
        findings.warning(
            word.span(),
            "more syllables than notes: "
                + (surplus == 1 ? "this one has" : "the " + surplus + " from here on have")
                + " no note (ties, slurs and a singer's beams hold a syllable)");
        break;
      }
    }
    return new Lyrics(voice.number(), stanza, List.copyOf(syllables));
  }

  private static void link(List<Syllable> syllables, Item.Word link) {
    boolean hyphen = link.kind() == Item.Word.Kind.HYPHEN;
    if (!syllables.isEmpty()) {
      Syllable last = syllables.remove(syllables.size() - 1);
      syllables.add(
          new Syllable(
              last.start(),
              last.text(),
              last.hyphen() || hyphen,
              last.extender() || !hyphen,
              last.holds() + link.count() - 1,
              last.label(),
              last.span()));
    }
  }
}
