package lydown.ripple;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A macro's pattern. */
record Macro(List<Token> pattern) {
  static Macro of(String text) {
    return new Macro(Lexer.pattern(text));
  }

  boolean takesNotes() {
    return sounds().anyMatch(Token.Sound::isSlot);
  }

  /** Whether it has rests or repeated notes of its own between the notes that it takes. */
  boolean addsSounds() {
    return !sounds().allMatch(Token.Sound::isSlot);
  }

  /** Whether its first note takes whatever duration is in force. */
  boolean inheritsLength() {
    return sounds().limit(1).anyMatch(sound -> sound.length() == null);
  }

  /** The pattern without its braces; empty if a lydown macro cannot hold all that is in it. */
  Optional<String> inLydown() {
    Page page = new Page();
    String openings = "";
    for (Token token : pattern) {
      if (token instanceof Token.Sound sound && isPatternSound(sound)) {
        Length length = sound.length();
        String body = openings + (sound.isSlot() ? "_" : sound.sign());
        page.sound(length == null ? body : length.inLydown() + body, false);
        openings = "";
      } else if (token instanceof Token.Opening opening) {
        openings += opening.text();
      } else if (token instanceof Token.Trailing trailing && page.hasSound()) {
        page.attach(trailing.text().equals("_") ? "\\tenuto" : trailing.text());
      } else if (token instanceof Token.Command command && command.text().matches("\\\\\\w+")) {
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

  private static boolean isPatternSound(Token.Sound sound) {
    return sound.sign().matches("[#@rs]");
  }

  private Stream<Token.Sound> sounds() {
    return pattern.stream().filter(Token.Sound.class::isInstance).map(Token.Sound.class::cast);
  }
}
