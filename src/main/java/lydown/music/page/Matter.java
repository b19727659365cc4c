package lydown.music.page;

import java.util.List;
import lydown.music.code.UserCode;
import lydown.music.mark.StyledText;
import lydown.text.Span;

/** What stands around the music of a book or movement. */
public record Matter(
    List<Code> includes, List<Code> underTitle, List<Block> intro, List<Block> outro) {
  public static final Matter NONE = new Matter(List.of(), List.of(), List.of(), List.of());

  /** For those who do not take part in the music that the verses go with. */
  public Matter withoutVerses() {
    return new Matter(
        includes,
        underTitle,
        intro,
        outro.stream().filter(block -> !(block instanceof Verses)).toList());
  }

  /** LilyPond text from one of the user's files; {@code span} is that whole file. */
  public record Code(UserCode code, Span span) {
    public String text() {
      return code.text();
    }
  }

  /** A piece of a text page. */
  public sealed interface Block {}

  /** Flowing text, or one centred line. */
  public record Paragraph(StyledText text, boolean centred) implements Block {}

  /** Rows under a title, the first of which names the columns. Only the last column wraps. */
  public record Columns(String title, List<List<StyledText>> rows) implements Block {}

  /** Stanzas that stand as text, in columns. */
  public record Verses(List<Verse> verses) implements Block {}

  /** One stanza, with its number such as "3." or none. */
  public record Verse(String label, List<StyledText> lines) {}

  /** Empty lines. */
  public record Space(int lines) implements Block {}

  /** A new page. */
  public record NewPage() implements Block {}
}
