package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.sign.Clef;
import lydown.music.sign.Sign;
import lydown.syntax.DurationSyntax;
import lydown.syntax.Escapes;
import lydown.work.settings.MusicValues;
import lydown.work.settings.PlainValues;

/** The signs that the musical settings, and the commands of the same names, stand for. */
public final class SettingSigns {
  /** The settings that act at their place in the music, in the order in which a staff opens. */
  public static final List<String> KEYS =
      List.of(
          "clef",
          "key",
          "time",
          "pickup",
          "tempo",
          "midi_tempo",
          "beaming",
          "beams",
          "start_measure_number");

  private SettingSigns() {}

  public static Optional<? extends Sign> of(String key, String value) {
    return switch (key) {
      case "clef" -> Clef.named(value);
      case "key" -> MusicValues.key(value);
      case "time" -> MusicValues.metre(value);
      case "pickup" -> DurationSyntax.parse(value).map(length -> new Sign.Partial(length.length()));
      case "tempo" -> value.isBlank() ? Optional.empty() : Optional.of(tempo(List.of(value)));
      case "midi_tempo" -> MusicValues.speed(value).map(speed -> new Sign.Tempo("", speed, false));
      case "beams", "beaming" -> Optional.of(new Sign.Beaming(value.equals("manual")));
      case "start_measure_number" -> PlainValues.count(value).map(Sign.BarNumber::new);
      default -> Optional.empty();
    };
  }

  /** Words, a speed, or both; a speed in parentheses and alone is not printed. */
  static Sign.Tempo tempo(List<String> arguments) {
    List<String> words = new ArrayList<>();
    Sign.Speed speed = null;
    boolean hidden = false;
    for (String argument : arguments) {
      boolean bracketed = argument.startsWith("(") && argument.endsWith(")");
      String bare = bracketed ? argument.substring(1, argument.length() - 1) : argument;
      Optional<Sign.Speed> given = bare.contains("=") ? MusicValues.speed(bare) : Optional.empty();
      if (given.isPresent()) {
        speed = given.get();
        hidden = bracketed;
      } else {
        words.add(Escapes.resolved(argument));
      }
    }
    return new Sign.Tempo(String.join(" ", words), speed, !hidden || !words.isEmpty());
  }
}
