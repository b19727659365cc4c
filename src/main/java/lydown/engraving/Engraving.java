package lydown.engraving;

import java.util.List;
import lydown.lilypond.LilyPondSource;
import lydown.text.Diagnostic;

/**
 * What LilyPond made of a {@link EngravingJob}.
 *
 * @param files one PDF, or one PNG or SVG for each page; none after an error or with no music
 */
public record Engraving(List<byte[]> files, List<Message> messages, LilyPondSource source) {
  /** LilyPond's warnings and errors, at their places in the user's files. */
  public List<Diagnostic> diagnostics() {
    return messages.stream().map(message -> message.in(source)).distinct().toList();
  }

  public boolean failed() {
    return messages.stream().anyMatch(Message::isError);
  }

  boolean lacksPostScript() {
    return messages.contains(Message.POSTSCRIPT_LEFT_OUT);
  }

  /** The same result for the same LilyPond text, whose lydown source has since moved. */
  public Engraving withSource(LilyPondSource moved) {
    return new Engraving(files, messages, moved);
  }

  static Engraving failure(EngravingJob job, String reason) {
    return new Engraving(List.of(), List.of(Message.error(reason)), job.source());
  }
}
