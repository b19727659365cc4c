package lydown.music;

import java.util.List;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** One stanza under (or above) one voice of a staff. */
public record Lyrics(int voice, int stanza, List<Syllable> syllables) {
  /**
   * A syllable at the start of its note.
   *
   * @param hyphen the word goes on in the next syllable
   * @param extender a line is drawn as long as it is held
   * @param holds the further notes that it takes, beyond those of its ties, slurs and beams
   */
  public record Syllable(
      Fraction start, String text, boolean hyphen, boolean extender, int holds, Span span) {
    public Syllable at(Fraction time) {
      return new Syllable(time, text, hyphen, extender, holds, span);
    }
  }
}
