package lydown.ripple.notes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.Lexer;
import lydown.ripple.lex.LydownText;
import lydown.ripple.lex.RippleToken;

/** A macro's pattern. */
public record Macro(List<RippleToken> pattern) {
  public static Macro of(String text) {
    return new Macro(Lexer.pattern(text));
  }

  boolean takesNotes() {
    return sounds().anyMatch(RippleToken.Sound::isSlot);
  }

  /** Whether it has rests or repeated notes of its own between the notes that it takes. */
  boolean addsSounds() {
    return !sounds().allMatch(RippleToken.Sound::isSlot);
  }

  /** Whether its first note takes whatever duration is in force. */
  boolean inheritsLength() {
    return sounds().limit(1).anyMatch(sound -> sound.length() == null);
  }

  /** The pattern without its braces; empty if a lydown macro cannot hold all that is in it. */
  public Optional<String> inLydown() {
    LydownText page = new LydownText();
    String openings = "";
    for (RippleToken token : pattern) {
      if (token instanceof RippleToken.Sound sound && isPatternSound(sound)) {
        Length length = sound.length();
        String body = openings + (sound.isSlot() ? "_" : sound.sign());
        page.sound(length == null ? body : length.inLydown() + body, false);
        openings = "";
      } else if (token instanceof RippleToken.Opening opening) {
        openings += opening.text();
      } else if (token instanceof RippleToken.Trailing trailing && page.hasSound()) {
        page.attach(trailing.text().equals("_") ? "\\tenuto" : trailing.text());
      } else if (token instanceof RippleToken.Command command
          && command.text().matches("\\\\\\w+")) {
        page.word(command.text());
      } else {
        return Optional.empty();
      }
    }
    String text = page.text().strip();
    boolean likeAName = text.matches("\\p{L}.*");
    boolean partlyTimed = inheritsLength() && sounds().anyMatch(sound -> sound.length() != null);
    return takesNotes() && openings.isEmpty() && !likeAName && !partlyTimed
        ? Optional.of(text)
        : Optional.empty();
  }

  private static boolean isPatternSound(RippleToken.Sound sound) {
    return sound.sign().matches("[#@rs]");
  }

  private Stream<RippleToken.Sound> sounds() {
    return pattern.stream()
        .filter(RippleToken.Sound.class::isInstance)
        .map(RippleToken.Sound.class::cast);
  }
}
