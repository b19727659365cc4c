package lydown.music.lane;

import java.util.List;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** One stanza under (or above) one voice of a staff. */
public record Lyrics(int voice, int stanza, List<Syllable> syllables) implements Lane {
  /** In a syllable's text, it joins the words that are sung on one note. */
  public static final String ELISION = "‿";

  /** In place of a voice's number: the words stand under the notes quoted from other parts. */
  public static final int OF_CUES = 0;

  public boolean isOfCues() {
    return voice == OF_CUES;
  }

  /**
   * A syllable at the start of its note.
   *
   * @param hyphen the word goes on in the next syllable
   * @param extender a line is drawn as long as it is held
   * @param holds the further notes that it takes, beyond those of its ties, slurs and beams
   * @param label a stanza's number such as "1.", printed before it; mostly empty
   */
  public record Syllable(
      Fraction start,
      String text,
      boolean hyphen,
      boolean extender,
      int holds,
      String label,
      Span span)
      implements Entry {
    public Syllable at(Fraction time) {
      return new Syllable(time, text, hyphen, extender, holds, label, span);
    }

    @Override
    public List<?> look() {
      return List.of(text, hyphen, extender, label);
    }
  }

  @Override
  public String stream() {
    return "lyrics";
  }

  @Override
  public List<Syllable> entries() {
    return syllables;
  }

  @Override
  public Lyrics cut(Fraction from, Fraction to) {
    return new Lyrics(
        voice,
        stanza,
        syllables.stream()
            .filter(each -> each.start().isWithin(from, to))
            .map(each -> each.at(each.start().minus(from)))
            .toList());
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
